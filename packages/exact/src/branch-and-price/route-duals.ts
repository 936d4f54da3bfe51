import type { Tariff } from "./route-finder.js";
import type { RouteRow } from "./route-row.js";

/** Credits are overstated by this fraction, which covers the rounding of their sums and of the lengths of paths. */
const MARGIN = 1e-10;

/**
 * What the duals of the rows make of the routes. The reduced cost of a route is what it pays under the tariff of its
 * two sites, less their credit, which is the sum of the duals of the cuts between them.
 */
export class RouteDuals {
  /** What a route pays for each unit of cost. */
  readonly rate: number;
  readonly #siteCount: number;
  /** The duals of the cuts whose smaller side holds both of two sites, as a matrix. */
  readonly #shared: Float64Array;
  readonly #tollsNear: Float64Array;
  readonly #toll: Float64Array;
  readonly #failures: { side: Uint8Array; edge: number; toll: number }[] = [];

  /** `rate` is the weight of cost in the objective. */
  constructor(rows: RouteRow[], duals: Float64Array, rate: number, siteCount: number, edgeCount: number) {
    this.rate = rate;
    this.#siteCount = siteCount;
    const shared = new Float64Array(siteCount * siteCount);
    this.#shared = shared;
    this.#tollsNear = new Float64Array(siteCount);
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
      for (let site = 0; site < siteCount; site++) if (side[site]) members.push(site);
      if (edge !== undefined || failed) for (const site of members) this.#tollsNear[site] += dual / members.length;
      for (const first of members) for (const second of members) shared[first * siteCount + second] += dual;
    }
  }

  /** The sum of the duals of the cuts whose smaller side holds the site. */
  cutDualsAt(site: number): number {
    return this.#shared[site * this.#siteCount + site];
  }

  /** A guess at the tolls that routes pay near a site. */
  tollsNear(site: number): number {
    return this.#tollsNear[site];
  }

  credit(from: number, to: number): number {
    const [shared, count] = [this.#shared, this.#siteCount];
    return (shared[from * count + from] + shared[to * count + to]) * (1 + MARGIN) - 2 * shared[from * count + to];
  }

  /** Calls `use` with the tariff between two sites, which holds for that call only. */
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
