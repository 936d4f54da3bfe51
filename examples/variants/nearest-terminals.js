import { pairsFromSource } from "@biconnect/flow/kernel";
import { subgraph, total } from "@biconnect/graph/kernel";
import { pruneAsPublished } from "@biconnect/prune/kernel";
import { createPaper } from "@biconnect/solver";

/**
 * A pruner. It buys the cheapest ring through the root for one terminal of the subgraph after another, nearest first,
 * until it has weight k. The published pruner's result is taken where that is cheaper, so Theorem 2.3 still holds.
 *
 * @type {import("@biconnect/solver").Pruner}
 */
export async function keepNearestTerminals(problem, context) {
  const { graph, weight, root, edges, k } = problem;
  const pairs = pairsFromSource(graph, root, "vertex");
  context?.spend?.(10 * graph.edgeCount);
  const terminals = [...subgraph(graph, edges).nodes].filter((node) => weight[node] > 0);
  const bought = new Set();
  for (const terminal of terminals.sort((a, b) => pairs.cost[a] - pairs.cost[b])) {
    for (const edge of pairs.paths(terminal).flat()) bought.add(edge);
    if (total(weight, subgraph(graph, [...bought]).nodes) >= k) break;
  }
  const published = await pruneAsPublished(problem, context);
  return total(graph.cost, [...bought]) < total(graph.cost, published) ? [...bought] : published;
}

/** The published algorithm with that pruner. */
export default createPaper({ name: "nearest-terminals", pruner: keepNearestTerminals });
