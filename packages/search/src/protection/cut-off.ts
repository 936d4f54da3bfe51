import type { CompactGraph } from "@biconnect/graph/kernel";

/** One search tries this many groups, with one bit for each. */
const BATCH = 32;

/**
 * For each node, the index of one of `groups` without whose edges it does not reach the root, or -1 if there is none.
 * Only the edges that are 1 in `active` count, if that is given.
 */
export function findCutOff(
  { nodeCount, edgeCount, firstArc, arcHead, arcEdge }: CompactGraph,
  root: number,
  groups: readonly (readonly number[])[],
  active?: Uint8Array,
): Int32Array {
  const cutOffBy = new Int32Array(nodeCount).fill(-1);
  for (let first = 0; first < groups.length; first += BATCH) {
    const batch = groups.slice(first, first + BATCH);
    const failsWith = new Int32Array(edgeCount);
    batch.forEach((edges, bit) => {
      for (const edge of edges) failsWith[edge] |= 1 << bit;
    });
    const survives = new Int32Array(nodeCount);
    survives[root] = -1 >>> (BATCH - batch.length);
    const queue = [root];
    for (const node of queue) {
      for (let arc = firstArc[node]; arc < firstArc[node + 1]; arc++) {
        const news = survives[node] & ~failsWith[arcEdge[arc]] & ~survives[arcHead[arc]];
        if (news === 0 || active?.[arcEdge[arc]] === 0) continue;
        survives[arcHead[arc]] |= news;
        queue.push(arcHead[arc]);
      }
    }
    for (let node = 0; node < nodeCount; node++) {
      const lost = survives[root] & ~survives[node];
      if (lost !== 0) cutOffBy[node] = first + BATCH - 1 - Math.clz32(lost);
    }
  }
  return cutOffBy;
}

/** About the work of `findCutOff`. */
export function cutOffWork(graph: CompactGraph, groupCount: number): number {
  return Math.ceil(groupCount / BATCH) * (150 + 8 * graph.edgeCount);
}
