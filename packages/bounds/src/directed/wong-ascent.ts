/**
 * Dual ascent on the directed cut relaxation, after Wong, "A dual ascent approach for Steiner tree problems on a
 * directed graph". Each edge is two opposite arcs of its length, of which an oriented network uses one.
 *
 * A demand owns the set of nodes that its arcs of reduced cost 0 join to it. The network crosses the boundary of that
 * set if it serves the site, so the reduced costs on the boundary can fall by what the site's share of the cost rises.
 * A demand ends when its set holds the root, or when its site's share has used up its funds.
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
  /** Per arc, in the units of the scaled instance. */
  readonly reducedCost: Float64Array;
  /** Per site, in the same units. It is Infinity at a site with no limit on its funds that cannot be served. */
  readonly share: Float64Array;
  /**
   * Per node, how much of all shares comes from sets that hold it. With no root, any site of a network can stand for
   * the root, and the network need not enter those sets: that much of the shares is not owed.
   */
  readonly coverage: Float64Array;
  /** In units of one arc scanned. */
  work = 0;
  readonly #graph: CompactGraph;
  readonly #root: number;
  readonly #demands: readonly Demand[];
  readonly #funds: Float64Array;
  /** The demands that have not ended, by the size of their boundary when it was last seen. */
  readonly #queue: MinHeap;
  /** Per node, bit 0 or bit 1 is set while its demand for a path out or back goes on and has no limit on funds. */
  readonly #unlimited: Uint8Array;
  readonly #heap: MinHeap;
  /** The nodes of the set that is growing, and the radius at which each joined it. That is Infinity at the others. */
  readonly #members: number[] = [];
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
      // A set that takes in a site with unlimited funds leaves the rest of the way to that site's smaller set.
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
    // Growth without end shows that the site cannot be served, and uses no arc that matters.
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
