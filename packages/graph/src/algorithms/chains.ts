import { type CompactGraph, otherEnd } from "../structures/compact.js";

/** A maximal path whose inner nodes have two edges each. Its ends are one node when it is a ring. */
export interface Chain {
  readonly from: number;
  readonly to: number;
  readonly edges: number[];
  readonly inner: number[];
}

/** The number of edges at `node`. */
export function degree({ firstArc }: CompactGraph, node: number): number {
  return firstArc[node + 1] - firstArc[node];
}

/** Splits the edges of a graph with no self-loops into chains. A node for which `isEnd` holds is never inside one. */
export function findChains(graph: CompactGraph, isEnd: (node: number) => boolean): Chain[] {
  const { nodeCount, firstArc, arcEdge } = graph;
  const ends = new Uint8Array(nodeCount).map((_, node) => Number(degree(graph, node) !== 2 || isEnd(node)));
  const walked = new Uint8Array(graph.edgeCount);
  const chains: Chain[] = [];
  const walk = (from: number, first: number): void => {
    const edges = [first];
    const inner: number[] = [];
    let to = otherEnd(graph, first, from);
    while (!ends[to] && to !== from) {
      const next = arcEdge[firstArc[to]] ^ arcEdge[firstArc[to] + 1] ^ edges[edges.length - 1];
      inner.push(to);
      edges.push(next);
      to = otherEnd(graph, next, to);
    }
    for (const edge of edges) walked[edge] = 1;
    chains.push({ from, to, edges, inner });
  };
  for (let node = 0; node < nodeCount; node++) {
    if (!ends[node]) continue;
    for (let arc = firstArc[node]; arc < firstArc[node + 1]; arc++) if (!walked[arcEdge[arc]]) walk(node, arcEdge[arc]);
  }
  // What is left are rings with no end on them.
  for (let edge = 0; edge < graph.edgeCount; edge++) if (!walked[edge]) walk(graph.source[edge], edge);
  return chains;
}
