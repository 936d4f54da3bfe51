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
import { HeadStarts, Tolls } from "./multipliers.js";
import type { Skeleton } from "./skeleton.js";
import { treeBound } from "./tree-bound.js";

/** From one round to the next, the price changes by a factor between these two. */
const LEAST_PRICE_FACTOR = 1.001;
const GREATEST_PRICE_FACTOR = 1.2;

/** The price of weight, the factor by which it last changed, and whether that was upwards. */
interface Price {
  value: number;
  factor: number;
  hasRisen?: boolean;
}

/** The price and the multipliers between rounds. A round calls `begin`, grows the moats, `evaluate`, and `improve`. */
export class MoatAscent {
  readonly scaled: ScaledInstance;
  readonly tolls: Tolls;
  #headStarts: HeadStarts;
  #price: Price;
  /** No answer needs more weight than this. */
  #enough: number;
  /** 1 at the sites that the last bound chose to serve. */
  chosen: Uint8Array = new Uint8Array(0);

  constructor(scaled: ScaledInstance, tolls = new Tolls(scaled.length)) {
    const { objective } = scaled.instance;
    this.scaled = scaled;
    this.tolls = tolls;
    this.#headStarts = new HeadStarts(scaled.sites.length);
    this.#price = { value: objective.kind === "prize" ? 1 : Infinity, factor: GREATEST_PRICE_FACTOR };
    this.#enough = objective.kind === "quota" ? objective.quota : total(scaled.weight);
  }

  /** An ascent on a skeleton of the graph. Its rounds move the price and the head starts of this one too. */
  on(skeleton: Skeleton): MoatAscent {
    const ascent = new MoatAscent(skeleton.scaled, this.tolls.gather(skeleton));
    ascent.#headStarts = this.#headStarts;
    ascent.#price = this.#price;
    ascent.#enough = this.#enough;
    return ascent;
  }

  /** The moats of the next round, yet to be grown. */
  begin(): Moats {
    const { weight, forced, unit } = this.scaled;
    const price = this.#price.value;
    const headStarts = this.#headStarts.values;
    const earliest = headStarts.reduce((a, b) => Math.max(a, b));
    // A moat is crossed twice, so a site's funds pay for a width of half their amount.
    return new Moats(this.scaled, {
      delay: headStarts.map((lead) => Math.floor(earliest - lead)),
      funds: weight.map((amount, site) => (forced[site] ? Infinity : Math.ceil((price * amount) / unit / 2))),
      toll: this.tolls.values,
      enough: this.#enough,
    });
  }

  /** Returns the bound that the grown moats prove for the scaled instance, and sets the next round's price. */
  evaluate(moats: Moats): number {
    const { scaled } = this;
    const { kind } = scaled.instance.objective;
    const value = moatValues(scaled, moats, this.tolls.values);
    const priced = this.#price.value < Infinity;
    // The first price to try is just under the current one, so that a cluster whose moats used up its funds is left out.
    const first = priced ? this.#price.value * (1 - 1e-6) : total(value) / total(scaled.weight) || 1;
    const { bound, price, underpriced, chosen } = treeBound(scaled, moats.tree, value, first);
    this.chosen = chosen;
    if (kind === "budget") this.#enough = Math.min(this.#enough, -bound);
    if (!priced) this.#price.value = price;
    else if (kind !== "prize") movePrice(this.#price, underpriced);
    return bound;
  }

  /** Adjusts the head starts and tolls of the next round, according to the paths along which these moats met. */
  improve(moats: Moats, step: number): void {
    const paths = traceMeetingPaths(this.scaled, moats);
    if (!paths.degree.some((degree) => degree > 0)) return;
    this.#headStarts.move(paths, step);
    this.tolls.move(paths, step);
  }
}

/** The step shrinks when the price changes direction, and grows while it keeps to one. */
function movePrice(price: Price, rises: boolean): void {
  const factor = price.factor ** (price.hasRisen === !rises ? 0.5 : 1.2);
  price.factor = Math.min(Math.max(factor, LEAST_PRICE_FACTOR), GREATEST_PRICE_FACTOR);
  price.hasRisen = rises;
  price.value *= rises ? price.factor : 1 / price.factor;
}
