/*
 * Dual ascent on the cut relaxation, in rounds. Each round grows moats, reads a bound off them, and adjusts the next.
 *
 * The *price* of weight sets the sites' funds. With prizes it is 1. Otherwise the first round has no limit on funds,
 * and then the price follows the value at which the cluster that gains most just meets the quota or the budget.
 */

import { total } from "@biconnect/graph/kernel";
import type { ScaledInstance } from "../scaled-instance.js";
import { treeBound } from "./choose-sites.js";
import { traceLinks } from "./links.js";
import { moatValues } from "./moat-values.js";
import { Moats } from "./moats.js";
import { Multipliers } from "./multipliers.js";

const LEAST_PRICE_FACTOR = 1.005;
const GREATEST_PRICE_FACTOR = 1.2;

/** The state that is carried from one round to the next. */
export class MoatAscent {
  readonly #scaled: ScaledInstance;
  readonly #multipliers: Multipliers;
  #price: number;
  #priceFactor = GREATEST_PRICE_FACTOR;
  #priceRose: boolean | undefined;
  /** No answer needs more weight than this. */
  #enough: number;
  /** 1 at the sites that the last bound chose to serve. */
  chosen: Uint8Array = new Uint8Array(0);

  constructor(scaled: ScaledInstance) {
    const { objective } = scaled.instance;
    this.#scaled = scaled;
    this.#multipliers = new Multipliers(scaled);
    this.#price = objective.kind === "prize" ? 1 : Infinity;
    this.#enough = objective.kind === "quota" ? objective.quota : total(scaled.weight);
  }

  /** The moats of the next round, yet to be grown. */
  begin(): Moats {
    const { weight, forced, unit } = this.#scaled;
    const { headStart, toll } = this.#multipliers;
    const earliest = headStart.reduce((a, b) => Math.max(a, b));
    return new Moats(this.#scaled, {
      delay: headStart.map((lead) => Math.floor(earliest - lead)),
      funds: weight.map((amount, site) => (forced[site] ? Infinity : Math.ceil((this.#price * amount) / unit / 2))),
      toll,
      enough: this.#enough,
    });
  }

  /** The bound that grown moats prove, within the scaled instance. Moves the price. */
  evaluate(moats: Moats): number {
    const scaled = this.#scaled;
    const { kind } = scaled.instance.objective;
    const value = moatValues(scaled, moats, this.#multipliers.toll);
    const priced = this.#price < Infinity;
    // The first price to try is just under the current one, so that a cluster whose moats used up its funds is left out.
    const first = priced ? this.#price * (1 - 1e-6) : total(value) / total(scaled.weight) || 1;
    const { bound, price, underpriced, chosen } = treeBound(scaled, moats.tree, value, first);
    this.chosen = chosen;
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
    this.#multipliers.move(traceLinks(this.#scaled, moats), step);
  }
}
