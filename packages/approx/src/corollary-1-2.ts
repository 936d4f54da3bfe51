// Corollary 1.2 of Chekuri and Korula extends the algorithm to edge connectivity, by a reduction to vertex connectivity
// that the paper does not give. This one has linear size. Only the pruner needs it, because the LPs can simply drop
// their limits on nodes. The problem has a root.

import { buildGraph } from "@biconnect/graph/kernel";
import type { DenseSubgraphProblem } from "@biconnect/lp/kernel";
import type { PruneProblem } from "@biconnect/prune/kernel";

/** A problem of vertex connectivity, and the way back from its edges. */
export interface VertexProblem {
  readonly problem: Omit<PruneProblem, "k">;
  restore(edges: ArrayLike<number>): ArrayLike<number>;
}

/**
 * A node becomes one port per edge and two
 * hubs, each joined to every port at no cost, so that two routes can cross there. The node itself is one hub, and
 * keeps its weight. Two routes cannot cross at a node of three edges or fewer, and may always meet at the root, so
 * those stay as they are. Every answer holds the root, so none lies inside one gadget.
 *
 * `block` is a subgraph that is connected without the root, and it becomes a 2-connected one.
 */
export function toVertexProblem(
  { graph, weight, root, connectivity }: DenseSubgraphProblem,
  block: readonly number[],
): VertexProblem {
  if (connectivity === "vertex") return { problem: { graph, weight, root, edges: block }, restore: (edges) => edges };
  const { edgeCount, firstArc, arcEdge } = graph;
  const [sources, targets, costs] = [[...graph.source], [...graph.target], [...graph.cost]];
  const inBlock = new Set(block);
  const edges = [...block];
  let nodeCount = graph.nodeCount;
  for (let node = 0; node < graph.nodeCount; node++) {
    if (node === root || firstArc[node + 1] - firstArc[node] <= 3) continue;
    const secondHub = nodeCount++;
    for (const edge of arcEdge.subarray(firstArc[node], firstArc[node + 1])) {
      const port = nodeCount++;
      (sources[edge] === node ? sources : targets)[edge] = port;
      if (inBlock.has(edge)) edges.push(costs.length, costs.length + 1);
      sources.push(port, port);
      targets.push(node, secondHub);
      costs.push(0, 0);
    }
  }
  const spread = new Float64Array(nodeCount);
  spread.set(weight);
  return {
    problem: { graph: buildGraph(nodeCount, sources, targets, costs), weight: spread, root, edges },
    restore: (found) => Array.from(found).filter((edge) => edge < edgeCount),
  };
}
