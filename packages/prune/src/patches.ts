import type { CompactGraph } from "@biconnect/graph/kernel";

const SMALLEST_PATCH = 400;
const GROWTH = 4;

/**
 * Sets of edges in which to look for good cycles: small connected patches, then larger ones, and last the whole graph.
 * Any good cycle will do for a merge, and to search a large graph for each would take quadratic time.
 */
export function* patchesOf(graph: CompactGraph): Generator<number[]> {
  for (let size = SMALLEST_PATCH; 2 * size < graph.edgeCount; size *= GROWTH) yield* partition(graph, size);
  yield Array.from(graph.cost.keys());
}

/** Grows patches breadth first, each until it has `size` edges. Edges between patches belong to none. */
function* partition(graph: CompactGraph, size: number): Generator<number[]> {
  const { nodeCount, firstArc, arcHead, arcEdge } = graph;
  const patchOf = new Int32Array(nodeCount).fill(-1);
  for (let seed = 0; seed < nodeCount; seed++) {
    const edges: number[] = [];
    const queue = [seed];
    for (let i = 0; i < queue.length && edges.length < size; i++) {
      const node = queue[i];
      if (patchOf[node] >= 0) continue;
      patchOf[node] = seed;
      for (let arc = firstArc[node]; arc < firstArc[node + 1]; arc++) {
        if (patchOf[arcHead[arc]] === seed) edges.push(arcEdge[arc]);
        else if (patchOf[arcHead[arc]] < 0) queue.push(arcHead[arc]);
      }
    }
    if (edges.length > 1) yield edges;
  }
}
