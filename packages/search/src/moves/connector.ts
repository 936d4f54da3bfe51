/**
 * Finds a shortest path of unused edges from some nodes to the nearest node that a caller wants, by Dijkstra's
 * algorithm. A path ends where it meets the network. The arcs of each node must be in order of reduced cost.
 */
import { MinHeap, otherEnd } from "@biconnect/graph/kernel";
import { Stack } from "../state/stack.js";
import type { WorkingNetwork } from "../state/working-network.js";
import type { CostNoise } from "./cost-noise.js";

/** The most unused arcs that are tried at a node, unless the caller asks for more. */
const NEAR_ARCS = 12;

/** Finds and builds connecting paths for one network. */
export class Connector {
  work = 0;
  readonly #network: WorkingNetwork;
  readonly #noise: CostNoise;
  readonly #nearArcs: number;
  readonly #heap: MinHeap;
  readonly #distance: Float64Array;
  readonly #via: Int32Array;
  readonly #reached = new Stack();

  constructor(network: WorkingNetwork, noise: CostNoise, nearArcs = NEAR_ARCS) {
    this.#nearArcs = nearArcs;
    const { nodeCount } = network.searchGraph.graph;
    this.#network = network;
    this.#noise = noise;
    this.#heap = new MinHeap(nodeCount);
    this.#distance = new Float64Array(nodeCount).fill(Infinity);
    this.#via = new Int32Array(nodeCount);
  }

  /** The nearest node within `limit` of `sources` that is wanted, or -1. `wanted` is asked in order of distance. */
  nearest(sources: ArrayLike<number>, limit: number, banned: number, wanted: (node: number) => boolean): number {
    const { searchGraph, used, degree } = this.#network;
    const { firstArc, arcHead, arcEdge } = searchGraph.graph;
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
      const end = Math.min(firstArc[node + 1], firstArc[node] + degree[node] + this.#nearArcs);
      for (let arc = firstArc[node]; arc < end && distance[node] + searchGraph.arcCost[arc] < limit; arc++) {
        const head = arcHead[arc];
        const edge = arcEdge[arc];
        this.work++;
        if (used[edge] || edge === banned) continue;
        const through = distance[node] + searchGraph.arcCost[arc] * this.#noise.factor(edge);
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
      this.#network.toggle(edge);
      node = otherEnd(this.#network.searchGraph.graph, edge, node);
    }
    return node;
  }
}
