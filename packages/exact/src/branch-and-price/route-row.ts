import type { Instance } from "@biconnect/graph/kernel";
import type { Row } from "@biconnect/lp/kernel";
import { exactScale } from "../model/constraint.js";
import type { Domain, Fixing } from "../model/domain.js";
import { ROUNDING } from "../model/thresholds.js";
import type { Route } from "./route-finder.js";
import { type Stations, variableNodes } from "./stations.js";

/** A symmetric matrix over the stations, with 1 at each pair that belongs to the set. */
export type StationPairs = Uint8Array[];

/**
 * A row of the program over routes. Its `columns` are 0-1 variables. Its entries for the routes follow from the other
 * fields, so it also covers the routes that have not been found yet.
 */
export interface RouteRow extends Row {
  /** For a cut, 1 at the stations on one side. A route that crosses the cut counts 1, or −1 if it uses `edge`. */
  readonly side?: Uint8Array;
  /** In a row about pairs of stations, a route between one of these counts 1. */
  readonly pairs?: StationPairs;
  /** In a row that is no cut, a route that uses this edge counts −1. */
  readonly edge?: number;
  /** In a cut that must survive the failure of a node, the edges at that node. A route that uses them counts 0. */
  readonly failed?: Int32Array;
  /** In the row of the budget, the entry of a route is its cost times minus this. */
  readonly rate?: number;
  /** In a row about edges, what each edge of a route adds to its entry. */
  readonly worth?: Float32Array;
  /** The row holds only in the subproblems that have this fixing. */
  readonly onlyIf?: Fixing;
}

/** Whether a row holds in `domain`. */
export function isInForce({ onlyIf }: RouteRow, domain: Domain): boolean {
  return onlyIf === undefined || domain.has(onlyIf);
}

/** The entry of a route in a row. */
export function entry({ side, edge, failed, rate = 0, worth, pairs }: RouteRow, route: Route): number {
  if (pairs) return pairs[route.from][route.to];
  if (worth) {
    let sum = 0;
    for (const one of route.edges) sum += worth[one];
    return sum;
  }
  if (side && side[route.from] === side[route.to]) return 0;
  if (edge !== undefined && route.edges.has(edge)) return -1;
  if (failed?.some((other) => route.edges.has(other))) return 0;
  return side ? 1 : -rate * route.cost;
}

/**
 * The row "the routes that leave `set` add up to at least 2 · (Σ share · y + constant)", where y is 1 for a chosen
 * station. The bracket must be at most 1 for every network, and positive only for one that leaves the set.
 */
export function cutRow(
  stationCount: number,
  set: number[],
  shares: [station: number, share: number][],
  constant = 0,
): RouteRow {
  // Marking the smaller side makes pricing quicker.
  const isLarge = 2 * set.length > stationCount;
  const side = new Uint8Array(stationCount).fill(Number(isLarge));
  for (const station of set) side[station] = Number(!isLarge);
  const used = shares.filter(([, share]) => share !== 0);
  return {
    side,
    columns: used.map(([station]) => station),
    values: used.map(([, share]) => -2 * share),
    lower: 2 * constant,
  };
}

/** The rows that the program always holds: two routes at each station, a parent for each spur, the quota and the budget. */
export function baseRouteRows({ graph, weight, objective }: Instance, stations: Stations, quota: number): RouteRow[] {
  const count = stations.nodes.length;
  const rows = [
    ...stations.nodes.map((_, station) => cutRow(count, [station], [[station, 1]])),
    ...stations.spurs.map(({ parent }, spur) => ({ columns: [parent, count + spur], values: [1, -1], lower: 0 })),
  ];
  if (quota > 0) {
    const capped = variableNodes(stations).map((node) => Math.min(weight[node], quota));
    const scale = exactScale(Math.max(...capped));
    rows.push({ columns: [...capped.keys()], values: capped.map((value) => value * scale), lower: quota * scale });
  }
  if (objective.kind !== "budget" || objective.budget === 0) return rows;
  const rate = exactScale(objective.budget / 64);
  const columns = stations.spurs.map((_, spur) => count + spur);
  const values = stations.spurs.map(({ edge }) => -graph.cost[edge] * rate);
  return [...rows, { columns, values, rate, lower: -objective.budget * (1 + ROUNDING) * rate }];
}
