/**
 * The ring limit in the search: how a node is given two routes that meet it.
 *
 * The cheapest pair of disjoint routes within a limit on their length is NP-hard to find. The limit is therefore moved
 * into the prices, and its multiplier is found by the secant method of Handler and Zang, "A dual algorithm for the
 * constrained shortest path problem". The shortest pair is the last resort, so a node that can be protected always is.
 */
import { DisjointPaths } from "@biconnect/flow/kernel";
import { total, withinLimit } from "@biconnect/graph/kernel";
import type { CheapestRoutes } from "../moves/cheapest-route.js";
import type { Design } from "./design.js";

/** The most multipliers that are tried between the cheapest pair and the shortest. */
const MOST_MULTIPLIERS = 3;

/** Two disjoint routes, with what they would add to the cost and their total length. */
interface Pair {
  readonly paths: number[][];
  readonly cost: number;
  readonly length: number;
}

/** Finds pairs of disjoint routes at the prices of a route search. */
export class CheapestPairs {
  readonly #design: Design;
  readonly #routes: CheapestRoutes;
  readonly #paths: DisjointPaths;
  readonly #price: Float64Array;

  constructor(design: Design, routes: CheapestRoutes) {
    const { graph, connectivity } = design.instance;
    this.#design = design;
    this.#routes = routes;
    this.#paths = new DisjointPaths(graph, connectivity);
    this.#price = new Float64Array(graph.edgeCount);
  }

  /** Two cheap routes from `node` to the root that meet the ring limit, if there is one. `node` must have two that do. */
  toRoot(node: number, lengthPrice: number): number[][] {
    const { instance, rules } = this.#design;
    const limit = rules.maxRing ?? Infinity;
    const pairAt = (price: number): Pair => this.#measure(this.find(node, instance.root, price) as number[][]);
    let tooLong = pairAt(lengthPrice);
    if (withinLimit(tooLong.length, limit)) return tooLong.paths;
    let short = pairAt(Infinity);
    for (
      let tries = 0;
      tries < MOST_MULTIPLIERS && short.cost > tooLong.cost && short.length < tooLong.length;
      tries++
    ) {
      const pair = pairAt((short.cost - tooLong.cost) / (tooLong.length - short.length));
      if (pair.length >= tooLong.length || pair.cost >= short.cost) break;
      if (withinLimit(pair.length, limit)) short = pair;
      else tooLong = pair;
    }
    return short.paths;
  }

  /** The cheapest two routes from `node` to another node, or to those that are marked, whatever their length. */
  find(node: number, to: number | Uint8Array, lengthPrice: number): number[][] | undefined {
    const { length } = this.#design.rules;
    const routes = this.#routes;
    const price = lengthPrice === Infinity ? length : this.#price;
    if (price !== length) {
      for (let edge = 0; edge < price.length; edge++) price[edge] = routes.addedCost(edge) + lengthPrice * length[edge];
    }
    const paths = this.#paths;
    const found = typeof to === "number" ? paths.between(node, to, 2, price) : paths.toMarked(node, to, 2, price);
    routes.work += 200 + (price.length >> 1) + 5 * paths.work;
    return found?.paths;
  }

  #measure(paths: number[][]): Pair {
    const edges = paths[0].concat(paths[1]);
    const cost = edges.reduce((sum, edge) => sum + this.#routes.addedCost(edge), 0);
    return { paths, cost, length: total(this.#design.rules.length, edges) };
  }
}
