/*
 * Cuts that say what it takes for one node to get its routes (Benders). Give each node a potential that rises from 0 at
 * that node to P at the root, and each unit of length a price. An edge is then *worth* the rise along it, less the price
 * of its length. Whatever the potentials, two routes of total length at most L use edges that are worth 2·P, less the price
 * of L, and less the rises within the nodes that they pass.
 *
 * The potentials come from the cheapest way to complete a fractional network. So no edge is worth more than it costs
 * unless it is built already, and a linear program cannot meet the cut by buying one short edge somewhere.
 */

import { dijkstra, type Instance, type Run, total } from "@biconnect/graph/kernel";
import { ringLimit } from "../model/short-rings.js";
import { type FlowPrices, PricedFlow } from "./priced-flow.js";

/** What a node must have: two routes, which are within the ring limit if it `isLimited`, and avoid the edges `closed`. */
export interface Need {
  readonly node: number;
  readonly isLimited?: boolean;
  readonly closed?: readonly number[];
}

/** Every core that meets the need has edges of this total `worth` at `least`. */
export interface FlowCut {
  readonly worth: Float32Array;
  readonly least: number;
  /** What a unit of worth stands for, in units of the surcharge. */
  readonly unit: number;
}

/** Built amounts are rounded to so many steps, since each different amount takes a search of its own. */
const STEPS = 12;
const MOST_TRIES = 3;
/** The first price of length for a node, as a share of its mean cost, and the factors by which that price moves. */
const LENGTH_PRICE = { first: 0.25, least: 1e-3, afterSuccess: 1.4, afterFailure: 3 };
/** This share of the root's potential covers the rounding of all sums, and of the worths to single precision. */
const MARGIN = 1e-6;

/** Finds the cuts of one rooted instance. */
export class FlowCuts {
  readonly #instance: Instance;
  readonly #run: Pick<Run, "spend">;
  readonly #flow: PricedFlow;
  readonly #length: Float64Array;
  readonly #limit: number;
  readonly #costPerLength: number;
  readonly #lengthPrices = new Map<number, number>();
  readonly #nearEnough = new Map<number, Uint8Array>();

  constructor(instance: Instance, run: Pick<Run, "spend">) {
    const { graph, rules } = instance;
    this.#instance = instance;
    this.#run = run;
    this.#flow = new PricedFlow(instance);
    this.#length = rules?.length ?? graph.cost;
    this.#limit = ringLimit(instance);
    this.#costPerLength = (total(graph.cost) || 1) / (total(this.#length) || 1);
  }

  /** About what it costs to shorten the ring of `node` by one unit. */
  lengthPrice(node: number): number {
    return this.#lengthPrices.get(node) ?? LENGTH_PRICE.first * this.#costPerLength;
  }

  /** A cut that the edges `built` are likely to violate, if one is found. `surcharge` is the price of building more. */
  find(need: Need, built: Float64Array, surcharge: Float64Array): FlowCut | undefined {
    const { node, isLimited } = need;
    const flow = this.#flow;
    const given = {
      built: built.map((amount) => Math.round(amount * STEPS) / STEPS),
      surcharge,
      length: this.lengthsFor(need),
    };
    let cut: FlowCut | undefined;
    for (let tries = isLimited ? MOST_TRIES : 1; tries > 0 && !cut; tries--) {
      const prices = { ...given, lengthPrice: isLimited ? this.lengthPrice(node) : 0 };
      const sent = flow.send(node, prices);
      if (!sent) break;
      const excess = isLimited ? sent.length - this.#limit : 0;
      if (excess <= 0 && sent.surcharge === 0) break;
      if (sent.surcharge + prices.lengthPrice * excess > 0) cut = this.#toCut(need, prices);
      const factor = LENGTH_PRICE[cut ? "afterSuccess" : "afterFailure"] ** Math.sign(excess);
      if (isLimited)
        this.#lengthPrices.set(node, Math.max(prices.lengthPrice * factor, LENGTH_PRICE.least * this.#costPerLength));
    }
    this.#run.spend(flow.work + 10 * built.length);
    flow.work = 0;
    return cut;
  }

  #toCut({ node, isLimited }: Need, { length, lengthPrice }: FlowPrices): FlowCut {
    const { graph, root, connectivity } = this.#instance;
    const potential = this.#flow.potentials();
    const top = potential[2 * root] - potential[2 * node + 1];
    let least = (2 - MARGIN) * top - (isLimited ? lengthPrice * this.#limit : 0);
    const mostPasses = connectivity === "edge" ? 2 : 1;
    for (let inner = 0; inner < graph.nodeCount; inner++) {
      if (inner !== node && inner !== root)
        least -= mostPasses * Math.max(0, potential[2 * inner + 1] - potential[2 * inner]);
    }
    const rise = (from: number, to: number): number =>
      from === root || to === node ? 0 : potential[2 * to] - potential[2 * from + 1];
    const worth = new Float32Array(graph.edgeCount);
    for (let edge = 0; edge < worth.length; edge++) {
      const [u, v] = [graph.source[edge], graph.target[edge]];
      const amount = Math.max(rise(u, v), rise(v, u)) - lengthPrice * length[edge];
      if (length[edge] < Infinity && amount > 1e-12 * top) worth[edge] = amount / top;
    }
    return { worth, least: least / top, unit: top };
  }

  /** The lengths of the edges that the routes of a need can use, and Infinity at the others. */
  lengthsFor({ node, isLimited, closed = [] }: Need): Float64Array {
    const length = this.#length.slice();
    for (const edge of closed) length[edge] = Infinity;
    if (!isLimited) return length;
    const isNear = this.#nearEnough.get(node) ?? this.#findNearEnough(node);
    this.#nearEnough.set(node, isNear);
    return length.map((value, edge) => (isNear[edge] ? value : Infinity));
  }

  /**
   * Marks the edges that a short ring through `node` may use. Its routes reach the root by different edges, so if one
   * ends as the shortest route does, the other does not.
   */
  #findNearEnough(node: number): Uint8Array {
    const { graph, root } = this.#instance;
    const { source, target } = graph;
    const fromNode = dijkstra(graph, [node], this.#length);
    const last = fromNode.parentEdge[root];
    const fromRoot = (isOpen: (edge: number) => boolean): Float64Array => {
      const isClosed = (edge: number): boolean => (source[edge] === root || target[edge] === root) && !isOpen(edge);
      return dijkstra(
        graph,
        [root],
        this.#length.map((value, edge) => (isClosed(edge) ? Infinity : value)),
      ).distance;
    };
    const ways = [fromRoot((edge) => edge === last), fromRoot((edge) => edge !== last)];
    const ringBy = (from: number, to: number): number =>
      fromNode.distance[from] + Math.min(ways[0][to] + ways[1][node], ways[1][to] + ways[0][node]);
    this.#run.spend(50 * graph.edgeCount);
    return Uint8Array.from(this.#length, (value, edge) => {
      const [u, v] = [source[edge], target[edge]];
      return Number(value + Math.min(ringBy(u, v), ringBy(v, u)) <= this.#limit);
    });
  }
}
