/**
 * Dual ascent on the directed cut relaxation, after Wong, "A dual ascent approach for Steiner tree problems on a
 * directed graph". Each edge is two opposite arcs of its length, of which an oriented network uses one.
 *
 * A *demand* asks for a path between the root and a site (demands.ts). Its *set* is the nodes that are joined to the
 * site by arcs of reduced cost 0. A network that serves the site must use an arc on the boundary of that set. So some
 * amount can be taken off the reduced cost of every such arc, and added to the site's *share* of the cost. The set
 * grows whenever an arc reaches 0. A demand ends when its set holds the root, or when the share has reached the site's
 * funds.
 *
 * Lengths and funds must be whole numbers, and the funds of a site may be infinite only if there is a root.
 */
import { type CompactGraph, MinHeap } from "@biconnect/graph/kernel";
import type { ScaledInstance } from "../scaled-instance.js";
import type { Demand } from "./demands.js";

/** The set with the fewest arcs on its boundary grows next, until it has this many times as many as another. */
const TURN_FACTOR = 1.25;
const NODE_WORK = 12;
const ARC_WORK = 3;

/** The number of the arc that leaves `node` along `edge`. The opposite arc differs in the last bit. */
export function arcFrom({ source }: CompactGraph, edge: number, node: number): number {
  return 2 * edge + (source[edge] === node ? 0 : 1);
}

/** One ascent. At any moment a network costs at least the shares of its sites and the reduced costs of its arcs. */
export class WongAscent {
  /** For each arc, the part of its length that has gone into no share. */
  readonly reducedCost: Float64Array;
  /** For each site, its share. That is Infinity if the site cannot be served and has no limit on its funds. */
  readonly share: Float64Array;
  /**
   * For each node, how much of all shares comes from sets that hold it. With no root, one of the network's sites acts
   * as the root. The network need not enter the sets that hold this site, so its coverage is deducted from the bound.
   */
  readonly coverage: Float64Array;
  /** The work so far, in units of one arc scanned. */
  work = 0;
  readonly #graph: CompactGraph;
  readonly #root: number;
  readonly #demands: readonly Demand[];
  readonly #funds: Float64Array;
  /** The demands that have not ended, by the size of their boundary when it was last seen. */
  readonly #queue: MinHeap;
  /**
   * Marks the sites with unlimited funds whose demands have not ended: bit 0 for the path out, bit 1 for the return.
   */
  readonly #unlimited: Uint8Array;
  readonly #heap: MinHeap;
  /** The nodes of the set that is growing. */
  readonly #members: number[] = [];
  /** For each node, the radius at which it joined that set, or Infinity if it is outside. */
  readonly #joinedAt: Float64Array;

  constructor({ instance, length }: ScaledInstance, root: number, demands: readonly Demand[], funds: Float64Array) {
    const { graph } = instance;
    this.#graph = graph;
    this.#root = root;
    this.#demands = demands;
    this.#funds = funds;
    this.reducedCost = new Float64Array(2 * length.length).map((_, arc) => length[arc >> 1]);
    this.share = new Float64Array(funds.length);
    this.coverage = new Float64Array(graph.nodeCount);
    this.#queue = new MinHeap(demands.length);
    this.#unlimited = new Uint8Array(graph.nodeCount);
    this.#heap = new MinHeap(graph.nodeCount);
    this.#joinedAt = new Float64Array(graph.nodeCount).fill(Infinity);
    demands.forEach(({ site, isReturn, nodes }, index) => {
      this.#queue.push(index, graph.firstArc[nodes[0] + 1] - graph.firstArc[nodes[0]]);
      if (funds[site] === Infinity) this.#unlimited[nodes[0]] |= isReturn ? 2 : 1;
    });
  }

  /** Goes on for about `work` more units. True when every demand has ended. */
  advance(work: number): boolean {
    const queue = this.#queue;
    for (const limit = this.work + work; queue.size > 0 && this.work < limit; ) {
      const index = queue.pop();
      const { isReturn, nodes } = this.#demands[index];
      const unlimited = this.#unlimited[nodes[0]];
      this.#unlimited[nodes[0]] &= isReturn ? 1 : 2;
      const boundary = this.#grow(this.#demands[index], queue.size > 0 ? TURN_FACTOR * queue.minKey : Infinity);
      if (boundary < 0) continue;
      queue.push(index, boundary);
      this.#unlimited[nodes[0]] = unlimited;
    }
    return queue.size === 0;
  }

  /**
   * Grows the set of a demand, by Dijkstra's algorithm on the reduced costs, until its boundary has more arcs than
   * `mostArcs`. Returns their number, or -1 if the demand has ended.
   */
  #grow(demand: Demand, mostArcs: number): number {
    const { site, isReturn, nodes } = demand;
    const { firstArc, arcHead, arcEdge } = this.#graph;
    const { reducedCost } = this;
    const heap = this.#heap;
    const joinedAt = this.#joinedAt;
    const flip = isReturn ? 0 : 1;
    const funds = this.#funds[site] === Infinity ? Infinity : this.#funds[site] - this.share[site];
    for (const node of nodes) heap.push(node, 0);
    let radius = 0;
    let boundary = 0;
    while (heap.size === 0 || heap.minKey === radius || boundary <= mostArcs) {
      radius = heap.size === 0 ? funds : Math.min(heap.minKey, funds);
      const node = radius === funds ? -1 : heap.pop();
      // A demand also ends on reaching a site with unlimited funds, since that site's own set will grow on to the root.
      if (node < 0 || node === this.#root || this.#unlimited[node] & (isReturn ? 2 : 1)) {
        boundary = -1;
        break;
      }
      joinedAt[node] = radius;
      this.#members.push(node);
      for (let at = firstArc[node]; at < firstArc[node + 1]; at++) {
        const isOutside = joinedAt[arcHead[at]] === Infinity;
        boundary += isOutside ? 1 : -1;
        if (isOutside) heap.push(arcHead[at], radius + reducedCost[arcFrom(this.#graph, arcEdge[at], node) ^ flip]);
      }
    }
    heap.clear();
    this.share[site] += radius;
    // An infinite radius means that the site cannot be served. Its share says so, and no arc needs to be charged.
    this.#charge(radius < Infinity ? radius : 0, flip);
    return boundary;
  }

  /** Lowers the reduced cost of each arc by the time that it spent on the boundary, and empties the set. */
  #charge(radius: number, flip: number): void {
    const { firstArc, arcHead, arcEdge } = this.#graph;
    const joinedAt = this.#joinedAt;
    for (const node of this.#members) {
      this.work += NODE_WORK + ARC_WORK * (firstArc[node + 1] - firstArc[node]);
      if (joinedAt[node] >= radius) continue;
      this.coverage[node] += radius - joinedAt[node];
      for (let at = firstArc[node]; at < firstArc[node + 1]; at++) {
        const time = Math.min(joinedAt[arcHead[at]], radius) - joinedAt[node];
        if (time > 0) this.reducedCost[arcFrom(this.#graph, arcEdge[at], node) ^ flip] -= time;
      }
    }
    for (const node of this.#members) joinedAt[node] = Infinity;
    this.#members.length = 0;
    this.work += NODE_WORK;
  }
}
