import { pairsFromSource } from "@biconnect/flow/kernel";
import { subgraph, total } from "@biconnect/graph/kernel";

/**
 * The edges of the ring with least cost per weight, of those made by a terminal's cheapest two routes to the root.
 * Undefined when no terminal has two routes. Once the run has stopped, it gives the best that it has seen.
 *
 * @type {import("@biconnect/solver").DenseSubgraphFinder}
 */
export function densestRing({ graph, weight, root, connectivity }, run) {
  const pairs = pairsFromSource(graph, root, connectivity);
  run.spend(10 * graph.edgeCount);
  let best;
  for (let node = 0; node < graph.nodeCount; node++) {
    if (weight[node] === 0 || pairs.cost[node] === Infinity) continue;
    const edges = pairs.paths(node).flat();
    const density = pairs.cost[node] / total(weight, subgraph(graph, edges).nodes);
    if (!best || density < best.density) best = { edges, density };
    if (run.spend(20 * edges.length)) break;
  }
  return best?.edges;
}
