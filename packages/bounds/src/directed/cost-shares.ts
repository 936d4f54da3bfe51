import { total } from "@biconnect/graph/kernel";
import type { ScaledInstance } from "../scaled-instance.js";

/** Products of a price and a weight stay below this, so that no sum of them overflows. */
const LARGEST_SUM = 1e300;

/**
 * Turns the sites' shares of the cost into a bound. A network costs at least the shares of the sites that it serves,
 * less a `discount`. Choosing sites is then a knapsack problem, which is relaxed by a price on weight.
 */
export class CostShares {
  readonly #scaled: ScaledInstance;
  readonly #share: Float64Array;
  readonly #discount: number;
  /** The sites that a network may leave out, by their share for each unit of weight. */
  readonly #cheapestFirst: number[];
  /** A sum over the sites is off by less than this fraction of its terms. */
  readonly #error: number;

  constructor(scaled: ScaledInstance, share: Float64Array, discount: number) {
    const { forced, weight } = scaled;
    this.#scaled = scaled;
    this.#share = share;
    this.#discount = discount;
    this.#error = 4 * Number.EPSILON * (share.length + 4);
    this.#cheapestFirst = [...share.keys()]
      .filter((site) => !forced[site])
      .sort((a, b) => share[a] / weight[a] - share[b] / weight[b]);
  }

  /** A bound on the score of every network that serves a site. */
  scoreBound(): number {
    const { instance, weight } = this.#scaled;
    const { objective } = instance;
    if (objective.kind === "quota") return this.#leastCost(objective.quota);
    if (objective.kind === "prize") return total(weight) * (1 - this.#error) - this.#mostProfit(1);
    const price = this.#priceAt((_, cost) => cost > objective.budget);
    return price > 0 ? -(objective.budget * (1 + this.#error) + this.#mostProfit(price)) / price : -Infinity;
  }

  /** The most that a network with this score or better can cost beyond the shares of its sites. */
  slack(score: number): number {
    const { objective } = this.#scaled.instance;
    if (objective.kind !== "budget") return score * (1 + this.#error) - this.scoreBound();
    return objective.budget * (1 + this.#error) - this.#leastCost(-score);
  }

  /** A bound on the cost of every network that serves this much weight. */
  #leastCost(weight: number): number {
    const price = this.#priceAt((reached) => reached >= weight);
    return price * weight * (1 - this.#error) - this.#mostProfit(price);
  }

  /**
   * Takes sites, cheapest for their weight first, until `isEnough`. Returns the last one's share per unit of weight.
   */
  #priceAt(isEnough: (weight: number, cost: number) => boolean): number {
    const { forced, weight } = this.#scaled;
    const forcedSites = [...forced.keys()].filter((site) => forced[site]);
    let reached = total(weight, forcedSites);
    let cost = total(this.#share, forcedSites) - this.#discount;
    let price = 0;
    for (const site of this.#cheapestFirst) {
      if (isEnough(reached, cost)) break;
      price = this.#share[site] / weight[site];
      reached += weight[site];
      cost += this.#share[site];
    }
    return price * total(weight) < LARGEST_SUM ? price : 0;
  }

  /** The greatest profit of any network, if weight sells at this price. It is overstated to allow for rounding. */
  #mostProfit(price: number): number {
    const { forced, weight } = this.#scaled;
    let profit = this.#discount * (1 + this.#error);
    this.#share.forEach((share, site) => {
      const gain = price * weight[site] * (1 + this.#error) - share * (1 - this.#error);
      if (gain > 0 || forced[site]) profit += gain;
    });
    return profit;
  }
}
