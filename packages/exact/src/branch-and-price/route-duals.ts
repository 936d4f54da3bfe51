import type { CompactGraph } from "@biconnect/graph/kernel";
import type { RouteRow } from "./route-row.js";
import type { CutToll, Tariff } from "./tariff.js";

/** Credits and discounts are overstated by this fraction, which covers the rounding of their sums and of the lengths of paths. */
const MARGIN = 1e-10;

/**
 * The prices that the LP's duals put on routes.
 *
 * The reduced cost of a route is what it pays for its edges under the tariff, less the credit of its two stations. Their
 * credit is the sum of the duals of the cuts that separate them.
 */
export interface RouteDuals extends Tariff {
  readonly stationCount: number;
  /** A matrix that has, for each two stations, the sum of the duals of the cuts whose smaller side holds both. */
  readonly shared: Float64Array;
  /** The edges whose discount exceeds their price, and by how much. Routes pay nothing for them. */
  readonly bargains: { edge: number; gain: number }[];
}

/** The prices of these duals. `costWeight` is the weight of cost in the objective. */
export function toRouteDuals(
  rows: RouteRow[],
  duals: Float64Array,
  costWeight: number,
  stationCount: number,
  { edgeCount, cost: fullCost }: CompactGraph,
): RouteDuals {
  const shared = new Float64Array(stationCount * stationCount);
  const toll = new Float64Array(edgeCount);
  const firstCutToll = new Int32Array(edgeCount).fill(-1);
  const cutTolls: CutToll[] = [];
  const charge = (side: Uint8Array, edge: number, amount: number): void => {
    firstCutToll[edge] = cutTolls.push({ side, amount, next: firstCutToll[edge] }) - 1;
  };
  let rate = costWeight;
  let discount: Float64Array | undefined;
  for (const [index, { side, edge, failed, worth, rate: rowRate = 0 }] of rows.entries()) {
    const dual = duals[index];
    if (!(dual > 0)) continue;
    rate += dual * rowRate;
    if (worth) {
      discount ??= new Float64Array(edgeCount);
      for (let one = 0; one < edgeCount; one++) discount[one] += dual * worth[one] * (1 + MARGIN);
    }
    if (edge !== undefined && side) charge(side, edge, 2 * dual);
    else if (edge !== undefined) toll[edge] += dual;
    // The credit of a pair is less twice its entry in `shared`.
    rows[index].pairs?.forEach((others, station) => {
      for (let other = 0; other < stationCount; other++)
        shared[station * stationCount + other] -= (others[other] * dual * (1 + MARGIN)) / 2;
    });
    if (!side) continue;
    // A route through a node uses two of its edges.
    for (const other of failed ?? []) charge(side, other, dual / 2);
    const members: number[] = [];
    for (let station = 0; station < stationCount; station++) if (side[station]) members.push(station);
    for (const first of members) for (const second of members) shared[first * stationCount + second] += dual;
  }
  const cost = discount ? fullCost.slice() : fullCost;
  const bargains: RouteDuals["bargains"] = [];
  // A discount comes off an edge's cost first, and then off its toll.
  discount?.forEach((amount, edge) => {
    if (amount === 0) return;
    const rest = Math.max(0, amount - rate * cost[edge]);
    if (rest > toll[edge]) bargains.push({ edge, gain: rest - toll[edge] });
    cost[edge] = Math.max(0, cost[edge] - amount / rate);
    toll[edge] = Math.max(0, toll[edge] - rest);
  });
  return { rate, cost, toll, firstCutToll, cutTolls, stationCount, shared, bargains };
}

/** The sum of the duals of the cuts whose smaller side holds the station. */
export function cutDualsAt({ shared, stationCount }: RouteDuals, station: number): number {
  return shared[station * stationCount + station];
}

/** The sum of the duals of the cuts that separate two stations. */
export function creditOf(duals: RouteDuals, from: number, to: number): number {
  const both = duals.shared[from * duals.stationCount + to];
  return (cutDualsAt(duals, from) + cutDualsAt(duals, to)) * (1 + MARGIN) - 2 * both;
}
