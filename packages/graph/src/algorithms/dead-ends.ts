import { type CompactGraph, otherEnd } from "../structures/compact.js";

/** `edges`, in their order, less each dead end that leads to no node that `isWanted`. */
export function withoutDeadEnds(graph: CompactGraph, edges: number[], isWanted: (node: number) => boolean): number[] {
  const degree = new Int32Array(graph.nodeCount);
  // The edges at each node are combined by exclusive or, which leaves the number of the last one.
  const combined = new Int32Array(graph.nodeCount);
  const count = (edge: number, change: number): void => {
    for (const node of [graph.source[edge], graph.target[edge]]) {
      degree[node] += change;
      combined[node] ^= edge;
    }
  };
  for (const edge of edges) count(edge, 1);
  const removed = new Set<number>();
  for (let start = 0; start < graph.nodeCount; start++) {
    for (let node = start; degree[node] === 1 && !isWanted(node); ) {
      const edge = combined[node];
      removed.add(edge);
      count(edge, -1);
      node = otherEnd(graph, edge, node);
    }
  }
  return edges.filter((edge) => !removed.has(edge));
}
