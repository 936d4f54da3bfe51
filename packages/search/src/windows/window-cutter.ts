/**
 * Cuts a small problem, a window, out of a large network, so that a move need not look at the whole. The window is a
 * ball around a node. The network outside it is replaced by a few frozen edges (`outside.ts`). The network must be
 * valid, and have no risk groups.
 */
import { buildGraph, MinHeap } from "@biconnect/graph/kernel";
import type { RouteRules } from "../state/route-rules.js";
import { createSearchGraph, type SearchGraph } from "../state/search-graph.js";
import { SkeletonTracer } from "../state/skeleton.js";
import type { WorkingNetwork } from "../state/working-network.js";
import { joinBorder, keepRings, type Outside } from "./outside.js";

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
  /** The rules of the network, if they have a ring limit. */
  readonly #ringRules: RouteRules | undefined;
  /** One more than a node's number in the window; 0 off it, and between calls. */
  readonly #local: Int32Array;

  constructor(network: WorkingNetwork) {
    const {
      graph: { nodeCount },
      rules,
    } = network.searchGraph;
    this.#ringRules = rules && rules.maxRing < Infinity ? rules : undefined;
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
    const ringRules = this.#ringRules;
    const isBorder = new Set(border);
    const rules = ringRules && {
      ...ringRules,
      length: Float64Array.from(cost, (_, edge) =>
        edge < edges.length ? ringRules.length[edges[edge]] : outside.edges[edge - edges.length].length,
      ),
      isSite: Uint8Array.from(nodes, (node, index) =>
        index < innerCount && !isBorder.has(node) ? ringRules.isSite[node] : Number(outside.sites.has(node)),
      ),
    };
    return { searchGraph: createSearchGraph(instance, { firstFrozen: edges.length, rules }), edges, inUse };
  }

  /** What stands for the network without its edges `inner`. */
  #findOutside(border: number[], inner: number[]): Outside {
    const { searchGraph } = this.#network;
    const { root } = searchGraph;
    if (!this.#ringRules) return joinBorder(this.#tracer.trace(border, inner), border.length, root);
    const whole = this.#tracer.trace([...new Set([...border, root])]);
    return keepRings(searchGraph, whole, border.length, new Set(inner));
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
