/*
 * A lower bound from moats, improved in rounds. docs/bounds.md introduces the method and its words.
 *
 * A *moat* is a band around a set of sites. A network with sites on both sides must cross it twice, so the widths of
 * the moats that it crosses bound its cost. Each round grows moats, finds the choice of sites that crosses the least,
 * and adjusts how the next round's moats will grow.
 *
 * A site that a network may leave out grows its moat only while its *funds* last, which are its weight times the
 * *price* of weight. With prizes the price is 1. Otherwise the first round has no limit on funds. After that the price
 * rises when the best choice has too little weight for the quota, or has budget to spare, and otherwise it falls.
 */

import { total } from "@biconnect/graph/kernel";
import type { ScaledInstance } from "../scaled-instance.js";
import { traceMeetingPaths } from "./meeting-paths.js";
import { moatValues } from "./moat-values.js";
import { Moats } from "./moats.js";
import { Multipliers } from "./multipliers.js";
import { treeBound } from "./tree-bound.js";

/** From one round to the next, the price changes by a factor between these two. */
const LEAST_PRICE_FACTOR = 1.005;
const GREATEST_PRICE_FACTOR = 1.2;

/** The price and the multipliers between rounds. A round calls `begin`, grows the moats, `evaluate`, and `improve`. */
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
    // A moat is crossed twice, so a site's funds pay for a width of half their amount.
    return new Moats(this.#scaled, {
      delay: headStart.map((lead) => Math.floor(earliest - lead)),
      funds: weight.map((amount, site) => (forced[site] ? Infinity : Math.ceil((this.#price * amount) / unit / 2))),
      toll,
      enough: this.#enough,
    });
  }

  /** Returns the bound that the grown moats prove for the scaled instance, and sets the next round's price. */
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
      // The step shrinks when the price changes direction, and grows while it keeps to one.
      const factor = this.#priceFactor ** (this.#priceRose === !underpriced ? 0.5 : 1.2);
      this.#priceFactor = Math.min(Math.max(factor, LEAST_PRICE_FACTOR), GREATEST_PRICE_FACTOR);
      this.#priceRose = underpriced;
      this.#price *= underpriced ? this.#priceFactor : 1 / this.#priceFactor;
    }
    return bound;
  }

  /** Adjusts the head starts and tolls of the next round, according to the paths along which these moats met. */
  improve(moats: Moats, step: number): void {
    this.#multipliers.move(traceMeetingPaths(this.#scaled, moats), step);
  }
}
