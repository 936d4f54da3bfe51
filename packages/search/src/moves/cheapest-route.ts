/**
 * Finds the cheapest route from one node to the nearest that a caller wants, by Dijkstra's algorithm. The price of an
 * edge is what building it would add, which is nothing if it is built already, plus a price for its length. Raising
 * that price is how the repairs meet a limit on length: it is the limit's Lagrangian multiplier.
 */
import { longestWithin, MinHeap, otherEnd } from "@biconnect/graph/kernel";
import type { RouteRules } from "../state/route-rules.js";
import type { SearchGraph } from "../state/search-graph.js";
import { Stack } from "../state/stack.js";
import type { WorkingNetwork } from "../state/working-network.js";
import { CostNoise } from "./cost-noise.js";

/** How one search prices and limits its routes. */
export interface RouteOptions {
  /** The price of a unit of length. */
  readonly lengthPrice: number;
  /**
   * A route is cut off where its length and the `rest` at its last node together pass the `limit`. A node keeps only its
   * cheapest route, so a dearer one within the limit may be missed.
   */
  readonly spurLimit?: { readonly limit: number; readonly rest: Float64Array };
  /** A risk group whose edges are not to be used. */
  readonly withoutGroup?: number;
  /** The fraction of their cost at which built edges count. Default: 0. */
  readonly builtShare?: number;
  /** Routes of this price or more are not followed. */
  readonly priceLimit?: number;
}

/** Prices edges for one network under design rules, and searches for routes at those prices. */
export class CheapestRoutes {
  work = 0;
  readonly noise = new CostNoise();
  readonly #searchGraph: SearchGraph;
  readonly #used: Uint8Array;
  readonly #heap: MinHeap;
  readonly #distance: Float64Array;
  readonly #length: Float64Array;
  readonly #via: Int32Array;
  readonly #reached = new Stack();

  constructor(network: WorkingNetwork) {
    const { nodeCount } = network.searchGraph.graph;
    this.#searchGraph = network.searchGraph;
    this.#used = network.used;
    this.#heap = new MinHeap(nodeCount);
    this.#distance = new Float64Array(nodeCount).fill(Infinity);
    this.#length = new Float64Array(nodeCount);
    this.#via = new Int32Array(nodeCount);
  }

  /** What building `edge` would add, as the current move sees it. */
  addedCost(edge: number): number {
    return this.#used[edge] ? 0 : this.#searchGraph.graph.cost[edge] * this.noise.factor(edge);
  }

  /** The edges, in order from `start`, of the route to the nearest wanted node. That may be `start` itself. */
  find(start: number, wanted: (node: number) => boolean, options: RouteOptions): number[] | undefined {
    const { graph } = this.#searchGraph;
    const end = this.nearest(start, wanted, options);
    if (end < 0) return undefined;
    const route: number[] = [];
    for (let node = end; node !== start; node = otherEnd(graph, this.#via[node], node)) route.push(this.#via[node]);
    return route.reverse();
  }

  /** The nearest wanted node, or -1. `wanted` is asked about each node once, in order of distance. */
  nearest(start: number, wanted: (node: number) => boolean, options: RouteOptions): number {
    const { lengthPrice, spurLimit, withoutGroup = -1, builtShare = 0, priceLimit = Infinity } = options;
    const searchGraph = this.#searchGraph;
    const rules = searchGraph.rules as RouteRules;
    const { groupsOf } = rules;
    const { firstArc, arcHead, arcEdge, cost } = searchGraph.graph;
    const maxLength = longestWithin(spurLimit?.limit ?? Infinity);
    const heap = this.#heap;
    const distance = this.#distance;
    const reached = this.#reached;
    while (reached.size > 0) distance[reached.pop()] = Infinity;
    heap.clear();
    distance[start] = this.#length[start] = 0;
    reached.push(start);
    heap.push(start, 0);
    while (heap.size > 0) {
      const node = heap.pop();
      if (wanted(node)) return node;
      this.work += 8 + 2 * (firstArc[node + 1] - firstArc[node]);
      for (let arc = firstArc[node]; arc < firstArc[node + 1]; arc++) {
        const head = arcHead[arc];
        const edge = arcEdge[arc];
        if (distance[head] <= distance[node]) continue;
        const length = this.#length[node] + rules.length[edge];
        if (spurLimit && length + spurLimit.rest[head] > maxLength) continue;
        if (withoutGroup >= 0 && groupsOf[edge].includes(withoutGroup)) continue;
        const added = this.#used[edge] ? builtShare * cost[edge] : this.addedCost(edge);
        const through = distance[node] + added + lengthPrice * rules.length[edge];
        if (through >= distance[head] || through >= priceLimit) continue;
        if (distance[head] === Infinity) reached.push(head);
        distance[head] = through;
        this.#length[head] = length;
        this.#via[head] = edge;
        heap.push(head, through);
      }
    }
    return -1;
  }
}
