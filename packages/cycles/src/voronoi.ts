import { type CompactGraph, dijkstra, otherEnd, type ShortestPathTree } from "@biconnect/graph/kernel";

/** Shortest paths from the nearest of several sources. Paths from different sources share no node. */
export interface Voronoi extends ShortestPathTree {
  /** The source at which each node's path starts; -1 where there is none. */
  readonly origin: Int32Array;
  /** The true cost of that path, whatever lengths guided it. */
  readonly pathCost: Float64Array;
  /** The weight of that path, without its source. */
  readonly pathWeight: Float64Array;
}

/** Shares the nodes among `sources`, by distance under `length`. */
export function voronoi(graph: CompactGraph, weight: Float64Array, sources: number[], length = graph.cost): Voronoi {
  const { distance, parentEdge } = dijkstra(graph, sources, length);
  const origin = new Int32Array(graph.nodeCount).fill(-1);
  const pathCost = new Float64Array(graph.nodeCount);
  const pathWeight = new Float64Array(graph.nodeCount);
  for (const source of sources) origin[source] = source;
  const waiting = new Int32Array(graph.nodeCount);
  for (let start = 0; start < graph.nodeCount; start++) {
    let count = 0;
    let parent = start;
    for (; origin[parent] < 0 && parentEdge[parent] >= 0; parent = otherEnd(graph, parentEdge[parent], parent)) {
      waiting[count++] = parent;
    }
    while (count > 0) {
      const node = waiting[--count];
      origin[node] = origin[parent];
      pathCost[node] = pathCost[parent] + graph.cost[parentEdge[node]];
      pathWeight[node] = pathWeight[parent] + weight[node];
      parent = node;
    }
  }
  return { distance, parentEdge, origin, pathCost, pathWeight };
}
