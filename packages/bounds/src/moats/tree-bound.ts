/*
 * Reads a lower bound off grown moats: no network costs less than the cheapest choice of sites (site-choices.ts).
 *
 * To find that choice under a quota or a budget is a knapsack problem, so the constraint is relaxed by a price on
 * weight. Any price gives a true bound on the choices that have one apex. Several prices are tried, each apex keeps its
 * highest bound, and the result is the least of those. An apex that is too light for the quota is not counted at all,
 * which makes this stronger than one linear program over the whole tree.
 */

import type { ScaledInstance } from "../scaled-instance.js";
import type { MoatTree } from "./moat-tree.js";
import { SiteChoices } from "./site-choices.js";

/** A bound on the score of every network that serves a site, within the scaled instance. */
export interface TreeBound {
  readonly bound: number;
  /** The price of a unit of weight at which the search for the best one ended. */
  readonly price: number;
  /** Whether a price above the first that was tried would have been better. */
  readonly underpriced: boolean;
  /** 1 at the sites of the best choice at the first price. */
  readonly chosen: Uint8Array;
}

/** The search for the best price tries this many. */
const ROUNDS = 14;
const LARGEST_SUM = 1e305;

/** `value` is what it costs to cross each moat, and `firstPrice` is where the search for the best price starts. */
export function treeBound(scaled: ScaledInstance, tree: MoatTree, value: Float64Array, firstPrice: number): TreeBound {
  const { objective } = scaled.instance;
  const choices = new SiteChoices(scaled, tree, value);
  const { inside, outside, cost, leftOut } = choices;
  // Sums of at most `tree.size` terms, none negative, are off by less than this fraction.
  const error = 4 * Number.EPSILON * (tree.size + 4);
  const quota = objective.kind === "quota" ? objective.quota : 0;
  const apexes = choices.apexes(quota * (1 - error));
  /** The Lagrangian bound at this price, on the score of the choices that have this apex. */
  const scoreOf = (apex: number, price: number): number => {
    const priced = (cost[apex] + price * leftOut[apex]) * (1 - error);
    const weight = inside[apex] * (1 + error);
    if (objective.kind === "quota") return priced - price * (weight - quota * (1 - error));
    if (objective.kind === "prize") return priced + outside[apex] * (1 - error);
    const excess = priced - objective.budget * (1 + error);
    return price > 0 ? excess / price - weight : excess > 0 ? Infinity : -weight;
  };

  const best = new Float64Array(tree.size).fill(-Infinity);
  /**
   * Raises the bound of each apex to what this price proves for it. Returns the apex whose bound is now the lowest,
   * since that one decides the result and the next price should suit it.
   */
  const attempt = (price: number): number => {
    choices.choose(price);
    let weakest = apexes[0];
    for (const apex of apexes) {
      const score = scoreOf(apex, price);
      if (score > best[apex]) best[apex] = score;
      if (best[apex] < best[weakest]) weakest = apex;
    }
    return weakest;
  };
  let weakest = attempt(objective.kind === "prize" ? 1 : 0);
  if (objective.kind === "prize") {
    return { bound: best[weakest], price: 1, underpriced: false, chosen: choices.sitesOf(weakest) };
  }

  // The price moves by a fixed factor until it overshoots, and from then on by bisection.
  let price = firstPrice;
  let factor = 4;
  const rises: boolean[] = [];
  let chosen: Uint8Array | undefined;
  while (rises.length < ROUNDS && price * inside[tree.size - 1] < LARGEST_SUM) {
    weakest = attempt(price);
    chosen ??= choices.sitesOf(weakest);
    const rise =
      objective.kind === "quota" ? inside[weakest] - leftOut[weakest] < quota : cost[weakest] <= objective.budget;
    rises.push(rise);
    if (rises.includes(!rise)) factor = Math.sqrt(factor);
    price *= rise ? factor : 1 / factor;
  }
  return { bound: best[weakest], price, underpriced: rises[0] === true, chosen: chosen ?? choices.sitesOf(weakest) };
}
