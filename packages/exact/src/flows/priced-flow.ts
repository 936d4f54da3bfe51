/*
 * The cheapest way to send two routes' worth of flow from a node to the root, when part of each edge is already built
 * and the rest must be paid for. It is found by successive shortest paths (Busacker and Gowen), and what is wanted of it
 * is the dual solution: a potential on each node.
 *
 * Node v is split into an entry 2v and an exit 2v + 1. Edge e gives the *links* 2e and 2e + 1, one for each direction,
 * and the links from the entries to the exits follow those.
 */

import { buildGraph, type CompactGraph, type Instance, MinHeap } from "@biconnect/graph/kernel";

/** What a flow pays. All arrays are by edge. */
export interface FlowPrices {
  /** How much of each edge is built. */
  readonly built: Float64Array;
  /** What a unit of flow pays beyond that. */
  readonly surcharge: Float64Array;
  /** Infinity at an edge that the flow may not use. */
  readonly length: Float64Array;
  /** What each unit of flow pays for a unit of length. */
  readonly lengthPrice: number;
}

const EMPTY = 1e-6;
const FORWARDS = 1;
const BACKWARDS = -1;

/** Sends one flow after another on the same graph. */
export class PricedFlow {
  /** The work done so far, which the caller may reset. */
  work = 0;
  readonly #edgeCount: number;
  readonly #links: CompactGraph;
  readonly #price: Float64Array;
  readonly #surcharge: Float64Array;
  readonly #built: Float64Array;
  readonly #capacity: Float64Array;
  readonly #flow: Float64Array;
  readonly #potential: Float64Array;
  readonly #distance: Float64Array;
  readonly #via: Int32Array;
  readonly #heap: MinHeap;
  readonly #goal: number;
  #start = -1;
  #reached: number[] = [];

  constructor({ graph, root, connectivity }: Pick<Instance, "graph" | "root" | "connectivity">) {
    const { nodeCount, edgeCount, source, target } = graph;
    const [tails, heads]: number[][] = [[], []];
    for (let edge = 0; edge < edgeCount; edge++) {
      tails.push(2 * source[edge] + 1, 2 * target[edge] + 1);
      heads.push(2 * target[edge], 2 * source[edge]);
    }
    for (let node = 0; node < nodeCount; node++) {
      tails.push(2 * node);
      heads.push(2 * node + 1);
    }
    this.#edgeCount = edgeCount;
    this.#goal = 2 * root;
    this.#links = buildGraph(2 * nodeCount, tails, heads, []);
    this.#price = new Float64Array(tails.length);
    this.#surcharge = new Float64Array(tails.length);
    this.#flow = new Float64Array(tails.length);
    this.#capacity = new Float64Array(tails.length).fill(connectivity === "edge" ? 2 : 1);
    this.#built = this.#capacity.slice();
    this.#potential = new Float64Array(2 * nodeCount);
    this.#distance = new Float64Array(2 * nodeCount).fill(Infinity);
    this.#via = new Int32Array(2 * nodeCount);
    this.#heap = new MinHeap(2 * nodeCount);
  }

