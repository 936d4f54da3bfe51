import { pruneAsPublished } from "@biconnect/prune/kernel";
import type { RemainingProblem } from "./remaining-problem.js";
import type { ApproxSteps, DenseSubgraphFinder } from "./replaceable-steps.js";
import { usablePart } from "./step-results.js";
import type { Heuristics, Task } from "./task.js";

/** The published algorithm with the steps that the caller has replaced, and with nothing else changed. */
export function withReplacedSteps({ denseSubgraph, cycleFinder, pruner }: ApproxSteps): Heuristics {
  return {
    failsWithItsSteps: true,
    denseSubgraph: denseSubgraph && ((task, rest) => findDenseSubgraphBy(denseSubgraph, task, rest)),
    pruner: (problem, context) => (pruner ?? pruneAsPublished)(problem, { ...context, cycleFinder }),
    prunerName: pruner && "pruner",
  };
}

async function findDenseSubgraphBy(
  find: DenseSubgraphFinder,
  task: Task,
  rest: RemainingProblem,
): Promise<ArrayLike<number>> {
  const { graph, weight, root, connectivity } = rest;
  const edges = await find({ graph, weight, root, connectivity }, task.control);
  return usablePart(task, rest, edges, "dense-subgraph step") ?? [];
}
