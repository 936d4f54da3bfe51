import fc from "fast-check";
import { MultiUndirectedGraph } from "graphology";

/** "ab3 bc1" is an edge a–b of cost 3 and an edge b–c of cost 1. Edge keys count from "0". */
export function graphFrom(text) {
  return graphOf(text.split(" ").map((word) => [word[0], word[1], Number(word.slice(2))]));
}

export function graphOf(edges) {
  const graph = new MultiUndirectedGraph();
  for (const [key, [source, target, cost]] of edges.entries()) graph.mergeEdgeWithKey(key, source, target, { cost });
  return graph;
}

/** Small multigraphs with loops, parallel edges, ties and zero costs. */
export const multigraphs = fc
  .array(fc.tuple(fc.nat(7), fc.nat(7), fc.nat(5)), { minLength: 1, maxLength: 14, size: "max" })
  .map(graphOf);

/** The nodes reached from `start` when one node or edge has failed. */
export function reach(graph, start, { node, edge } = {}) {
  const seen = new Set([start]);
  for (const at of seen) {
    for (const key of graph.edges(at)) {
      if (key !== edge && graph.opposite(at, key) !== node) seen.add(graph.opposite(at, key));
    }
  }
  return seen;
}