  /**
   * Sends two units from `node`, with at most one on any edge, and on any node that may fail. Returns the
   * flow's total length and surcharge, or undefined if it does not fit.
   */
  send(node: number, prices: FlowPrices): { length: number; surcharge: number } | undefined {
    const [potential, distance, flow] = [this.#potential, this.#distance, this.#flow];
    this.#load(prices);
    this.#start = 2 * node + 1;
    // Each search leaves potentials that lead a search from the other end almost straight to its goal.
    for (let left = 2, direction = BACKWARDS; left > 100 * EMPTY; direction = -direction) {
      const [from, to] = direction === FORWARDS ? [this.#start, this.#goal] : [this.#goal, this.#start];
      this.#search([from], direction, to);
      if (distance[to] === Infinity) return undefined;
      for (const at of this.#reached) potential[at] += direction * Math.min(distance[at] - distance[to], 0);
      left -= this.#augment(from, to, direction, left);
    }
    let [length, surcharge] = [0, 0];
    for (let link = 0; link < 2 * this.#edgeCount; link++) {
      if (flow[link] < EMPTY) continue;
      length += flow[link] * prices.length[link >> 1];
      surcharge += Math.max(0, flow[link] - this.#built[link]) * this.#surcharge[link];
    }
    return { length, surcharge };
  }

  /**
   * An optimal potential of each entry and exit for the last flow, which rises from 0 at the sender to the root. It is
   * the mean of the highest and the lowest, so it stays level along edges that lead nowhere useful.
   */
  potentials(): Float64Array {
    const [potential, distance, ends] = [this.#potential, this.#distance, [this.#start, this.#goal]];
    const bottom = potential[this.#start];
    const top = potential[this.#goal] - bottom;
    const mean = potential.map((value) => value - bottom);
    for (const direction of [FORWARDS, BACKWARDS]) {
      this.#search(ends, direction);
      for (let at = 0; at < mean.length; at++) mean[at] += (direction * Math.min(distance[at], 4 * top)) / 2;
    }
    return mean.map((value) => Math.max(0, Math.min(value, top)));
  }

  #load({ built, surcharge, length, lengthPrice }: FlowPrices): void {
    for (let link = 0; link < 2 * this.#edgeCount; link++) {
      const edge = link >> 1;
      this.#capacity[link] = length[edge] < Infinity ? 1 : 0;
      this.#price[link] = lengthPrice * length[edge];
      this.#surcharge[link] = surcharge[edge];
      this.#built[link] = Math.min(built[edge], 1);
    }
    this.#flow.fill(0);
    this.#potential.fill(0);
    this.work += 3 * this.#edgeCount;
  }

  /** Adds as much as fits, up to `most` and with no change of price, along the path of the last search. */
  #augment(from: number, to: number, direction: number, most: number): number {
    const { source, target } = this.#links;
    const [flow, built] = [this.#flow, this.#built];
    const steps: [link: number, sign: number][] = [];
    let amount = most;
    for (let at = to; at !== from; at ^= source[this.#via[at]] ^ target[this.#via[at]]) {
      const link = this.#via[at];
      const sign = target[link] === at ? direction : -direction;
      const beyond = flow[link] - built[link];
      const room = sign > 0 ? this.#capacity[link] - flow[link] : flow[link];
      amount = Math.min(amount, sign * beyond < -EMPTY ? Math.abs(beyond) : room);
      steps.push([link, sign]);
    }
    for (const [link, sign] of steps) flow[link] += sign * amount;
    return amount;
  }

  /** Dijkstra's algorithm under reduced prices, along or against the ways in which the flow can change. */
  #search(sources: number[], direction: number, goal = -1): void {
    const { firstArc, arcHead, arcEdge, source } = this.#links;
    const [price, surcharge, built, capacity] = [this.#price, this.#surcharge, this.#built, this.#capacity];
    const [flow, heap, distance, potential] = [this.#flow, this.#heap, this.#distance, this.#potential];
    for (const at of this.#reached) distance[at] = Infinity;
    const reached = [...sources];
    this.#reached = reached;
    for (const at of sources) {
      distance[at] = 0;
      heap.push(at, 0);
    }
    while (heap.size > 0) {
      const at = heap.pop();
      if (at === goal) break;
      for (let arc = firstArc[at]; arc < firstArc[at + 1]; arc++) {
        const link = arcEdge[arc];
        const amount = flow[link];
        let step: number;
        if ((source[link] === at) === (direction === FORWARDS)) {
          if (amount > capacity[link] - EMPTY) continue;
          step = price[link] + (amount < built[link] - EMPTY ? 0 : surcharge[link]);
        } else {
          if (amount < EMPTY) continue;
          step = -price[link] - (amount > built[link] + EMPTY ? surcharge[link] : 0);
        }
        const head = arcHead[arc];
        const through = distance[at] + Math.max(0, step + direction * (potential[at] - potential[head]));
        if (through >= distance[head]) continue;
        if (distance[head] === Infinity) reached.push(head);
        distance[head] = through;
        this.#via[head] = link;
        heap.push(head, through);
      }
    }
    heap.clear();
    this.work += 12 * reached.length;
  }
}
