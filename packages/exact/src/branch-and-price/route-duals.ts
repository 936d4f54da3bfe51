import type { Tariff } from "./route-finder.js";
import type { RouteRow } from "./route-row.js";

/** Credits are overstated by this fraction, which covers the rounding of their sums and of the lengths of paths. */
const MARGIN = 1e-10;

/**
 * The prices that the LP's duals put on routes.
 *
 * The reduced cost of a route is what it pays for its edges, under the tariff between its two stations, less the credit
 * of those two. Their credit is the sum of the duals of the cuts that separate them.
 */
export class RouteDuals {
  /** What a route pays for each unit of cost. */
  readonly rate: number;
  readonly #stationCount: number;
  /** A matrix that has, for each two stations, the sum of the duals of the cuts whose smaller side holds both. */
  readonly #shared: Float64Array;
  readonly #tollsNear: Float64Array;
  readonly #toll: Float64Array;
  readonly #failures: { side: Uint8Array; edge: number; toll: number }[] = [];

  /** `rate` is the weight of cost in the objective. */
  constructor(rows: RouteRow[], duals: Float64Array, rate: number, stationCount: number, edgeCount: number) {
    this.rate = rate;
    this.#stationCount = stationCount;
    const shared = new Float64Array(stationCount * stationCount);
    this.#shared = shared;
    this.#tollsNear = new Float64Array(stationCount);
    this.#toll = new Float64Array(edgeCount);
    for (const [index, { side, edge, failed, rate: rowRate = 0 }] of rows.entries()) {
      const dual = duals[index];
      if (!(dual > 0)) continue;
      this.rate += dual * rowRate;
      if (edge !== undefined && side) this.#failures.push({ side, edge, toll: 2 * dual });
      else if (edge !== undefined) this.#toll[edge] += dual;
      if (!side) continue;
      // A route through a node uses two of its edges.
      for (const other of failed ?? []) this.#failures.push({ side, edge: other, toll: dual / 2 });
      const members: number[] = [];
      for (let station = 0; station < stationCount; station++) if (side[station]) members.push(station);
      if (edge !== undefined || failed)
        for (const station of members) this.#tollsNear[station] += dual / members.length;
      for (const first of members) for (const second of members) shared[first * stationCount + second] += dual;
    }
  }

  /** The sum of the duals of the cuts whose smaller side holds the station. */
  cutDualsAt(station: number): number {
    return this.#shared[station * this.#stationCount + station];
  }

  /** A guess at the tolls that routes pay near a station. */
  tollsNear(station: number): number {
    return this.#tollsNear[station];
  }

  credit(from: number, to: number): number {
    const [shared, count] = [this.#shared, this.#stationCount];
    return (shared[from * count + from] + shared[to * count + to]) * (1 + MARGIN) - 2 * shared[from * count + to];
  }

  /**
   * Calls `use` with the tariff between two stations. The tariff's array is shared, so it is valid for that call only.
   */
  withTariff<T>(from: number, to: number, use: (tariff: Tariff) => T): T {
    const toll = this.#toll;
    const crossed = this.#failures.filter(({ side }) => side[from] !== side[to]);
    const before = crossed.map(({ edge }) => toll[edge]);
    for (const failure of crossed) toll[failure.edge] += failure.toll;
    const result = use({ rate: this.rate, toll });
    for (const [index, { edge }] of crossed.entries()) toll[edge] = before[index];
    return result;
  }
}
