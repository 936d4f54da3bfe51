import { type Instance, provesOptimal, type Run, viableRegions } from "@biconnect/graph/kernel";
import { guaranteeFactor } from "./guarantee.js";
import { guessEdge } from "./guess-edge.js";
import { guessOptimum } from "./guess-optimum.js";
import { sweepQuotas } from "./quota-sweep.js";
import type { Heuristics, Task } from "./task.js";

/** Runs the algorithm on any instance, and says in a note how the run called `name` ended. */
export async function approximate(name: string, instance: Instance, run: Run, heuristics: Heuristics): Promise<void> {
  const [region] = viableRegions(instance);
  if (!region) return run.proveBound(run.best?.score ?? Infinity);
  if (heuristics.startsWithAllEdges) run.offer(region.edges);
  await run.pause();

  const solveQuota = instance.root >= 0 ? guessOptimum : (heuristics.solveUnrooted ?? guessEdge);
  const task: Task = {
    instance,
    quota: instance.objective.kind === "quota" ? instance.objective.quota : region.weight,
    heuristics,
    control: run,
    costToBeat: () => run.best?.cost ?? Infinity,
    offer: (edges) => run.offer(heuristics.beforeOffer?.(instance, edges, run) ?? edges),
    proveBound: (bound) => run.proveBound(bound),
    note: (text) => run.note(text),
  };
  await (instance.objective.kind === "quota" ? solveQuota(task) : sweepQuotas(task, run, solveQuota));

  const { best, bound } = run;
  const factor = guaranteeFactor(instance);
  if (best && factor !== undefined && best.cost <= factor * bound) run.proveGuarantee(factor);
  const isSettled = bound === Infinity || (best && provesOptimal(instance, best.score, bound));
  run.note(run.stopped && !isSettled ? `${name} was stopped before its end.` : `${name} ran to its end.`);
  if (!best && !heuristics.startsWithAllEdges && run.offer(region.edges)) {
    run.note(`${name} had made no network yet, so this one has every link that can be protected.`);
  }
}
