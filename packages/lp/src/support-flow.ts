import type { CompactGraph } from "@biconnect/graph/kernel";

/** Values below this are zero to the LP. */
export const SUPPORT_THRESHOLD = 1e-7;

/**
 * Flows on the support of an LP point, from one node to a growing set of sinks, with every capacity capped at a
 * level. Node v is split into an entry 2v and an exit 2v + 1. Arc a ^ 1 is the reverse of arc a.
 */
export class SupportFlow {
  /** Arcs scanned so far. */
  work = 0;
  readonly #graph: CompactGraph;
  readonly #first: Int32Array;
  readonly #next: Int32Array;
  readonly #head: Int32Array;
  /** Negative where there is no limit, whatever the level. */
  readonly #capacity: Float64Array;
  readonly #flow: Float64Array;
  readonly #seen: Int32Array;
  readonly #via: Int32Array;
  readonly #queue: Int32Array;
  readonly #isSink: Uint8Array;
  #sinks: number[] = [];
  #used: number[] = [];
  #arcCount = 0;
  #reached = 0;
  #stamp = 0;
  #level = 0;

  constructor(graph: CompactGraph) {
    const ends = 2 * graph.nodeCount;
    const arcs = ends + 4 * graph.edgeCount;
    this.#graph = graph;
    this.#first = new Int32Array(ends);
    this.#seen = new Int32Array(ends);
    this.#via = new Int32Array(ends);
    this.#queue = new Int32Array(ends);
    this.#isSink = new Uint8Array(ends);
    this.#next = new Int32Array(arcs);
    this.#head = new Int32Array(arcs);
    this.#capacity = new Float64Array(arcs);
    this.#flow = new Float64Array(arcs);
  }

  /** Takes the capacities of edges and of nodes. A node capacity of -1 is no limit. */
  load(x: ArrayLike<number>, nodeCapacity: (node: number) => number): void {
    const { nodeCount, edgeCount, source, target } = this.#graph;
    this.#first.fill(-1);
    this.#arcCount = 0;
    for (let edge = 0; edge < edgeCount; edge++) {
      if (x[edge] <= SUPPORT_THRESHOLD || source[edge] === target[edge]) continue;
      this.#link(2 * source[edge] + 1, 2 * target[edge], x[edge]);
      this.#link(2 * target[edge] + 1, 2 * source[edge], x[edge]);
    }
    for (let node = 0; node < nodeCount; node++) this.#link(2 * node, 2 * node + 1, nodeCapacity(node));
    this.work += nodeCount + edgeCount;
  }

  #link(tail: number, head: number, capacity: number): void {
    const arc = this.#arcCount;
    this.#arcCount += 2;
    this.#head[arc] = head;
    this.#head[arc + 1] = tail;
    this.#capacity[arc] = capacity;
    this.#capacity[arc + 1] = 0;
    this.#next[arc] = this.#first[tail];
    this.#next[arc + 1] = this.#first[head];
    this.#first[tail] = arc;
    this.#first[head] = arc + 1;
  }

  /** Makes `root` the only sink, with no limit on what it takes. */
  setRoot(root: number): void {
    this.#isSink.fill(0);
    this.#isSink[2 * root] = this.#isSink[2 * root + 1] = 1;
    this.#sinks = [2 * root, 2 * root + 1];
  }

  /** Adds a sink that takes as much as may pass through it. */
  addSink(node: number): void {
    this.#isSink[2 * node + 1] = 1;
    this.#sinks.push(2 * node + 1);
  }

  #residual(arc: number): number {
    const capacity = this.#capacity[arc];
    return (capacity < 0 ? Infinity : Math.min(capacity, this.#level)) - this.#flow[arc];
  }

  /** Sends `demand` from `node` to the sinks, and returns what is left. If any is, the cut's sides can be read. */
  send(node: number, demand: number, level: number): number {
    const flow = this.#flow;
    for (const arc of this.#used) flow[arc] = flow[arc ^ 1] = 0;
    this.#used = [];
    this.#level = level;
    const start = 2 * node + 1;
    for (let left = demand; left > 0; ) {
      this.#queue[0] = start;
      const sink = this.#search(1, 0);
      if (sink < 0) return left;
      let amount = left;
      for (let at = sink; at !== start; at = this.#head[this.#via[at] ^ 1]) {
        amount = Math.min(amount, this.#residual(this.#via[at]));
      }
      for (let at = sink; at !== start; at = this.#head[this.#via[at] ^ 1]) {
        flow[this.#via[at]] += amount;
        flow[this.#via[at] ^ 1] -= amount;
        this.#used.push(this.#via[at]);
      }
      left -= amount;
    }
    return 0;
  }

  /** Breadth-first from the front of the queue, along residual arcs or (`backward` 1) against them. */
  #search(starts: number, backward: 0 | 1): number {
    const queue = this.#queue;
    const seen = this.#seen;
    const stamp = ++this.#stamp;
    for (let i = 0; i < starts; i++) seen[queue[i]] = stamp;
    let reached = starts;
    for (let i = 0; i < reached; i++) {
      this.work += 4;
      for (let arc = this.#first[queue[i]]; arc >= 0; arc = this.#next[arc]) {
        const head = this.#head[arc];
        if (seen[head] === stamp || this.#residual(arc ^ backward) <= 1e-12) continue;
        seen[head] = stamp;
        this.#via[head] = arc;
        if (this.#isSink[head]) return head;
        queue[reached++] = head;
      }
    }
    this.#reached = reached;
    return -1;
  }

  /** After `send` has fallen short: the nodes on the sender's side of the nearest cut, and the nodes in that cut. */
  nearSide(): { side: number[]; through: number[] } {
    return this.#read(1);
  }

  /** After `nearSide`: the nodes on the sinks' side of the farthest cut, and the nodes in that cut. */
  farSide(): { side: number[]; through: number[] } {
    this.#queue.set(this.#sinks);
    this.#search(this.#sinks.length, 1);
    return this.#read(0);
  }

  #read(lastEnd: 0 | 1): { side: number[]; through: number[] } {
    const side: number[] = [];
    const through: number[] = [];
    for (let i = 0; i < this.#reached; i++) {
      const end = this.#queue[i];
      if ((end & 1) === lastEnd) side.push(end >> 1);
      else if (this.#seen[end ^ 1] !== this.#stamp) through.push(end >> 1);
    }
    return { side, through };
  }
}
