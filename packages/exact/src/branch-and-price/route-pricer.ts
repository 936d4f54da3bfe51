/*
 * Prices the columns of the program over routes (Dantzig and Wolfe). Between two stations, the route of least reduced cost
 * is a shortest path under the tolls of the duals, which are never negative.
 */

import { type CompactGraph, degree, type Run } from "@biconnect/graph/kernel";
import { creditOf, type RouteDuals } from "./route-duals.js";
import type { Route, RouteFinder } from "./route-finder.js";

/** What a search for routes of negative reduced cost has found. A route's gain is minus its reduced cost. */
export interface PricedRoutes {
  /** Routes of negative reduced cost. */
  readonly improving: Route[];
  /** The sum of their gains, which is a guess at how much they will lower the value. */
  readonly estimatedGain: number;
  /** A bound on what any network gains from all such routes, found or not. The LP's value less this is a true bound. */
  readonly mostGain: number;
}

/** Pairs that are unlikely to gain are searched, whatever the effort, while fewer routes than this are found. */
const FEW_ROUTES = 3;
const MOST_LOOSE_EDGES = 100;

/** Finds the routes that would lower the value of the program. */
export class RoutePricer {
  readonly #finder: RouteFinder;
  readonly #run: Run;
  readonly #cost: Float64Array;
  readonly #degrees: number[];
  /** For each pair of stations, how much the tolls added to the price of its best route when it was last searched. */
  readonly #surcharge: Float64Array;

  constructor(graph: CompactGraph, stations: number[], finder: RouteFinder, run: Run) {
    this.#run = run;
    this.#finder = finder;
    this.#cost = graph.cost;
    this.#degrees = stations.map((node) => degree(graph, node));
    this.#surcharge = new Float64Array(stations.length ** 2);
  }

  /**
   * Searches between the stations that `isOpen` marks. A route counts as improving if it gains more than `tolerance`.
   * Pairs that are unlikely to gain are searched last, until the searches have done `effort` work.
   */
  async price(prices: RouteDuals, isOpen: Float64Array, tolerance: number, effort: number): Promise<PricedRoutes> {
    const [finder, degrees, surcharge] = [this.#finder, this.#degrees, this.#surcharge];
    const count = degrees.length;
    if (effort === Infinity) await finder.measure(prices.cost);
    const pairs: { from: number; to: number; credit: number; best: number; likely: number }[] = [];
    for (let from = 0; from < count; from++) {
      for (let to = 0; to < from && isOpen[from]; to++) {
        const credit = creditOf(prices, from, to);
        const best = credit - prices.rate * finder.distance(from, to);
        if (best > 0 && isOpen[to]) pairs.push({ from, to, credit, best, likely: best - surcharge[from * count + to] });
      }
    }
    const improving: Route[] = [];
    const workLimit = finder.work + effort;
    let [estimatedGain, mostGain] = [0, 0];
    for (const { from, to, credit, best, likely } of pairs.sort((a, b) => b.likely - a.likely)) {
      // A pair that is not searched is taken to gain what it would with no tolls, which is never less than the truth.
      let gain = best;
      if (
        improving.length < (likely > 0 || finder.work < workLimit ? 30 + count / 2 : FEW_ROUTES) &&
        !this.#run.stopped
      ) {
        const found = finder.cheapest(from, to, prices, credit);
        gain = found ? credit - found.price : 0;
        surcharge[from * count + to] = found ? best - gain : 1.5 * best;
        if (found && gain > tolerance) {
          estimatedGain += gain;
          improving.push(found.route);
        }
        await this.#run.pause();
      }
      // Each edge at a station carries routes of total value 1 at most, so its degree limits how often this gain is
      // had.
      mostGain += gain * Math.min(degrees[from], degrees[to]);
    }
    // A network has each edge once at most.
    for (const [place, { edge, gain }] of prices.bargains.toSorted((a, b) => b.gain - a.gain).entries()) {
      estimatedGain += gain;
      mostGain += gain;
      if (gain > tolerance && place < MOST_LOOSE_EDGES)
        improving.push({ from: 0, to: 0, edges: new Set([edge]), cost: this.#cost[edge] });
    }
    return { improving, estimatedGain, mostGain: finder.isExactUnder(prices.cost) ? mostGain : Infinity };
  }
}
