/*
 * Sends a demand from one node to a set of sinks, to find the cuts that a point of a linear program violates. It takes
 * shortest augmenting paths (Edmonds and Karp), each to the nearest sink, so a search stays close to where it starts.
 */

import { buildGraph, type CompactGraph } from "@biconnect/graph/kernel";

/** What one call of `send` may use, beyond the capacities that were loaded. */
export interface SendLimits {
  /** No arc of finite capacity carries more than this. */
  readonly ceiling?: number;
  /** Only the arcs that this accepts carry anything. */
  readonly isOpen?: (arc: number) => boolean;
}

/** Flows in a directed network, whose arcs may be replaced any number of times. */
export class SinkFlow {
  /** A node is a sink for any demand up to this. The caller fills it. */
  readonly intake: Float64Array;
  /** A count of the steps taken, which the caller may reset. */
  work = 0;
  /** An amount no greater than this counts as nothing. */
  readonly #negligible: number;
  /** Each arc is an edge from its tail to its head, with its capacity as its cost. */
  #arcs: CompactGraph = buildGraph(0, [], [], []);
  #flow = new Float64Array(0);
  #used: number[] = [];
  #demand = 0;
  #ceiling = Infinity;
  #isOpen: SendLimits["isOpen"];
  readonly #queue: Int32Array;
  #queued = 0;
  /** A node was reached by the last search if its entry equals `#stamp`. */
  readonly #seen: Int32Array;
  #stamp = 0;
  /** The arc by which the last search reached each node. */
  readonly #via: Int32Array;

  constructor(nodeCount: number, negligible: number) {
    this.intake = new Float64Array(nodeCount);
    this.#negligible = negligible;
    this.#queue = new Int32Array(nodeCount);
    this.#seen = new Int32Array(nodeCount);
    this.#via = new Int32Array(nodeCount);
  }

  /** Replaces the arcs, which are numbered in the order given. */
  load(tails: ArrayLike<number>, heads: ArrayLike<number>, capacities: ArrayLike<number>): void {
    this.#arcs = buildGraph(this.intake.length, tails, heads, capacities);
    this.#flow = new Float64Array(tails.length);
    this.#used = [];
  }

  /** Sends `demand` from `node` to the sinks, and returns what is left. If any is, the cut's sides can be read. */
  send(node: number, demand: number, { ceiling = Infinity, isOpen }: SendLimits = {}): number {
    const { source, target } = this.#arcs;
    const [flow, via] = [this.#flow, this.#via];
    for (const arc of this.#used) flow[arc] = 0;
    this.#used = [];
    this.#demand = demand;
    this.#ceiling = ceiling;
    this.#isOpen = isOpen;
    for (let left = demand; left > this.#negligible && this.intake[node] < demand; ) {
      this.#queue[0] = node;
      const sink = this.#search(1, false);
      if (sink < 0) return left;
      let amount = left;
      for (let at = sink; at !== node; at ^= source[via[at]] ^ target[via[at]]) {
        amount = Math.min(amount, this.#room(via[at], target[via[at]] === at));
      }
      for (let at = sink; at !== node; at ^= source[via[at]] ^ target[via[at]]) {
        flow[via[at]] += target[via[at]] === at ? amount : -amount;
        this.#used.push(via[at]);
      }
      left -= amount;
    }
    return 0;
  }

  /** After `send` has fallen short: the sender's side of the minimum cut that is nearest to it. */
  senderSide(): Int32Array {
    return this.#queue.slice(0, this.#queued);
  }

  /** After `senderSide`: the sinks' side of the minimum cut that is nearest to them. `sinks` lists them all. */
  sinkSide(sinks: readonly number[]): Int32Array {
    this.#queue.set(sinks);
    this.#search(sinks.length, true);
    return this.#queue.slice(0, this.#queued);
  }

  /** Whether `node` is in the side that was read last. */
  isInSide(node: number): boolean {
    return this.#seen[node] === this.#stamp;
  }

  #room(arc: number, isForward: boolean): number {
    if (!isForward) return this.#flow[arc];
    const capacity = this.#arcs.cost[arc];
    return (capacity > this.#ceiling && capacity < Infinity ? this.#ceiling : capacity) - this.#flow[arc];
  }

  /**
   * Searches breadth first from the first `starts` nodes of the queue, along arcs with room or against them. Returns
   * the first sink that it meets, or -1.
   */
  #search(starts: number, isBackward: boolean): number {
    const { firstArc, arcHead, arcEdge, source } = this.#arcs;
    const [queue, seen, isOpen] = [this.#queue, this.#seen, this.#isOpen];
    const stamp = ++this.#stamp;
    for (let index = 0; index < starts; index++) seen[queue[index]] = stamp;
    let queued = starts;
    for (let index = 0; index < queued; index++) {
      const node = queue[index];
      this.work += 1 + firstArc[node + 1] - firstArc[node];
      for (let slot = firstArc[node]; slot < firstArc[node + 1]; slot++) {
        const other = arcHead[slot];
        const arc = arcEdge[slot];
        if (seen[other] === stamp || this.#room(arc, (source[arc] === node) !== isBackward) <= this.#negligible)
          continue;
        if (isOpen && !isOpen(arc)) continue;
        seen[other] = stamp;
        this.#via[other] = arc;
        if (this.intake[other] >= this.#demand) return other;
        queue[queued++] = other;
      }
    }
    this.#queued = queued;
    return -1;
  }
}
