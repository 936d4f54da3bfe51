import { total } from "@biconnect/graph/kernel";
import { traceLinks } from "./links.js";
import { moatValues } from "./moat-values.js";
import { Moats } from "./moats.js";
import { Multipliers } from "./multipliers.js";
import type { Terrain } from "./terrain.js";
import { treeBound } from "./tree-bound.js";

const LEAST_PRICE_FACTOR = 1.005;
const GREATEST_PRICE_FACTOR = 1.2;

/**
 * Dual ascent on the cut relaxation, in rounds. Each round grows moats, reads a bound off them, and adjusts the next.
 *
 * The *price* of weight sets the sites' funds. With prizes it is 1. Otherwise the first round has no limit on funds,
 * and then the price follows the value at which the cluster that gains most just meets the quota or the budget.
 */
export class Ascent {
  readonly #terrain: Terrain;
  readonly #multipliers: Multipliers;
  #price: number;
  #priceFactor = GREATEST_PRICE_FACTOR;
  #priceRose: boolean | undefined;
  /** No answer needs more weight than this. */
  #enough: number;

  constructor(terrain: Terrain) {
    const { objective } = terrain.instance;
    this.#terrain = terrain;
    this.#multipliers = new Multipliers(terrain);
    this.#price = objective.kind === "prize" ? 1 : Infinity;
    this.#enough = objective.kind === "quota" ? objective.quota : total(terrain.weight);
  }

  /** The moats of the next round, yet to be grown. */
  begin(): Moats {
    const { weight, forced, unit } = this.#terrain;
    const { headStart, toll } = this.#multipliers;
    const earliest = headStart.reduce((a, b) => Math.max(a, b));
    return new Moats(this.#terrain, {
      delay: headStart.map((lead) => Math.floor(earliest - lead)),
      funds: weight.map((amount, site) => (forced[site] ? Infinity : Math.ceil((this.#price * amount) / unit / 2))),
      toll,
      enough: this.#enough,
    });
  }

  /** The bound that grown moats prove, within the terrain. Moves the price. */
  evaluate(moats: Moats): number {
    const terrain = this.#terrain;
    const { kind } = terrain.instance.objective;
    const value = moatValues(terrain, moats, this.#multipliers.toll);
    const priced = this.#price < Infinity;
    // Just under the price, so that a cluster whose moats used up its funds is left out.
    const first = priced ? this.#price * (1 - 1e-6) : total(value) / total(terrain.weight) || 1;
    const { bound, price, underpriced } = treeBound(terrain, moats.tree, value, first);
    if (kind === "budget") this.#enough = Math.min(this.#enough, -bound);
    if (!priced) this.#price = price;
    else if (kind !== "prize") {
      const factor = this.#priceFactor ** (this.#priceRose === !underpriced ? 0.5 : 1.2);
      this.#priceFactor = Math.min(Math.max(factor, LEAST_PRICE_FACTOR), GREATEST_PRICE_FACTOR);
      this.#priceRose = underpriced;
      this.#price *= underpriced ? this.#priceFactor : 1 / this.#priceFactor;
    }
    return bound;
  }

  /** Moves the multipliers by what grown moats show. */
  improve(moats: Moats, step: number): void {
    this.#multipliers.move(traceLinks(this.#terrain, moats), step);
  }
}
