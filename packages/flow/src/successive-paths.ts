/*
 * Cheapest disjoint paths, by successive shortest paths with node potentials (Suurballe). Each search stops at its
 * target, so a query takes time in proportion to the part of the graph that it reaches. Costs are at least 0, and an
 * edge of infinite cost is absent.
 *
 * Only the nodes that carry a path are split. State v is the node v, or its exit; state `nodeCount + v` is its
 * entrance.
 */

import type { Connectivity } from "@biconnect/graph";
import { type CompactGraph, MinHeap, otherEnd, total, UnitFlow } from "@biconnect/graph/kernel";
import { PathPair } from "./path-pair.js";

/** Simple paths that share no edge, and under vertex connectivity no inner node. */
export interface PathSet {
  readonly cost: number;
  /** The edges of each path, in order from the source. */
  readonly paths: number[][];
}

/** Answers many queries for cheapest disjoint paths on one graph. */
export class DisjointPaths {
  /** The number of arcs scanned by the last query. */
  work = 0;
  readonly #graph: CompactGraph;
  readonly #splitsNodes: boolean;
  readonly #flow: UnitFlow;
  readonly #heap: MinHeap;
  readonly #distance: Float64Array;
  readonly #potential: Float64Array;
  readonly #previous: Int32Array;
  /** The edge by which the search came to a state; -1 for the step from a node's exit back to its entrance. */
  readonly #via: Int32Array;
  /** The edge by which a path enters a split node; -1 at every other node. */
  readonly #entry: Int32Array;
  readonly #listed: Uint8Array;
  /** The states that the current query has reached, once for each search. */
  readonly #reached: number[] = [];
  /** The quicker method for two paths between two nodes. It is made when first needed. */
  #pair: PathPair | undefined;

  constructor(graph: CompactGraph, connectivity: Connectivity) {
    this.#graph = graph;
    this.#splitsNodes = connectivity === "vertex";
    const stateCount = (this.#splitsNodes ? 2 : 1) * graph.nodeCount;
    this.#flow = new UnitFlow(graph);
    this.#heap = new MinHeap(stateCount);
    this.#distance = new Float64Array(stateCount).fill(Infinity);
    this.#potential = new Float64Array(stateCount);
    this.#previous = new Int32Array(stateCount);
    this.#via = new Int32Array(stateCount);
    this.#entry = new Int32Array(graph.nodeCount).fill(-1);
    this.#listed = new Uint8Array(graph.nodeCount);
  }

  /** The cheapest `count` paths between two different nodes; undefined when there are not so many. */
  between(source: number, target: number, count: number, cost = this.#graph.cost): PathSet | undefined {
    if (count !== 2 || source === target) return this.#routeToList(source, [target], count, cost, false);
    this.#pair ??= new PathPair(this.#graph, this.#splitsNodes ? "vertex" : "edge", this.#flow);
    const isFound = this.#pair.send(source, target, cost);
    this.work = this.#pair.work;
    return this.#takePaths(isFound, source, count, cost, (node) => node === target);
  }

  /**
   * The cheapest `count` paths from `source` to the nodes `targets`; undefined when there are not so many. Each
   * touches the set only at its end. Under vertex connectivity the ends differ. The source is never a target.
   */
  toSet(source: number, targets: Iterable<number>, count: number, cost = this.#graph.cost): PathSet | undefined {
    return this.#routeToList(source, [...targets], count, cost, this.#splitsNodes);
  }

  /**
   * As `toSet`, in time that does not grow with the set: the nodes at which `marks` is not 0, the source not among
   * them.
   */
  toMarked(source: number, marks: Uint8Array, count: number, cost = this.#graph.cost): PathSet | undefined {
    return this.#route(source, marks, count, cost, this.#splitsNodes);
  }

  #routeToList(
    source: number,
    targets: number[],
    count: number,
    cost: Float64Array,
    fan: boolean,
  ): PathSet | undefined {
    for (const target of targets) this.#listed[target] = Number(target !== source);
    const result = this.#route(source, this.#listed, count, cost, fan);
    for (const target of targets) this.#listed[target] = 0;
    this.work += targets.length;
    return result;
  }

