/**
 * Cuts a small problem, a window, out of a large network, so that a move need not look at the whole. The window is a
 * ball around a node. The network outside it is replaced by a few frozen edges that connect its border as firmly. The
 * network must be valid.
 */
import { buildGraph, decompose, MinHeap } from "@biconnect/graph/kernel";
import { createSearchGraph, type SearchGraph } from "../state/search-graph.js";
import { type Skeleton, SkeletonTracer } from "../state/skeleton.js";
import type { WorkingNetwork } from "../state/working-network.js";
import { findOutsideRings, type Outside } from "./outside-rings.js";

/** A small search graph in which a network is valid exactly when it is valid together with the rest of a large one. */
export interface Window {
  readonly searchGraph: SearchGraph;
  /** The number in the large search graph of each edge that is not frozen. */
  readonly edges: number[];
  /** The network as it stands, frozen edges included. */
  readonly inUse: number[];
}

/** Dearer arcs than a node's nearest few are left out of a window, unless they are in use. */
const NEAR_ARCS = 12;

/** Cuts windows out of one network. */
export class WindowCutter {
  work = 0;
  readonly #network: WorkingNetwork;
  readonly #tracer: SkeletonTracer;
  readonly #heap: MinHeap;
  /** One more than a node's number in the window; 0 off it, and between calls. */
  readonly #local: Int32Array;

  constructor(network: WorkingNetwork) {
    const { nodeCount } = network.searchGraph.graph;
    this.#network = network;
    this.#tracer = new SkeletonTracer(network);
    this.#heap = new MinHeap(nodeCount);
    this.#local = new Int32Array(nodeCount);
  }

  /**
   * The window around `centre` that holds `keyCount` key nodes. Distance along the network counts at `stretch` times
   * its cost, so a low value gives a window that follows the network. Undefined if no edge in it is in use.
   */
  cut(centre: number, keyCount: number, stretch: number): Window | undefined {
    const { searchGraph, used, degree } = this.#network;
    const { graph } = searchGraph;
    const local = this.#local;
    const nodes = this.#grow(centre, keyCount, stretch);
    const edges: number[] = [];
    const border: number[] = [];
    for (const node of nodes) {
      let inner = 0;
      for (let arc = graph.firstArc[node]; arc < graph.firstArc[node + 1]; arc++) {
        const head = graph.arcHead[arc];
        const edge = graph.arcEdge[arc];
        if (local[head] === 0) continue;
        inner += used[edge];
        if (head > node && (used[edge] || this.#isNear(node, edge) || this.#isNear(head, edge))) edges.push(edge);
      }
      if (inner < degree[node]) border.push(node);
      this.work += 30 + 3 * (graph.firstArc[node + 1] - graph.firstArc[node]);
    }
    const source = edges.map((edge) => local[graph.source[edge]] - 1);
    const target = edges.map((edge) => local[graph.target[edge]] - 1);
    const inUse = [...edges.keys()].filter((index) => used[edges[index]]);
    const inner = inUse.map((index) => edges[index]);
    const outside = this.#findOutside(border, inner);
    this.work += 2 * this.#network.size + outside.work + 3000;
    const isEmpty = inUse.length === 0;
    const innerCount = nodes.length;
    const number = (node: number): number => {
      local[node] ||= nodes.push(node);
      return local[node] - 1;
    };
    for (const { from, to } of outside.edges) {
      inUse.push(source.push(number(from)) - 1);
      target.push(number(to));
    }
    const cost = new Float64Array(source.length);
    cost.set(edges.map((edge) => graph.cost[edge]));
    const required = Uint8Array.from(nodes, (node, index) => (index < innerCount ? searchGraph.pinned[node] : 1));
    for (const node of border) required[local[node] - 1] = 1;
    const root = searchGraph.root < 0 ? -1 : local[searchGraph.root] - 1;
    for (const node of nodes) local[node] = 0;
    if (isEmpty) return undefined;
    const instance = {
      graph: buildGraph(nodes.length, source, target, cost),
      weight: Float64Array.from(nodes, (node) => searchGraph.weight[node]),
      required,
      root,
      connectivity: searchGraph.nodesFail ? "vertex" : "edge",
    } as const;
    const whole = searchGraph.rules;
    const rules = whole && {
      ...whole,
      length: Float64Array.from([
        ...edges.map((edge) => whole.length[edge]),
        ...outside.edges.map(({ length }) => length),
      ]),
      isSite: Uint8Array.from(nodes, (node, index) =>
        index < innerCount && !border.includes(node) ? whole.isSite[node] : Number(outside.sites.has(node)),
      ),
    };
    return { searchGraph: createSearchGraph(instance, { firstFrozen: edges.length, rules }), edges, inUse };
  }

  /** What stands for the network without its edges `inner`. */
  #findOutside(border: number[], inner: number[]): Outside {
    const { searchGraph } = this.#network;
    const { root, rules } = searchGraph;
    if (rules && rules.maxRing < Infinity) {
      const isInner = new Set(inner);
      const skeleton = this.#tracer.trace([...new Set([root, ...border])]);
      return findOutsideRings(searchGraph, skeleton, (edge) => isInner.has(edge));
    }
    const skeleton = this.#tracer.trace(border, inner);
    const edges: Outside["edges"] = [];
    forEachFrozenEdge(skeleton, border.length, root, (from, to) => edges.push({ from, to, length: 0 }));
    return { edges, sites: new Set(), work: 30 * skeleton.graph.edgeCount };
  }

  #isNear(node: number, edge: number): boolean {
    const { graph, arcCost, reducedCost } = this.#network.searchGraph;
    const last = graph.firstArc[node] + NEAR_ARCS;
    return last >= graph.firstArc[node + 1] || reducedCost[edge] <= arcCost[last];
  }

