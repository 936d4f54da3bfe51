// This is the whole list of what `approx` adds to the published algorithm.

import { dijkstra, type Instance } from "@biconnect/graph/kernel";
import { cheapestRootCycle, findDenseSubgraph, roundIteratively } from "@biconnect/lp/kernel";
import { pruneToQuota } from "@biconnect/prune/kernel";
import { guaranteeFactor } from "../guarantee.js";
import { joinCycles } from "../join-cycles.js";
import type { RemainingProblem } from "../remaining-problem.js";
import type { ApproxSteps, DenseSubgraphFinder } from "../replaceable-steps.js";
import { unlessHighsFails, usablePart } from "../step-results.js";
import type { Heuristics, Task } from "../task.js";
import { buyAndImprove } from "./improve.js";
import { guessPromisingEdges } from "./limited-guesses.js";
import { trimmed } from "./trimmed.js";

/** The heuristics of `approx` for a whole instance, with the steps that the caller has replaced. */
export function createHeuristics(whole: Instance, replaced: ApproxSteps): Heuristics {
  const { pruner, cycleFinder } = replaced;
  return {
    startsWithAllEdges: true,
    beforeOffer: (instance, edges, control) => trimmed(instance, edges, control)?.edges ?? edges,
    solveUnrooted: (task) => guessPromisingEdges(task, guaranteeFactor(whole)),
    firstNetwork: joinCycles,
    guessToKeepEdge: cycleCostBounds,
    solveForGuess: buyAndImprove,
    boughtAreFree: true,
    denseSubgraph: (task, rest) => denseSubgraphForQuota(task, rest, replaced.denseSubgraph),
    pruner: (problem, context) => (pruner ?? pruneToQuota)(problem, { ...context, cycleFinder }),
    prunerName: pruner && "pruner",
    round: roundIteratively,
  };
}

/** For each edge, a lower bound on the cost of a cycle through it and the root. */
function cycleCostBounds({ graph, root }: Instance, pairCost: Float64Array): Float64Array {
  const { distance } = dijkstra(graph, [root]);
  return graph.cost.map((cost, edge) => {
    const [u, v] = [graph.source[edge], graph.target[edge]];
    return Math.max(pairCost[u], pairCost[v], distance[u] + cost + distance[v]);
  });
}

/**
 * Lemma 2.1 with each y at most 1 / k′. The analysis compares the subgraph only with the optimum, which meets that
 * limit. Without it the LP often picks one tiny ring, and the main loop solves an LP for each.
 */
async function denseSubgraphForQuota(
  task: Task,
  rest: RemainingProblem,
  replacement: DenseSubgraphFinder | undefined,
): Promise<ArrayLike<number>> {
  const { graph, weight, root, connectivity, missing, safeMissing: quota } = rest;
  // When any one terminal is enough, the cheapest cycle is optimal.
  if (weight.every((own) => own === 0 || own === missing)) return cheapestRootCycle(rest, task.control);
  const problem = { graph, weight, root, connectivity, quota };
  const found = await unlessHighsFails(task, async () => {
    if (replacement) return await replacement(problem, task.control);
    const { edges, bound = 0 } = await findDenseSubgraph(problem, task.control);
    task.proveBound(bound * quota);
    return edges;
  });
  return usablePart(task, rest, found, replacement && "dense-subgraph step") ?? cheapestRootCycle(rest, task.control);
}
