import { createBound } from "@biconnect/bounds/kernel";
import { hasNetwork, type Instance, type Network, type Run, restrict, Tracker, total } from "@biconnect/graph/kernel";
import { searchAlgorithm } from "@biconnect/search/kernel";
import { JobRun, runBuiltIn } from "./scheduler.js";

/** Each of the two searches after a pass gets this much work for each unit that the pass took. */
const SEARCH_PER_BOUND = 0.5;
/** The search after a directed ascent gets this much, since an ascent is far shorter than a pass. */
const SEARCH_PER_ASCENT = 3;

/**
 * The combinatorial bound, with a search after each of its passes that starts from the sites that the bound chose.
 *
 * Local moves rarely trade a whole distant branch for sites elsewhere, so on a large graph search keeps to the area in
 * which it began. The bound weighs all sites against each other at once. In the same way, moves rarely take a tree
 * around the other side of an obstacle, so the edges that a directed ascent favours are searched by themselves.
 */
export async function boundAndSearch(instance: Instance, run: JobRun): Promise<void> {
  let workBefore = run.work;
  const guide = (search: typeof searchFromSites, share: number) => async (hint: number[]) => {
    await search(instance, hint, run, share * (run.work - workBefore));
    workBefore = run.work;
  };
  const [onSites, onEdges] = [guide(searchFromSites, SEARCH_PER_BOUND), guide(searchWithin, SEARCH_PER_ASCENT)];
  await runBuiltIn(createBound({ onSites, onEdges }), instance, run);
}

/** Whether an answer may leave some site out. */
export function hasChoiceOfSites({ objective, weight, required }: Instance): boolean {
  const surplus = objective.kind === "quota" ? total(weight) - objective.quota : Infinity;
  return weight.some((amount, node) => amount > 0 && amount <= surplus && !required[node]);
}

async function searchFromSites(instance: Instance, sites: number[], run: Run, work: number): Promise<void> {
  const weight = new Float64Array(instance.weight.length);
  for (const site of sites) weight[site] = instance.weight[site];
  if (weight.every((amount, node) => amount === instance.weight[node])) return;
  const confined = { ...instance, weight };
  if (!hasNetwork(confined)) return;
  const start = await searchApart(confined, undefined, run, work);
  if (!start) return;
  run.offer(start.edges);
  const improved = await searchApart(instance, start, run, work);
  if (improved) run.offer(improved.edges);
}

async function searchWithin(instance: Instance, edges: number[], run: Run, work: number): Promise<void> {
  const part = restrict(instance, edges);
  const { root, required } = part.instance;
  if (root < 0 || total(required) < total(instance.required) || !hasNetwork(part.instance)) return;
  const found = await searchApart(part.instance, undefined, run, work);
  if (found) run.offer(found.edges.map((edge) => part.edges[edge]));
}

/** The best network of a search that does not see what others have found. Its work and its pauses go to `run`. */
async function searchApart(
  instance: Instance,
  start: Network | undefined,
  run: Run,
  work: number,
): Promise<Network | undefined> {
  const tracker = new Tracker(instance, { seed: run.seed, workLimit: work });
  if (start) tracker.offer(start.edges);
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