  /** Numbers the nodes in order of distance from `centre`. */
  #grow(centre: number, keyCount: number, stretch: number): number[] {
    const network = this.#network;
    const { graph, potential, reducedCost } = network.searchGraph;
    // Between two sites potentials would bend the ball out of shape. Elsewhere they would put a site behind a flood of
    // streets.
    const lengthOf = (edge: number): number =>
      potential[graph.source[edge]] > 0 && potential[graph.target[edge]] > 0 ? graph.cost[edge] : reducedCost[edge];
    const heap = this.#heap;
    const nodes: number[] = [];
    heap.push(centre, 0);
    for (let left = keyCount; left > 0 && heap.size > 0; ) {
      const distance = heap.minKey;
      const node = heap.pop();
      const first = graph.firstArc[node];
      this.#local[node] = nodes.push(node);
      if (network.degree[node] > 0 && network.isKey(node)) left--;
      for (let arc = first; arc < Math.min(graph.firstArc[node + 1], first + NEAR_ARCS); arc++) {
        if (this.#local[graph.arcHead[arc]] === 0)
          heap.push(graph.arcHead[arc], distance + lengthOf(graph.arcEdge[arc]));
      }
      for (let link = first; link < first + network.degree[node]; link++) {
        const head = network.linkHead[link];
        if (this.#local[head] === 0) heap.push(head, distance + stretch * lengthOf(network.linkEdge[link]));
      }
    }
    heap.clear();
    return nodes;
  }
}

/**
 * Lists a few edges that join the border nodes, which come first in `outside`, and the root as firmly as `outside`
 * does. No one failure splits a block, so a ring through the nodes at which it is attached stands in for it.
 */
function forEachFrozenEdge(
  outside: Skeleton,
  borderCount: number,
  root: number,
  visit: (from: number, to: number) => void,
): void {
  const { graph, nodes } = outside;
  const { blocks, top } = decompose(graph);
  const awaited = Uint8Array.from(nodes, (node, index) => Number(index < borderCount || node === root));
  blocks.forEach((block, index) => {
    let last = top[index];
    for (const edge of block) {
      for (const node of [graph.source[edge], graph.target[edge]]) {
        if (!awaited[node] || node === top[index]) continue;
        awaited[node] = 0;
        visit(nodes[last], nodes[node]);
        last = node;
      }
    }
    if (last === top[index]) return;
    if (block.length > 1) visit(nodes[last], nodes[top[index]]);
    awaited[top[index]] = 1;
  });
}
