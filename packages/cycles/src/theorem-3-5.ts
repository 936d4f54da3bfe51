// Theorem 3.5 of Chekuri and Korula says that every segment in the arc of an earring of least arc length is safe, that
// is, the graph stays 2-connected without it. A segment runs along the cycle from one clasp of any earring to the next.
// The graph must be 2-connected.

import type { CompactGraph } from "@biconnect/graph/kernel";
import { type Cycle, placesOn } from "./cycle.js";
import { earringsOf } from "./earrings.js";

/**
 * Gives each safe segment as the edges to delete: its own, and the chords at its inner nodes. `origin`, a node of the
 * cycle, is an inner node of none.
 */
export function safeSegments(graph: CompactGraph, weight: Float64Array, cycle: Cycle, origin: number): number[][] {
  const { firstArc, arcHead, arcEdge } = graph;
  const shift = cycle.nodes.indexOf(origin);
  const rotate = (items: number[]): number[] => items.slice(shift).concat(items.slice(0, shift));
  const [nodes, edges] = [rotate(cycle.nodes), rotate(cycle.edges)];
  const place = placesOn(graph, { ...cycle, nodes });
  const earrings = earringsOf(graph, weight, place);
  if (earrings.length === 0) return [];
  const critical = earrings.reduce((a, b) => (b.lastClasp - b.firstClasp < a.lastClasp - a.firstClasp ? b : a));

  const segments: Set<number>[] = [];
  for (let at = critical.firstClasp; at < critical.lastClasp; at++) {
    const arcs = [firstArc[nodes[at]], firstArc[nodes[at] + 1]];
    const isAnchor = arcHead.subarray(...arcs).some((head) => place[head] < 0);
    if (isAnchor) segments.push(new Set([edges[at]]));
    else for (const edge of arcEdge.subarray(...arcs)) segments[segments.length - 1].add(edge);
  }
  return segments.map((segment) => [...segment]);
}
