/*
 * The shortest way to send two routes' worth of flow from a node to the root, within the capacities of an LP solution,
 * by successive shortest paths (Busacker and Gowen). Only its dual solution, a potential on each node, is wanted.
 * Node v is split into an entry 2v and an exit 2v + 1.
 */

import { type Instance, MinHeap } from "@biconnect/graph/kernel";
import type { LpPoint } from "./family.js";

const EMPTY = 1e-7;

export class RingFlow {
  /** The number of arcs scanned, which the caller may reset. */
  work = 0;
  /** For each entry and exit, a dual value, which is 0 at the sender. */
  readonly potential: Float64Array;
  readonly #instance: Instance;
  readonly #length: Float64Array;
  readonly #heap: MinHeap;
  readonly #distance: Float64Array;
  readonly #via: Int32Array;
  /** The arcs of the support, as linked lists. Arc a ^ 1 is the reverse of arc a. */
  readonly #first: Int32Array;
  #arcs: { head: number; next: number; length: number; capacity: number; room: number }[] = [];
  #ends: number[] = [];

  constructor(instance: Instance, length: Float64Array) {
    const ends = 2 * instance.graph.nodeCount;
    this.#instance = instance;
    this.#length = length;
    this.#heap = new MinHeap(ends);
    this.potential = new Float64Array(ends);
    this.#distance = new Float64Array(ends);
    this.#via = new Int32Array(ends);
    this.#first = new Int32Array(ends);
  }

  /** Takes the capacities of edges and nodes. */
  load({ x, y }: LpPoint): void {
    const { graph, connectivity } = this.#instance;
    const first = this.#first.fill(-1);
    this.#arcs = [];
    const link = (tail: number, head: number, length: number, capacity: number): void => {
      first[tail] = this.#arcs.push({ head, next: first[tail], length, capacity, room: 0 }) - 1;
      first[head] = this.#arcs.push({ head: tail, next: first[head], length: -length, capacity: 0, room: 0 }) - 1;
    };
    for (let edge = 0; edge < graph.edgeCount; edge++) {
      if (x[edge] <= EMPTY) continue;
      link(2 * graph.source[edge] + 1, 2 * graph.target[edge], this.#length[edge], x[edge]);
      link(2 * graph.target[edge] + 1, 2 * graph.source[edge], this.#length[edge], x[edge]);
    }
    const nodes = [...y.keys()].filter((node) => first[2 * node] >= 0);
    for (const node of nodes) link(2 * node, 2 * node + 1, 0, connectivity === "edge" ? Infinity : y[node]);
    this.#ends = nodes.flatMap((node) => [2 * node, 2 * node + 1]);
  }

  /** Whether `node` has an edge in the support, and so has potentials. */
  holds(node: number): boolean {
    return this.#first[2 * node] >= 0;
  }

  /**
   * Sends nearly 2 · `level` from `node`, with at most `level` on any edge or inner node. Returns the total length for
   * each unit of `level`, or undefined if the flow does not fit.
   */
  send(node: number, level: number): number | undefined {
    const arcs = this.#arcs;
    const [start, goal] = [2 * node + 1, 2 * this.#instance.root];
    for (const arc of arcs) arc.room = arc.capacity === Infinity ? Infinity : Math.min(arc.capacity, level);
    this.potential.fill(0);
    let sum = 0;
    for (let left = 2 * level; left > 0.02 * level; ) {
      if (!this.#search(start, goal)) return undefined;
      let amount = left;
      for (let at = goal; at !== start; at = arcs[this.#via[at] ^ 1].head) {
        amount = Math.min(amount, arcs[this.#via[at]].room);
      }
      for (let at = goal; at !== start; at = arcs[this.#via[at] ^ 1].head) {
        arcs[this.#via[at]].room -= amount;
        arcs[this.#via[at] ^ 1].room += amount;
      }
      left -= amount;
      sum += (left > 0.02 * level ? amount : amount + left) * this.potential[goal];
    }
    return sum / level;
  }

  /** Dijkstra's algorithm under reduced lengths, which then updates the potentials. */
  #search(start: number, goal: number): boolean {
    const [arcs, heap, distance, potential] = [this.#arcs, this.#heap, this.#distance, this.potential];
    for (const end of this.#ends) distance[end] = Infinity;
    distance[start] = 0;
    distance[goal] = Infinity;
    for (heap.push(start, 0); heap.size > 0; ) {
      const at = heap.pop();
      for (let index = at === goal ? -1 : this.#first[at]; index >= 0; index = arcs[index].next) {
        const { head, length, room } = arcs[index];
        const through = distance[at] + Math.max(0, length + potential[at] - potential[head]);
        if (room <= EMPTY || through >= distance[head]) continue;
        distance[head] = through;
        this.#via[head] = index;
        heap.push(head, through);
      }
    }
    this.work += 2 * arcs.length;
    for (const end of this.#ends) potential[end] += Math.min(distance[end], distance[goal]);
    return distance[goal] < Infinity;
  }
}
