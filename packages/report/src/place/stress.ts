import type { CompactGraph } from "@biconnect/graph/kernel";
import type { Pivot } from "./pivots.js";

/**
 * Sparse stress majorization (after Ortmann, Klimenta and Brandes). Each node in turn moves to where springs to its
 * neighbours and to the pivots balance; a pivot pulls for all the nodes that it stands for.
 */
export function reduceStress(
  graph: CompactGraph,
  pivots: Pivot[],
  x: Float64Array,
  y: Float64Array,
  sweeps: number,
): void {
  const { nodeCount, firstArc, arcHead, arcEdge, cost } = graph;
  /** The weighted sums of the wanted x and y, and the sum of the weights. */
  const sums = new Float64Array(3);
  const pull = (node: number, other: number, length: number, strength: number): void => {
    const weight = strength / (length * length);
    const dx = x[node] - x[other];
    const dy = y[node] - y[other];
    const stretch = length / (Math.sqrt(dx * dx + dy * dy) || 1);
    sums[0] += weight * (x[other] + stretch * dx);
    sums[1] += weight * (y[other] + stretch * dy);
    sums[2] += weight;
  };
  for (let sweep = 0; sweep < sweeps; sweep++) {
    for (let node = 0; node < nodeCount; node++) {
      sums[0] = sums[1] = sums[2] = 0;
      for (let arc = firstArc[node]; arc < firstArc[node + 1]; arc++) pull(node, arcHead[arc], cost[arcEdge[arc]], 1);
      for (const pivot of pivots) {
        const length = pivot.distance[node];
        // Close to a pivot, its nodes lie on every side and their pulls cancel.
        if (length > 0) pull(node, pivot.node, length, Math.min(pivot.share, Math.max(1, length)));
      }
      x[node] = sums[0] / sums[2];
      y[node] = sums[1] / sums[2];
    }
  }
}
