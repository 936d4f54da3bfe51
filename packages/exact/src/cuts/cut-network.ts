/*
 * Separates rows of the form "the arcs that leave a set of nodes carry at least so much", in a directed network whose
 * capacities are LP variables. Flows are found by shortest augmenting paths (Edmonds and Karp) on the arcs that carry
 * anything, and end at the nearest sink, so they stay local.
 */

import { buildGraph, type CompactGraph } from "@biconnect/graph/kernel";

/** An arc whose capacity is `share` times a variable. */
export interface CapacityArc {
  readonly tail: number;
  readonly head: number;
  readonly variable: number;
  readonly share: number;
}

const EMPTY = 1e-9;

export class CutNetwork {
  readonly arcs: readonly CapacityArc[];
  /** For each node, the indices of the arcs that leave it. */
  readonly leaving: number[][];
  /** A node is a sink for any demand up to this. The caller fills it. */
  readonly intake: Float64Array;
  /** The number of arcs scanned, which the caller may reset. */
  work = 0;
  /** The arcs of positive capacity as edges, with their capacities as costs. */
  #support: CompactGraph = buildGraph(0, [], [], []);
  /** The index in `arcs` of each edge of the support. */
  #indices: number[] = [];
  #flow = new Float64Array(0);
  #used: number[] = [];
  #isOpen: ((index: number) => boolean) | undefined;
  #demand = 0;
  #reached: number[] = [];
  readonly #seen: Int32Array;
  readonly #via: Int32Array;
  #stamp = 0;

  constructor(nodeCount: number, arcs: readonly CapacityArc[]) {
    this.arcs = arcs;
    this.leaving = Array.from({ length: nodeCount }, () => []);
    for (const [index, { tail }] of arcs.entries()) this.leaving[tail].push(index);
    this.intake = new Float64Array(nodeCount);
    this.#seen = new Int32Array(nodeCount);
    this.#via = new Int32Array(nodeCount);
  }

  /** Takes the capacities from the value of each variable. */
  load(valueOfVariable: (variable: number) => number): void {
    const [tails, heads, capacities, indices]: number[][] = [[], [], [], []];
    this.arcs.forEach(({ tail, head, variable, share }, index) => {
      const capacity = share * valueOfVariable(variable);
      if (capacity <= EMPTY) return;
      tails.push(tail);
      heads.push(head);
      capacities.push(capacity);
      indices.push(index);
    });
    this.#support = buildGraph(this.intake.length, tails, heads, capacities);
    this.#indices = indices;
    this.#flow = new Float64Array(indices.length);
    this.#used = [];
    this.work += 2 * this.arcs.length;
  }

  /** Whether `node` can send `demand` to the sinks along the arcs that `isOpen` accepts. If not, read the sides. */
  canSend(node: number, demand: number, isOpen?: (index: number) => boolean): boolean {
    const { source, target, cost } = this.#support;
    const flow = this.#flow;
    for (const edge of this.#used) flow[edge] = 0;
    this.#used = [];
    this.#isOpen = isOpen;
    this.#demand = demand;
    for (let left = demand; left > EMPTY && this.intake[node] < demand; ) {
      const sink = this.#search([node], false);
      if (sink < 0) return false;
      let amount = left;
      for (let at = sink; at !== node; at ^= source[this.#via[at]] ^ target[this.#via[at]]) {
        const edge = this.#via[at];
        amount = Math.min(amount, target[edge] === at ? cost[edge] - flow[edge] : flow[edge]);
      }
      for (let at = sink; at !== node; at ^= source[this.#via[at]] ^ target[this.#via[at]]) {
        flow[this.#via[at]] += target[this.#via[at]] === at ? amount : -amount;
        this.#used.push(this.#via[at]);
      }
      left -= amount;
    }
    return true;
  }

  /** After `canSend` has failed: the sender's side of the nearest minimum cut, and of the farthest if that differs. */
  sides(): number[][] {
    const near = this.#reached;
    const nodes = [...this.intake.keys()];
    this.#search(
      nodes.filter((node) => this.intake[node] >= this.#demand),
      true,
    );
    const far = nodes.filter((node) => this.#seen[node] !== this.#stamp);
    this.work += 4 * nodes.length;
    return far.length > near.length ? [near, far] : [near];
  }

  /** The arcs that leave `side`, among those that the last `canSend` could use. */
  crossing(side: readonly number[]): CapacityArc[] {
    const stamp = ++this.#stamp;
    for (const node of side) this.#seen[node] = stamp;
    const crossing: CapacityArc[] = [];
    for (const node of side) {
      this.work += this.leaving[node].length;
      for (const index of this.leaving[node]) {
        const arc = this.arcs[index];
        if (this.#seen[arc.head] !== stamp && (this.#isOpen?.(index) ?? true)) crossing.push(arc);
      }
    }
    return crossing;
  }

  /** Searches breadth first along arcs with room, or against them, and returns the first sink that it meets or -1. */
  #search(queue: number[], backward: boolean): number {
    const { firstArc, arcHead, arcEdge, source, cost } = this.#support;
    const [seen, flow, isOpen] = [this.#seen, this.#flow, this.#isOpen];
    const stamp = ++this.#stamp;
    for (const node of queue) seen[node] = stamp;
    for (const node of queue) {
      this.work += 2 + firstArc[node + 1] - firstArc[node];
      for (let arc = firstArc[node]; arc < firstArc[node + 1]; arc++) {
        const head = arcHead[arc];
        const edge = arcEdge[arc];
        if (seen[head] === stamp) continue;
        const room = (source[edge] === node) === backward ? flow[edge] : cost[edge] - flow[edge];
        if (room <= EMPTY || (isOpen && !isOpen(this.#indices[edge]))) continue;
        seen[head] = stamp;
        this.#via[head] = edge;
        if (this.intake[head] >= this.#demand) return head;
        queue.push(head);
      }
    }
    this.#reached = queue;
    return -1;
  }
}
