import type { Leg } from "./legs.js";
import type { Reach } from "./reaches.js";

/**
 * A row which says that enough rings enter and leave a set of sites: at least `rings`, plus `shares[i]` for each site i
 * that is served. Under dual homing a row may count only the legs that do not lead to the hub `avoids`, since every
 * ring leaves the set by at least one of those.
 */
export interface CapacityCut {
  readonly isInside: Uint8Array;
  /** A hub, or 0 to count both crossings of each ring. */
  readonly avoids: number;
  readonly rings: number;
  readonly shares: ReadonlyMap<number, number>;
}

/** A solution of the program: its legs of positive value, and how much each site is served. */
export interface LegSolution {
  readonly used: readonly { readonly leg: Leg; readonly value: number }[];
  readonly served: ArrayLike<number>;
}

const LEAST_VIOLATION = 0.01;

/** The number of rings that a leg accounts for in a cut. */
export function crossings({ isInside, avoids }: CapacityCut, { from, to }: Leg): number {
  if (from === to) return isInside[from];
  if (isInside[from] === (to < 0 ? 0 : isInside[to])) return 0;
  if (avoids === 0) return 0.5;
  return to === avoids ? 0 : 1;
}

/** The cut that says that a site is on a ring if it is served. */
export function cutAround(site: number, count: number): CapacityCut {
  return { isInside: new Uint8Array(count).fill(1, site, site + 1), avoids: 0, rings: 0, shares: new Map([[site, 1]]) };
}

/**
 * Cuts that a solution violates. A set is grown from each site, always by the site that is most tied to it, as in the
 * greedy heuristic of Augerat and others for vehicle routing. The best cut on the way is kept.
 */
export function findCapacityCuts(
  sites: readonly Reach[],
  capacity: number,
  hubCount: number,
  solution: LegSolution,
  random: () => number,
): CapacityCut[] {
  const usedAt: LegSolution["used"][number][][] = sites.map(() => []);
  for (const used of solution.used) for (const end of new Set([used.leg.from, used.leg.to])) usedAt[end]?.push(used);
  const cuts = new Map<string, CapacityCut>();
  for (let seed = 0; seed < sites.length; seed++) {
    const cut = growCut(seed, { sites, capacity, hubCount, usedAt, served: solution.served, random });
    if (cut) cuts.set(`${cut.avoids} ${cut.isInside.join("")}`, cut);
  }
  return [...cuts.values()];
}

interface Growth {
  readonly sites: readonly Reach[];
  readonly capacity: number;
  readonly hubCount: number;
  readonly usedAt: readonly LegSolution["used"][];
  readonly served: ArrayLike<number>;
  readonly random: () => number;
}

function growCut(seed: number, { sites, capacity, hubCount, usedAt, served, random }: Growth): CapacityCut | undefined {
  const order: number[] = [];
  const isInside = new Uint8Array(sites.length);
  const tie = new Float64Array(sites.length).map(() => 1e-3 * random());
  const toHub = new Float64Array(hubCount);
  let [leaving, alone, pinnedWeight, servedWeight, mostServed] = [0, 0, -1, 0, seed];
  let best: { violation: number; size: number; avoids: number; demand: number; mostServed: number } | undefined;
  for (let site = seed; order.length < sites.length; site = placeOfMost(tie)) {
    order.push(site);
    isInside[site] = 1;
    tie[site] = -Infinity;
    for (const { leg, value } of usedAt[site]) {
      const other = leg.from + leg.to - site;
      if (other === site) alone += value;
      else leaving += other >= 0 && isInside[other] ? -value : value;
      if (other < 0) toHub[-1 - other] += value;
      else tie[other] += value;
    }
    if (sites[site].isPinned) pinnedWeight = Math.max(pinnedWeight, 0) + sites[site].weight;
    servedWeight += sites[site].weight * served[site];
    if (served[site] > served[mostServed]) mostServed = site;
    const hub = placeOfMost(toHub);
    const avoids = hubCount > 1 && toHub[hub] > leaving / 2 ? -1 - hub : 0;
    const demands = [ringsFor(pinnedWeight, capacity), servedWeight / capacity, served[mostServed]];
    const violation = Math.max(...demands) - alone - (avoids < 0 ? leaving - toHub[hub] : leaving / 2);
    // Of two cuts that are violated about as much, the smaller set gives the sparser row.
    if (violation > (best ? best.violation + 0.05 : LEAST_VIOLATION)) {
      best = { violation, size: order.length, avoids, demand: demands.indexOf(Math.max(...demands)), mostServed };
    }
  }
  if (!best) return undefined;
  for (const site of order.splice(best.size)) isInside[site] = 0;
  const cut = { isInside, avoids: best.avoids, rings: 0, shares: new Map<number, number>() };
  if (best.demand === 2) return { ...cut, shares: new Map([[best.mostServed, 1]]) };
  if (best.demand === 1) return { ...cut, shares: new Map(order.map((site) => [site, sites[site].weight / capacity])) };
  const weight = order.reduce((sum, site) => sum + (sites[site].isPinned ? sites[site].weight : 0), 0);
  return { ...cut, rings: ringsFor(weight, capacity) };
}

function placeOfMost(values: Float64Array): number {
  let most = 0;
  for (let place = 1; place < values.length; place++) if (values[place] > values[most]) most = place;
  return most;
}

/** The fewest rings for pinned sites of this weight. A negative weight says that there are none. */
export function ringsFor(weight: number, capacity: number): number {
  return weight < 0 ? 0 : Math.max(1, Math.ceil(weight / capacity - 1e-9));
}
