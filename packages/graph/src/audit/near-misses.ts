import type { Problem } from "../problem/problem.js";
import { findRegions, longestRegion } from "../problem/regions.js";
import { endOfDrop } from "../rules/drop.js";
import { DisjointSets } from "../structures/disjoint-sets.js";
import { groupBy } from "../structures/groups.js";
import { findProtected } from "../verify/service.js";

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
 * joined. Rings are told apart where they pass a node that the problem `certain` protects anyway.
 */
export function findSitesOnRings(
  closed: Problem,
  gaps: readonly number[],
  hopeful: readonly number[],
  certain: Problem,
): number[][] {
  const { graph } = closed;
  const onRing = new Set(findRegions(closed.instance).flatMap(({ edges }) => [...edges]));
  const { instance } = certain;
  const safe = new Set(instance.root >= 0 ? findProtected(instance) : longestRegion(instance));
  for (const site of hopeful) safe.delete(endOfDrop(closed, site));
  const rings = new DisjointSets(graph.nodeCount);
  const looseEnds = (edge: number): number[] =>
    [graph.source[edge], graph.target[edge]].filter((node) => !safe.has(node));
  for (const edge of onRing) {
    const ends = edge < graph.edgeCount ? looseEnds(edge) : [];
    if (ends.length === 2) rings.union(ends[0], ends[1]);
  }
  const sitesOn = groupBy(hopeful, (site) => rings.find(endOfDrop(closed, site)));
  const ringOf = gaps.map((edge) => (onRing.has(edge) ? looseEnds(edge).map((end) => rings.find(end))[0] : undefined));
  // Under a separation a gap may help a site that has a ring already. Which gap that is, is not known.
  const others = [...sitesOn].flatMap(([ring, sites]) => (ringOf.includes(ring) ? [] : sites));
  return gaps.map((edge, index) => (onRing.has(edge) ? [...(sitesOn.get(ringOf[index] ?? -1) ?? []), ...others] : []));
}
