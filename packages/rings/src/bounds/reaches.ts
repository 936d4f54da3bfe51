import {
  dijkstra,
  type Instance,
  isSite,
  longestWithin,
  nodesByDistance,
  pairsFromSource,
  total,
  withinLimit,
} from "@biconnect/graph/kernel";
import { amountsOf, pinnedTest } from "../model/questions.js";

/** The places at which a site could join a ring. It lists all that some answer uses, and may list more. */
export interface Reach {
  readonly site: number;
  readonly weight: number;
  readonly isPinned: boolean;
  /** Whether a spur can join it to the root, so that it needs no ring. */
  readonly isNearRoot: boolean;
  /** The nodes at which it can join a ring. */
  readonly joints: number[];
  /** The least price of the cable of a ring through one of those. */
  readonly leastRing: number;
}

/** The sites that may be served, in an instance in which cable has a price. */
export function findReaches(instance: Instance): Reach[] {
  const { graph, root, connectivity, rules } = instance;
  const { cable, length } = amountsOf(instance);
  const ringCable = pairsFromSource(graph, root, connectivity, cable).cost;
  const ringLength = rules?.maxRing === undefined ? ringCable : pairsFromSource(graph, root, connectivity, length).cost;
  const toRoot = dijkstra(graph, [root], length).distance;
  const reaches = [...instance.weight.keys()].flatMap((site) => {
    if (site === root || !isSite(instance, site)) return [];
    const limit = rules?.maxSpur?.[site] ?? -1;
    const isNearRoot = withinLimit(toRoot[site], limit);
    const inReach = nodesByDistance(graph, site, length, longestWithin(isNearRoot ? -1 : limit));
    const joints = Array.from(inReach, ([node]) => node).filter(
      (node) => node !== root && !rules?.blocked?.[node] && withinLimit(ringLength[node], rules?.maxRing ?? Infinity),
    );
    const leastRing = joints.reduce((least, node) => Math.min(least, ringCable[node]), Infinity);
    return isNearRoot || joints.length > 0
      ? [{ site, weight: instance.weight[site], isNearRoot, joints, leastRing }]
      : [];
  });
  const isPinned = pinnedTest(instance, total(reaches.map(({ weight }) => weight)));
  return reaches.map((reach) => ({ ...reach, isPinned: isPinned(reach.site) }));
}

/**
 * A bound on the price of the rings' cable that takes no solver. A ring is no shorter than the shortest ring of any of
 * its sites, and so no shorter than their mean by weight.
 */
export function radialBound({ rules }: Instance, reaches: readonly Reach[]): number {
  const onRings = reaches.filter(({ isPinned, isNearRoot }) => isPinned && !isNearRoot);
  const shared =
    total(onRings.map(({ weight, leastRing }) => weight * leastRing)) / longestWithin(rules?.ringCapacity ?? Infinity);
  return onRings.reduce((most, { leastRing }) => Math.max(most, leastRing), shared) * (1 - 1e-12);
}

/**
 * The bound of `radialBound` for all the rings of an answer but one. At best that one ring takes the farthest sites.
 */
export function cableOfOtherRings({ rules }: Instance, reaches: readonly Reach[]): number {
  const capacity = longestWithin(rules?.ringCapacity ?? Infinity);
  const onRings = reaches
    .filter(({ isPinned, isNearRoot }) => isPinned && !isNearRoot)
    .sort((a, b) => b.leastRing - a.leastRing);
  let [room, sum] = [capacity, 0];
  for (const { weight, leastRing } of onRings) {
    sum += (Math.max(weight - room, 0) * leastRing) / capacity;
    room = Math.max(room - weight, 0);
  }
  return sum * (1 - 1e-12);
}
