import { type CompactGraph, MinHeap, otherEnd } from "@biconnect/graph/kernel";
import { type Tariff, tollOf } from "./tariff.js";

/** One end of the walks that are sought. */
export interface WalkEnd {
  readonly station: number;
  readonly node: number;
  /** A lower bound on the cost of a walk from this end to each node. */
  readonly distance: Float64Array;
}

/** Slightly overstating the distance that is left makes a sweep follow one of many equal paths to its end. */
const TIE_BREAK = 1 + 1e-12;

/**
 * Dijkstra's search from one end of a walk, which passes no station. Its order is that of a two-way A* (Ikeda and
 * others): half the distance that is left is added to a node's price, and half the distance covered is taken off. The
 * keys that a node has in the sweeps from both ends therefore add up to the price of the cheapest walk through it.
 */
export class Sweep {
  /** The least price found of a path to each node. */
  readonly label: Float64Array;
  /** The nodes that have a label. */
  reached: number[] = [];
  readonly heap: MinHeap;
  /** The cheapest walk found that joins this sweep to the opposite one, and a node at which it does. */
  meetingPrice = Infinity;
  meetingNode = -1;
  readonly #graph: CompactGraph;
  readonly #isStation: Uint8Array;
  readonly #lastEdge: Int32Array;
  #walk!: { start: WalkEnd; goal: WalkEnd; tariff: Tariff; limit: number };

  constructor(graph: CompactGraph, isStation: Uint8Array) {
    this.#graph = graph;
    this.#isStation = isStation;
    this.heap = new MinHeap(graph.nodeCount);
    this.label = new Float64Array(graph.nodeCount).fill(Infinity);
    this.#lastEdge = new Int32Array(graph.nodeCount);
  }

  /** Starts afresh. A node is left out if every walk through it to `goal` must pay more than `limit`. */
  begin(start: WalkEnd, goal: WalkEnd, tariff: Tariff, limit: number): void {
    for (const node of this.reached) this.label[node] = Infinity;
    this.heap.clear();
    this.#walk = { start, goal, tariff, limit };
    this.reached = [start.node];
    this.label[start.node] = 0;
    this.meetingPrice = Infinity;
    this.heap.push(start.node, (tariff.rate * goal.distance[start.node] * TIE_BREAK) / 2);
  }

  /** Settles the next node. `opposite` has the labels of the sweep from the other end. */
  step(opposite?: Float64Array): void {
    const { firstArc, arcHead, arcEdge } = this.#graph;
    const { start, goal, tariff, limit } = this.#walk;
    const { heap, label } = this;
    const { rate, cost } = tariff;
    const node = heap.pop();
    for (let arc = firstArc[node]; arc < firstArc[node + 1]; arc++) {
      const head = arcHead[arc];
      const edge = arcEdge[arc];
      let paid = label[node] + rate * cost[edge];
      if (paid >= label[head]) continue;
      paid += tollOf(tariff, edge, start.station, goal.station);
      const left = rate * goal.distance[head];
      if (paid >= label[head] || !(paid + left <= limit)) continue;
      if (label[head] === Infinity) this.reached.push(head);
      label[head] = paid;
      this.#lastEdge[head] = edge;
      if (!this.#isStation[head]) heap.push(head, paid + (left * TIE_BREAK - rate * start.distance[head]) / 2);
      else if (head !== goal.node) continue;
      if (!opposite || paid + opposite[head] >= this.meetingPrice) continue;
      this.meetingPrice = paid + opposite[head];
      this.meetingNode = head;
    }
  }

  /** Labels every node that is not left out. */
  finish(): void {
    while (this.heap.size > 0) this.step();
  }

  /** The edges of the cheapest path found from a node back to the start. */
  pathFrom(end: number): number[] {
    const edges: number[] = [];
    for (let node = end; node !== this.#walk.start.node; node = otherEnd(this.#graph, this.#lastEdge[node], node)) {
      edges.push(this.#lastEdge[node]);
    }
    return edges;
  }
}
