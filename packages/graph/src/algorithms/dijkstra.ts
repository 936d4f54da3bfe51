import FlatQueue from "flatqueue";
import { type CompactGraph, otherEnd } from "../structures/compact.js";
import { MinHeap } from "../structures/heap.js";

/** Shortest paths from a set of sources. */
export interface ShortestPathTree {
  /** Infinity where a node cannot be reached. */
  readonly distance: Float64Array;
  /** The last edge of the path to each node; -1 at sources and unreached nodes. */
  readonly parentEdge: Int32Array;
}

/**
 * Dijkstra's algorithm from all of `sources` at once. An edge of infinite cost is absent, and nodes beyond
 * `radius` are not reached.
 */
export function dijkstra(
  graph: CompactGraph,
  sources: Iterable<number>,
  cost: Float64Array = graph.cost,
  radius = Infinity,
): ShortestPathTree {
  const { nodeCount, firstArc, arcHead, arcEdge } = graph;
  const distance = new Float64Array(nodeCount).fill(Infinity);
  const parentEdge = new Int32Array(nodeCount).fill(-1);
  const heap = new MinHeap(nodeCount);
  for (const source of sources) {
    distance[source] = 0;
    heap.push(source, 0);
  }
  while (heap.size > 0) {
    const node = heap.pop();
    for (let arc = firstArc[node]; arc < firstArc[node + 1]; arc++) {
      const head = arcHead[arc];
      const through = distance[node] + cost[arcEdge[arc]];
      if (through >= distance[head] || through > radius) continue;
      distance[head] = through;
      parentEdge[head] = arcEdge[arc];
      heap.push(head, through);
    }
  }
  return { distance, parentEdge };
}

/** The edges from the nearest source to `node`, in order. */
export function treePath(graph: CompactGraph, tree: ShortestPathTree, node: number): number[] {
  const edges: number[] = [];
  for (let at = node; tree.parentEdge[at] >= 0; at = otherEnd(graph, tree.parentEdge[at], at)) {
    edges.push(tree.parentEdge[at]);
  }
  return edges.reverse();
}

/**
 * The nodes within `radius` of `source` with their distances, the nearest first. The source is always among them. It
 * searches only as far as the caller reads, so it suits many short searches on one large graph.
 */
export function* nodesByDistance(
  graph: CompactGraph,
  source: number,
  cost: Float64Array = graph.cost,
  radius = Infinity,
): Generator<[node: number, distance: number]> {
  const { firstArc, arcHead, arcEdge } = graph;
  const done = new Set<number>();
  const waiting = new FlatQueue<number>();
  for (waiting.push(source, 0); waiting.length > 0; ) {
    const distance = waiting.peekValue() as number;
    const node = waiting.pop() as number;
    if (done.has(node)) continue;
    done.add(node);
    yield [node, distance];
    for (let arc = firstArc[node]; arc < firstArc[node + 1]; arc++) {
      const through = distance + cost[arcEdge[arc]];
      if (through <= radius && !done.has(arcHead[arc])) waiting.push(arcHead[arc], through);
    }
  }
}
