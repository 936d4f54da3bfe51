import { type Instance, OPTIMALITY_TOLERANCE, type Run, relativeGap, viableRegions } from "@biconnect/graph/kernel";
import { guaranteeFactor } from "./guarantee.js";
import { guessEdge } from "./guess-edge.js";
import { guessOptimum } from "./guess-optimum.js";
import { sweepQuotas } from "./quota-sweep.js";
import type { ApproxSteps } from "./steps.js";
import { type Task, trimmed } from "./task.js";

/** Runs the paper's algorithm on any instance, and says how it ended. */
export async function approximate(instance: Instance, run: Run, steps: ApproxSteps): Promise<void> {
  const [region] = viableRegions(instance);
  if (!region) return run.proveBound(run.best?.score ?? Infinity);
  run.offer(region.edges);
  await run.pause();

  const factor = guaranteeFactor(instance);
  const serve = (task: Task): Promise<void> => (instance.root >= 0 ? guessOptimum(task) : guessEdge(task, factor));
  const task: Task = {
    instance,
    quota: instance.objective.kind === "quota" ? instance.objective.quota : region.weight,
    steps,
    pace: run,
    costToBeat: () => run.best?.cost ?? Infinity,
    offer: (edges) => run.offer(trimmed(instance, edges, run)?.edges ?? edges),
    proveBound: (bound) => run.proveBound(bound),
    note: (text) => run.note(text),
  };
  await (instance.objective.kind === "quota" ? serve(task) : sweepQuotas(task, run, serve));

  const { best, bound } = run;
  if (best && factor !== undefined && best.cost <= factor * bound) run.proveGuarantee(factor);
  const isSettled = bound === Infinity || (best && relativeGap(best.score, bound) <= OPTIMALITY_TOLERANCE);
  run.note(run.stopped && !isSettled ? "approx was stopped before its end." : "approx ran to its end.");
}
