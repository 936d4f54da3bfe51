/**
 * Solves the problem on the tree of moats, where a choice of sites costs the value of every moat that separates it.
 *
 * For each cluster that could be the least to hold the choice, its *apex*, dynamic programming finds the least cost
 * plus priced weight left out. A quota or a budget is relaxed by that price, and each apex keeps its own best price:
 * so a cluster too light for the quota proves nothing against the bound, as it would in a linear program.
 */

import type { ScaledInstance } from "../scaled-instance.js";
import { Choices } from "./choices.js";
import type { MoatTree } from "./moat-tree.js";

/** A bound on the score of every network that serves a site, within the scaled instance. */
export interface TreeBound {
  readonly bound: number;
  /** The price of a unit of weight at which the search for the best one ended. */
  readonly price: number;
  /** Whether a price above the first that was tried would have been better. */
  readonly underpriced: boolean;
  /** 1 at the sites of a choice that comes close to the bound. */
  readonly chosen: Uint8Array;
}

/** The search for the best price tries this many. */
const ROUNDS = 14;
const LARGEST_SUM = 1e305;

/** `value` is what it costs to cross each moat, and `firstPrice` is where the search for the best price starts. */
export function treeBound(scaled: ScaledInstance, tree: MoatTree, value: Float64Array, firstPrice: number): TreeBound {
  const { objective } = scaled.instance;
  const choices = new Choices(scaled, tree, value);
  const { inside, outside, cost, leftOut } = choices;
  // Sums of at most `tree.size` terms, none negative, are off by less than this fraction.
  const error = 4 * Number.EPSILON * (tree.size + 4);
  const quota = objective.kind === "quota" ? objective.quota : 0;
  const apexes = choices.apexes(quota * (1 - error));
  const scoreOf = (apex: number, price: number): number => {
    const priced = (cost[apex] + price * leftOut[apex]) * (1 - error);
    const weight = inside[apex] * (1 + error);
    if (objective.kind === "quota") return priced - price * (weight - quota * (1 - error));
    if (objective.kind === "prize") return priced + outside[apex] * (1 - error);
    const excess = priced - objective.budget * (1 + error);
    return price > 0 ? excess / price - weight : excess > 0 ? Infinity : -weight;
  };

  const best = new Float64Array(tree.size).fill(-Infinity);
  /** Tries a price, and returns the apex that then has the least bound. */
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

  let price = firstPrice;
  let factor = 4;
  const rises: boolean[] = [];
  while (rises.length < ROUNDS && price * inside[tree.size - 1] < LARGEST_SUM) {
    weakest = attempt(price);
    const rise =
      objective.kind === "quota" ? inside[weakest] - leftOut[weakest] < quota : cost[weakest] <= objective.budget;
    rises.push(rise);
    if (rises.includes(!rise)) factor = Math.sqrt(factor);
    price *= rise ? factor : 1 / factor;
  }
  return { bound: best[weakest], price, underpriced: rises[0] === true, chosen: choices.sitesOf(weakest) };
}
