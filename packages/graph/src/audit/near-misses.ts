import type { Problem } from "../problem/problem.js";
import { findRegions } from "../problem/regions.js";
import { endOfDrop } from "../rules/drop.js";
import { DisjointSets } from "../structures/disjoint-sets.js";

/**
 * The gaps that must stay open, since they would close a ring or a route from hub to hub. The others only connect, and
 * so protect nothing. Of the gaps of one ring, the last in `gaps` stays open.
 */
export function findOpenGaps({ graph, hubs = [], instance }: Problem, gaps: readonly number[]): number[] {
  const parts = new DisjointSets(graph.nodeCount);
  for (const hub of hubs) parts.union(hub, hubs[0]);
  const join = (edge: number): boolean => parts.union(graph.source[edge], graph.target[edge]);
  const isGap = new Set(gaps);
  for (let edge = 0; edge < graph.edgeCount; edge++) if (!isGap.has(edge) && !instance.forbidden?.[edge]) join(edge);
  return gaps.filter((edge) => !join(edge));
}

/**
 * For each gap, those of the sites `hopeful` that lie on the rings through it. `closed` is the problem with every gap
 * joined. Rings are told apart where they pass a node that `isProtected` anyway.
 */
export function findSitesOnRings(
  closed: Problem,
  gaps: readonly number[],
  hopeful: readonly number[],
  isProtected: Uint8Array,
): number[][] {
  const { graph } = closed;
  const onRing = new Set(findRegions(closed.instance).flatMap(({ edges }) => [...edges]));
  const rings = new DisjointSets(graph.nodeCount);
  const looseEnds = (edge: number): number[] =>
    [graph.source[edge], graph.target[edge]].filter((node) => !isProtected[node]);
  for (const edge of onRing) {
    const ends = edge < graph.edgeCount ? looseEnds(edge) : [];
    if (ends.length === 2) rings.union(ends[0], ends[1]);
  }
  const sitesOn = new Map<number, number[]>();
  for (const site of hopeful) {
    const ring = rings.find(endOfDrop(closed, site));
    if (!sitesOn.get(ring)?.push(site)) sitesOn.set(ring, [site]);
  }
  return gaps.map((edge) => {
    const [end] = onRing.has(edge) ? looseEnds(edge) : [];
    return end === undefined ? [] : (sitesOn.get(rings.find(end)) ?? []);
  });
}