  #route(source: number, marks: Uint8Array, count: number, cost: Float64Array, fan: boolean): PathSet | undefined {
    this.work = 0;
    let sent = 0;
    for (; sent < count; sent++) {
      const end = this.#search(source, marks, cost);
      if (end < 0) break;
      this.#augment(source, end, fan);
    }
    for (const state of this.#reached) {
      this.#potential[state] = 0;
      if (state < this.#graph.nodeCount) this.#entry[state] = -1;
    }
    this.#reached.length = 0;
    return this.#takePaths(sent === count, source, count, cost, (node) => marks[node] !== 0);
  }

  /** Empties the flow, and returns its paths if all of them were found. */
  #takePaths(
    isFound: boolean,
    source: number,
    count: number,
    cost: Float64Array,
    isEnd: (node: number) => boolean,
  ): PathSet | undefined {
    const paths = isFound ? Array.from({ length: count }, () => this.#flow.takePath(source, isEnd)) : undefined;
    this.#flow.clear();
    return paths && { cost: total(cost, paths.flat()), paths };
  }

  /**
   * Dijkstra's algorithm on the residual graph, up to the nearest target with room left, or -1. Updates the potentials.
   */
  #search(source: number, marks: Uint8Array, cost: Float64Array): number {
    const { nodeCount, firstArc, arcHead, arcEdge } = this.#graph;
    const { arrival } = this.#flow;
    const distance = this.#distance;
    const entry = this.#entry;
    const heap = this.#heap;
    const reached = this.#reached;
    const start = reached.push(source) - 1;
    distance[source] = 0;
    heap.push(source, 0);
    let end = -1;
    while (heap.size > 0) {
      const state = heap.pop();
      if (state >= nodeCount) {
        const edge = entry[state - nodeCount];
        this.#relax(state, otherEnd(this.#graph, edge, state - nodeCount), edge, -cost[edge]);
        continue;
      }
      if (marks[state]) {
        end = state;
        break;
      }
      if (entry[state] >= 0) this.#relax(state, state + nodeCount, -1, 0);
      this.work += firstArc[state + 1] - firstArc[state];
      for (let arc = firstArc[state]; arc < firstArc[state + 1]; arc++) {
        const head = arcHead[arc];
        const edge = arcEdge[arc];
        if (arrival[edge] === 0) this.#relax(state, entry[head] < 0 ? head : head + nodeCount, edge, cost[edge]);
        else if (!this.#splitsNodes && arrival[edge] === state + 1) this.#relax(state, head, edge, -cost[edge]);
      }
    }
    heap.clear();
    // Measured from the target, so that the states beyond it keep their potentials and need no visit.
    const radius = end < 0 ? 0 : distance[end];
    for (let i = start; i < reached.length; i++) {
      this.#potential[reached[i]] += Math.min(distance[reached[i]] - radius, 0);
      distance[reached[i]] = Infinity;
    }
    return end;
  }

  #relax(from: number, to: number, edge: number, cost: number): void {
    const distance = this.#distance;
    // Only rounding can make a reduced cost negative.
    const through = distance[from] + Math.max(cost + (this.#potential[from] - this.#potential[to]), 0);
    if (through >= distance[to]) return;
    if (distance[to] === Infinity) this.#reached.push(to);
    distance[to] = through;
    this.#previous[to] = from;
    this.#via[to] = edge;
    this.#heap.push(to, through);
  }

  #augment(source: number, end: number, fan: boolean): void {
    const { nodeCount } = this.#graph;
    for (let state = end; state !== source; state = this.#previous[state]) {
      const edge = this.#via[state];
      const node = state % nodeCount;
      if (edge < 0) {
        this.#entry[node] = -1;
        continue;
      }
      const forward = this.#flow.arrival[edge] === 0;
      this.#flow.send(edge, node);
      if (!this.#splitsNodes || !forward || (state === end && !fan)) continue;
      this.#entry[node] = edge;
      if (state === node) this.#potential[node + nodeCount] = this.#potential[node];
    }
  }
}
