/*
 * Finds the pairs of stations that no better network joins. Where many paths tie, the duals leave far more pairs at a
 * reduced cost of 0 than any good network uses, and the streets between them make the branch and cut slow.
 */

import { edgesOf, type UsedRoute } from "./route-program.js";
import type { RouteRow, StationPairs } from "./route-row.js";

/** The search gives up after this many suppositions. */
const MOST_TRIES = 60;
/** It pays where the duals leave more than this many edges for each that the solution's routes use. */
const EDGES_PER_USED_EDGE = 5;

/** Whether the branch and cut would be so slow on these edges that pairs should be ruled out first. */
export function areTooMany(edges: number[], support: UsedRoute[]): boolean {
  return edges.length > EDGES_PER_USED_EDGE * new Set(edgesOf(support)).size;
}

/**
 * The pairs that no better network joins by a walk, or undefined if that could not be shown of any.
 *
 * It supposes that a network joins some pair that `support` does not. Such a walk counts as a half, which gives a row.
 * `solveWith` returns the routes of a solution under that row, or undefined if no better network satisfies it. The
 * pairs of those routes are taken out of the row, until the supposition fails.
 */
export async function findUnjoinedPairs(
  stationCount: number,
  support: UsedRoute[],
  solveWith: (row: RouteRow) => Promise<UsedRoute[] | undefined>,
): Promise<StationPairs | undefined> {
  let pairs: StationPairs = Array.from({ length: stationCount }, (_, station) =>
    new Uint8Array(stationCount).fill(1).fill(0, station, station + 1),
  );
  let used: UsedRoute[] | undefined = support;
  for (let tries = 0; used; tries++) {
    const joined = used.filter(({ route }) => pairs[route.from][route.to]);
    if (joined.length === 0 || tries === MOST_TRIES) return undefined;
    pairs = pairs.map((others) => others.slice());
    for (const { route } of joined) pairs[route.from][route.to] = pairs[route.to][route.from] = 0;
    used = await solveWith({ pairs, columns: [], values: [], lower: 1 / 2 });
  }
  return pairs;
}
