import { type Instance, type Network, type Run, restrict, Tracker, total } from "@biconnect/graph/kernel";
import { searchAlgorithm } from "@biconnect/search/kernel";
import { reduce } from "../preprocess/reduce.js";
import { findUsefulEdges } from "../preprocess/useful-edges.js";
import { JobRun } from "./scheduler.js";

/** The best network of a search that does not see what others have found. Its work and its pauses go to `run`. */
export async function searchInIsolation(
  instance: Instance,
  start: ArrayLike<number> | undefined,
  run: Run,
  work: number,
): Promise<Network | undefined> {
  const tracker = new Tracker(instance, { seed: run.seed, workLimit: work });
  if (start) tracker.offer(start);
  let counted = 0;
  const handOn = async (): Promise<void> => {
    run.spend(tracker.work - counted);
    counted = tracker.work;
    await run.pause();
    if (run.stopped) tracker.halt();
  };
  await handOn();
  if (!tracker.stopped) await searchAlgorithm.solve(instance, new JobRun(tracker, handOn));
  await handOn();
  return tracker.best;
}

/** The best network that a search finds on `edges` alone. It begins with `start`, which is among them, or afresh. */
export async function findWithin(
  instance: Instance,
  edges: number[],
  run: Run,
  work: number,
  start?: Int32Array,
): Promise<number[] | undefined> {
  const part = restrict(instance, edges);
  const { root, required } = part.instance;
  if ((root < 0 && instance.root >= 0) || total(required) < total(instance.required)) return undefined;
  const useful = findUsefulEdges(part.instance);
  if (useful.length === 0) return undefined;
  const reduction = reduce(part.instance, useful);
  const isInStart = new Set(start);
  const first = start && reduction.project([...edges.keys()].filter((place) => isInStart.has(edges[place])));
  const found = await searchInIsolation(reduction.instance, first, run, work);
  return found && reduction.lift(found.edges).map((edge) => part.edges[edge]);
}

/** Offers the network that `findWithin` finds. */
export async function searchWithin(
  instance: Instance,
  edges: number[],
  run: Run,
  work: number,
  start?: Int32Array,
): Promise<void> {
  const found = await findWithin(instance, edges, run, work, start);
  if (found) run.offer(found);
}
