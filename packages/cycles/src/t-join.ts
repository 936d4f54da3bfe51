// The problem is to find the set of edges of least total length in which every node has even degree. Lengths may be
// negative, and there must be no self-loops. This is the standard reduction to a T-join. Start from the negative edges,
// and let T be the nodes with an odd number of them. The cheapest repair is a T-join under the absolute lengths, which
// drops the negative edges that it holds and adds the others.

import { buildGraph, type CompactGraph } from "@biconnect/graph/kernel";
import { cheapestPerfectMatching } from "./matching/perfect-matching.js";

/** Marks the edges of the shortest even subgraph. */
export function shortestEvenSubgraph(graph: CompactGraph, length: bigint[]): Uint8Array {
  const isNegative = Uint8Array.from(length, (own) => Number(own < 0n));
  const isOdd = new Uint8Array(graph.nodeCount);
  isNegative.forEach((negative, edge) => {
    isOdd[graph.source[edge]] ^= negative;
    isOdd[graph.target[edge]] ^= negative;
  });
  if (!isOdd.includes(1)) return isNegative;
  const sizes = length.map((own) => (own < 0n ? -own : own));
  const join = cheapestJoin(graph, sizes, isOdd);
  return isNegative.map((negative, edge) => negative ^ join[edge]);
}

/**
 * A cheapest T-join, as a perfect matching in a graph of linear size. Edge e becomes the ports 2e and 2e + 1, which
 * are matched to each other when e is in the join. The other ports of a node pair up among themselves for nothing,
 * which they can do exactly when their number is even. A spare port sets the parity that T asks for.
 */
function cheapestJoin(graph: CompactGraph, cost: bigint[], isOdd: Uint8Array): Uint8Array {
  const { nodeCount, edgeCount, firstArc, arcEdge } = graph;
  const sources = Array.from(cost, (_, edge) => 2 * edge);
  const targets = sources.map((port) => port + 1);
  let portCount = 2 * edgeCount;
  const link = (a: number, b: number): void => {
    sources.push(a);
    targets.push(b);
  };
  const linkAll = (ports: number[]): void => {
    for (let i = 0; i < ports.length; i++) for (let j = 0; j < i; j++) link(ports[j], ports[i]);
  };
  for (let node = 0; node < nodeCount; node++) {
    const ports: number[] = [];
    for (let arc = firstArc[node]; arc < firstArc[node + 1]; arc++) {
      ports.push(2 * arcEdge[arc] + Number(graph.target[arcEdge[arc]] === node));
    }
    if (ports.length % 2 !== isOdd[node]) ports.push(portCount++);
    // A chain of small cliques pairs up the same sets as one large clique, with a linear number of links.
    while (ports.length > 4) {
      linkAll([...ports.splice(-3), portCount]);
      link(portCount, portCount + 1);
      ports.push(portCount + 1);
      portCount += 2;
    }
    linkAll(ports);
  }
  const linkCost = sources.map((_, edge) => (edge < edgeCount ? cost[edge] : 0n));
  return cheapestPerfectMatching(buildGraph(portCount, sources, targets, []), linkCost).subarray(0, edgeCount);
}
