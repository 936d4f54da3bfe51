import { type CompactGraph, MinHeap } from "@biconnect/graph/kernel";
import { arcFrom } from "./wong-ascent.js";

/**
 * For each edge, the least reduced cost of an oriented network that uses it. Such a network has a path from the root
 * to the edge. If it is a tree whose leaves are among `leaves`, it also has a path on from the edge to one of them.
 */
export function leastCostsThrough(
  graph: CompactGraph,
  reducedCost: Float64Array,
  root: number,
  leaves?: ArrayLike<number>,
): Float64Array {
  const { source, target } = graph;
  const before = directedDistances(graph, reducedCost, [root], 0);
  const after = leaves ? directedDistances(graph, reducedCost, leaves, 1) : new Float64Array(graph.nodeCount);
  return graph.cost.map((_, edge) =>
    Math.min(
      before[source[edge]] + reducedCost[2 * edge] + after[target[edge]],
      before[target[edge]] + reducedCost[2 * edge + 1] + after[source[edge]],
    ),
  );
}

/** Dijkstra's algorithm from `sources`, along the arcs if `flip` is 0 and against them if it is 1. */
function directedDistances(
  graph: CompactGraph,
  cost: Float64Array,
  sources: ArrayLike<number>,
  flip: number,
): Float64Array {
  const { nodeCount, firstArc, arcHead, arcEdge } = graph;
  const distance = new Float64Array(nodeCount).fill(Infinity);
  const heap = new MinHeap(nodeCount);
  for (let i = 0; i < sources.length; i++) {
    distance[sources[i]] = 0;
    heap.push(sources[i], 0);
  }
  while (heap.size > 0) {
    const node = heap.pop();
    for (let at = firstArc[node]; at < firstArc[node + 1]; at++) {
      const through = distance[node] + cost[arcFrom(graph, arcEdge[at], node) ^ flip];
      if (through >= distance[arcHead[at]]) continue;
      distance[arcHead[at]] = through;
      heap.push(arcHead[at], through);
    }
  }
  return distance;
}
