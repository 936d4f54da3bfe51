/*
 * Finds a maximum flow and a minimum cut, by Dinic's blocking flows. Capacities are at least 0.
 */

import { buildGraph, type CompactGraph } from "@biconnect/graph/kernel";

/**
 * Dinic's algorithm on a network of links, each with a capacity of its own in either direction. A bottleneck is left
 * with exactly 0, so real capacities need no tolerance.
 */
export class Dinic {
  /** The room left on link i: at 2i from its tail to its head, and at 2i + 1 the other way. The caller fills it. */
  readonly room: Float64Array;
  /** The net flow along each link. */
  readonly flow: Float64Array;
  /** The number of arcs scanned by the last `send`. */
  work = 0;
  readonly #network: CompactGraph;
  /** The place in `room` of each arc. */
  readonly #slot: Int32Array;
  /** One more than the number of arcs to the start of the last search; 0 where it did not reach. */
  readonly #level: Int32Array;
  readonly #nextArc: Int32Array;
  readonly #queue: Int32Array;
  readonly #path: Int32Array;
  #queued = 0;

  constructor(nodeCount: number, tails: Int32Array, heads: Int32Array) {
    const network = buildGraph(nodeCount, tails, heads, []);
    this.#network = network;
    this.#slot = network.arcEdge.map((link, arc) => 2 * link + Number(network.arcHead[arc] !== heads[link]));
    this.room = new Float64Array(2 * tails.length);
    this.flow = new Float64Array(tails.length);
    this.#level = new Int32Array(nodeCount);
    this.#nextArc = new Int32Array(nodeCount);
    this.#queue = new Int32Array(nodeCount);
    this.#path = new Int32Array(nodeCount);
  }

  /** Sends as much as there is room for, up to `wanted`, and returns the amount. */
  send(source: number, sink: number, wanted: number): number {
    this.flow.fill(0);
    this.work = this.flow.length;
    let sent = 0;
    while (sent < wanted && this.search(sink, true, source)[source] > 0) sent = this.#block(source, sink, sent, wanted);
    return sent;
  }

  /**
   * Positive at the nodes that `start` reaches through arcs with room, or that reach it. Valid until the next search.
   */
  search(start: number, backward: boolean, goal = -1): Int32Array {
    const { firstArc, arcHead } = this.#network;
    const { room } = this;
    const slot = this.#slot;
    const level = this.#level;
    const queue = this.#queue;
    const flip = Number(backward);
    for (let i = 0; i < this.#queued; i++) level[queue[i]] = 0;
    queue[0] = start;
    level[start] = 1;
    let queued = 1;
    for (let i = 0; i < queued && (goal < 0 || level[goal] === 0); i++) {
      const node = queue[i];
      this.work += firstArc[node + 1] - firstArc[node];
      for (let arc = firstArc[node]; arc < firstArc[node + 1]; arc++) {
        const head = arcHead[arc];
        if (level[head] > 0 || !(room[slot[arc] ^ flip] > 0)) continue;
        level[head] = level[node] + 1;
        this.#nextArc[head] = firstArc[head];
        queue[queued++] = head;
      }
    }
    this.#queued = queued;
    return level;
  }

  /** Adds a blocking flow along the levels to the `already` sent, and returns the sum. */
  #block(source: number, sink: number, already: number, wanted: number): number {
    const { firstArc, arcHead } = this.#network;
    const { room, flow } = this;
    const slot = this.#slot;
    const level = this.#level;
    const nextArc = this.#nextArc;
    const path = this.#path;
    let sent = already;
    path[0] = source;
    for (let depth = 0; depth >= 0; ) {
      const node = path[depth];
      if (node === sink) {
        const lacking = wanted - sent;
        let amount = lacking;
        for (let i = 0; i < depth; i++) amount = Math.min(amount, room[slot[nextArc[path[i]]]]);
        this.work += 2 * depth;
        for (let i = depth - 1; i >= 0; i--) {
          const at = slot[nextArc[path[i]]];
          room[at] -= amount;
          room[at ^ 1] += amount;
          flow[at >> 1] += at & 1 ? -amount : amount;
          if (room[at] === 0) depth = i;
        }
        sent += amount;
        if (amount === lacking || sent >= wanted) return wanted;
        continue;
      }
      const end = firstArc[node + 1];
      let arc = nextArc[node];
      while (arc < end && !(level[arcHead[arc]] === level[node] - 1 && room[slot[arc]] > 0)) arc++;
      nextArc[node] = arc;
      if (arc < end) path[++depth] = arcHead[arc];
      else if (--depth >= 0) nextArc[path[depth]]++;
    }
    return sent;
  }
}
