import { MinHeap, otherEnd } from "@biconnect/graph/kernel";
import type { Draft } from "./draft.js";
import type { Noise } from "./noise.js";
import { Stack } from "./stack.js";

/** The most unused arcs that are tried at a node. */
const NEAR_ARCS = 12;

/** Dijkstra's algorithm over the edges that a draft does not use. Paths end where they meet the draft. */
export class Connector {
  work = 0;
  readonly #draft: Draft;
  readonly #noise: Noise;
  readonly #heap: MinHeap;
  readonly #distance: Float64Array;
  readonly #via: Int32Array;
  readonly #reached = new Stack();

  constructor(draft: Draft, noise: Noise) {
    const { nodeCount } = draft.arena.graph;
    this.#draft = draft;
    this.#noise = noise;
    this.#heap = new MinHeap(nodeCount);
    this.#distance = new Float64Array(nodeCount).fill(Infinity);
    this.#via = new Int32Array(nodeCount);
  }

  /** The nearest node within `limit` of `sources` that is wanted, or -1. `wanted` is asked in order of distance. */
  nearest(sources: ArrayLike<number>, limit: number, banned: number, wanted: (node: number) => boolean): number {
    const { arena, used, degree } = this.#draft;
    const { firstArc, arcHead, arcEdge } = arena.graph;
    const heap = this.#heap;
    const distance = this.#distance;
    const reached = this.#reached;
    while (reached.size > 0) distance[reached.pop()] = Infinity;
    heap.clear();
    for (let i = 0; i < sources.length; i++) {
      distance[sources[i]] = 0;
      this.#via[sources[i]] = -1;
      reached.push(sources[i]);
    }
    for (let i = 0; i < sources.length || heap.size > 0; i++) {
      const node = i < sources.length ? sources[i] : heap.pop();
      this.work += 4;
      if (i >= sources.length) {
        if (wanted(node)) return node;
        if (degree[node] > 0) continue;
      }
      const end = Math.min(firstArc[node + 1], firstArc[node] + degree[node] + NEAR_ARCS);
      for (let arc = firstArc[node]; arc < end && distance[node] + arena.arcCost[arc] < limit; arc++) {
        const head = arcHead[arc];
        const edge = arcEdge[arc];
        this.work++;
        if (used[edge] || edge === banned) continue;
        const through = distance[node] + arena.arcCost[arc] * this.#noise.factor(edge);
        if (through >= distance[head]) continue;
        if (distance[head] === Infinity) reached.push(head);
        distance[head] = through;
        this.#via[head] = edge;
        heap.push(head, through);
      }
    }
    return -1;
  }

  /** Adds the path to the node that was found, and returns the source at its other end. */
  build(found: number): number {
    let node = found;
    for (let edge = this.#via[node]; edge >= 0; edge = this.#via[node]) {
      this.#draft.toggle(edge);
      node = otherEnd(this.#draft.arena.graph, edge, node);
    }
    return node;
  }
}
