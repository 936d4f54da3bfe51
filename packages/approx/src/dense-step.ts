import { DisjointSets, groupBy, subgraph, total } from "@biconnect/graph/kernel";
import { cheapestRootCycle, roundLpDens } from "@biconnect/lp/kernel";
import type { RemainingProblem } from "./remaining-problem.js";
import { unlessHighsFails, usablePart } from "./step-results.js";
import type { Task } from "./task.js";

/**
 * A subgraph of low density with some weight, all 2-connected to the root, by Lemma 2.1. One cycle takes its place
 * only if the LP cannot be solved.
 */
export async function denseSubgraphByLp(task: Task, rest: RemainingProblem): Promise<ArrayLike<number>> {
  const found = await unlessHighsFails(task, () => roundLpDens(rest, task.control));
  // Every answer has the missing weight, at a density no lower than the value of the LP.
  task.proveBound((found?.bound ?? 0) * rest.safeMissing);
  if (task.control.stopped && !found?.edges) return [];
  return usablePart(task, rest, found?.edges) ?? cheapestRootCycle(rest, task.control);
}

/**
 * A dense subgraph may be several pieces that meet only at the root, and the pruner needs one that is 2-connected.
 * The least dense piece is no denser than the whole.
 */
export function leastDenseBlock({ graph, weight, root }: RemainingProblem, edges: ArrayLike<number>): number[] {
  const { source, target } = graph;
  const sets = new DisjointSets(graph.nodeCount);
  const all = Array.from(edges);
  for (const edge of all) if (source[edge] !== root && target[edge] !== root) sets.union(source[edge], target[edge]);
  const blocks = groupBy(all, (edge) => sets.find(source[edge] === root ? target[edge] : source[edge]));
  const measured = [...blocks.values()]
    .map((block) => ({ block, cost: total(graph.cost, block), weight: total(weight, subgraph(graph, block).nodes) }))
    .filter((piece) => piece.weight > 0);
  return measured.reduce((a, b) => (b.cost / b.weight < a.cost / a.weight ? b : a)).block;
}
