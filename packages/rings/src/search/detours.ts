import { MinHeap, otherEnd } from "@biconnect/graph/kernel";
import type { Guide } from "./guides.js";
import type { Loop, RingSet } from "./ring-set.js";

/** New edges for one gap of a ring, in order, and what they would add to its price. */
export interface Detour {
  readonly path: number[];
  readonly added: number;
}

/** Prices that differ by less than this fraction are taken as equal. */
const ROUNDING = 1e-9;

/**
 * Finds new routes for the gaps of rings, which keep clear of the rest of the ring. A guide's own path is taken where
 * it is clear, and elsewhere the guide is the estimate of an A* search.
 */
export class Detours {
  readonly #set: RingSet;
  readonly #heap: MinHeap;
  readonly #distance: Float64Array;
  readonly #via: Int32Array;
  /** A node has been reached if it holds the present `#search`, and a node or an edge is taken if it holds `#round`. */
  readonly #reachedIn: Int32Array;
  readonly #nodeTakenIn: Int32Array;
  readonly #edgeTakenIn: Int32Array;
  #search = 0;
  #round = 0;
  /** The price of the last path, and whether it was the guide's own. */
  #price = 0;
  #wasDirect = false;

  constructor(set: RingSet) {
    const { nodeCount, edgeCount } = set.model.streets.graph;
    this.#set = set;
    this.#heap = new MinHeap(nodeCount);
    this.#distance = new Float64Array(nodeCount);
    this.#via = new Int32Array(nodeCount);
    this.#reachedIn = new Int32Array(nodeCount);
    this.#nodeTakenIn = new Int32Array(nodeCount);
    this.#edgeTakenIn = new Int32Array(edgeCount);
  }

  /** A cheaper route between the places `from` and `to` of a ring. The guide is from one of those two nodes. */
  shortcut(loop: Loop, from: number, to: number, guide: Guide): Detour | undefined {
    const old = loop.edges.slice(from, to);
    const isForward = guide.node === loop.nodes[to];
    return this.#set.without(old, (saving) => {
      this.#takeRest(loop, from, to);
      const path = this.#find(loop.nodes[isForward ? from : to], guide, saving * (1 - ROUNDING));
      if (!path || !this.#fits(loop, old, path)) return undefined;
      return { path: isForward ? path : path.reverse(), added: this.#price - saving };
    });
  }

  /** A route between the places `from` and `to` of a ring that passes the guide's node, and adds less than `limit`. */
  through(loop: Loop, from: number, to: number, guide: Guide, limit: number): Detour | undefined {
    const old = loop.edges.slice(from, to);
    return this.#set.without(old, (saving) => {
      let best: Detour | undefined;
      // The path to one end may bar the way to the other, so each end goes first in turn.
      for (let turn = 0; turn < 2; turn++) {
        const [start, end] = turn === 0 ? [loop.nodes[from], loop.nodes[to]] : [loop.nodes[to], loop.nodes[from]];
        const most = saving + (best?.added ?? limit);
        this.#takeRest(loop, from, to);
        const first = this.#find(start, guide, most - guide.distance[end]);
        if (!first) break;
        const firstPrice = this.#price;
        this.#take(first);
        const second = this.#find(end, guide, most - firstPrice);
        if (!second) continue;
        const path = turn === 0 ? first.concat(second.reverse()) : second.concat(first.reverse());
        if (this.#fits(loop, old, path)) best = { path, added: firstPrice + this.#price - saving };
        if (this.#wasDirect) break;
      }
      return best;
    });
  }

  #fits(loop: Loop, old: readonly number[], path: readonly number[]): boolean {
    const { maxLength, streets } = this.#set.model;
    if (maxLength === Infinity) return true;
    let { length } = loop;
    for (const edge of old) length -= streets.length[edge];
    for (const edge of path) length += streets.length[edge];
    return length <= maxLength;
  }

  /** Marks all of a ring but the part between two places as taken. */
  #takeRest({ nodes, edges }: Loop, from: number, to: number): void {
    const { nodesFail, streets } = this.#set.model;
    const round = ++this.#round;
    for (let i = 0; i < edges.length; i++) {
      if (i < from || i >= to) this.#edgeTakenIn[edges[i]] = round;
      if (nodesFail && (i <= from || i >= to)) this.#nodeTakenIn[nodes[i]] = round;
    }
    this.#nodeTakenIn[streets.root] = round;
    this.#set.work += 20 + edges.length;
  }

  #take(path: readonly number[]): void {
    const { nodesFail, streets } = this.#set.model;
    for (const edge of path) {
      this.#edgeTakenIn[edge] = this.#round;
      if (!nodesFail) continue;
      this.#nodeTakenIn[streets.graph.source[edge]] = this.#nodeTakenIn[streets.graph.target[edge]] = this.#round;
    }
  }

  /** The cheapest clear path from `start` to the guide's node, if its price is below `limit`. */
  #find(start: number, guide: Guide, limit: number): number[] | undefined {
    if (!(guide.distance[start] < limit)) return undefined;
    const direct = this.#follow(start, guide);
    this.#wasDirect = direct !== undefined;
    return direct ?? this.#searchAround(start, guide, limit);
  }

  /** The guide's own path, if it is clear and has become no dearer. */
  #follow(start: number, { node: goal, distance, parentEdge }: Guide): number[] | undefined {
    const { price, model } = this.#set;
    const path: number[] = [];
    let sum = 0;
    for (let node = start; node !== goal; ) {
      const edge = parentEdge[node];
      node = otherEnd(model.streets.graph, edge, node);
      if (this.#edgeTakenIn[edge] === this.#round) return undefined;
      if (this.#nodeTakenIn[node] === this.#round && node !== goal) return undefined;
      path.push(edge);
      sum += price[edge];
    }
    this.#set.work += 10 + 2 * path.length;
    this.#price = sum;
    return sum <= distance[start] * (1 + ROUNDING) ? path : undefined;
  }

  #searchAround(start: number, { node: goal, distance: rest }: Guide, limit: number): number[] | undefined {
    const { price, model } = this.#set;
    const { graph } = model.streets;
    const { firstArc, arcHead, arcEdge } = graph;
    const [heap, distance, reachedIn, round] = [this.#heap, this.#distance, this.#reachedIn, this.#round];
    const search = ++this.#search;
    let best = limit;
    let work = 20;
    heap.clear();
    heap.push(start, rest[start]);
    distance[start] = 0;
    reachedIn[start] = search;
    while (heap.size > 0 && heap.minKey < best) {
      const node = heap.pop();
      work += 6 + firstArc[node + 1] - firstArc[node];
      for (let arc = firstArc[node]; arc < firstArc[node + 1]; arc++) {
        const head = arcHead[arc];
        const edge = arcEdge[arc];
        const through = distance[node] + price[edge];
        if (through + rest[head] >= best || (reachedIn[head] === search && through >= distance[head])) continue;
        if (this.#edgeTakenIn[edge] === round || (this.#nodeTakenIn[head] === round && head !== goal)) continue;
        distance[head] = through;
        reachedIn[head] = search;
        this.#via[head] = edge;
        if (head === goal) best = through;
        else heap.push(head, through + rest[head]);
      }
    }
    this.#set.work += work;
    if (reachedIn[goal] !== search) return undefined;
    const path: number[] = [];
    for (let node = goal; node !== start; node = otherEnd(graph, this.#via[node], node)) path.push(this.#via[node]);
    this.#price = best;
    return path.reverse();
  }
}
