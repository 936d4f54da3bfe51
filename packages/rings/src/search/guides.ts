import { type CompactGraph, dijkstra, type ShortestPathTree } from "@biconnect/graph/kernel";
import type { RingSet } from "./ring-set.js";

/** The cheapest paths from one node at the present prices, whatever rings are in the way. None passes the root. */
export interface Guide extends ShortestPathTree {
  readonly node: number;
  /** The edge by which the cheapest path reaches the root, and the least price of a path by any other edge. */
  readonly rootEdge: number;
  readonly secondToRoot: number;
  /** The sites, nearest first. */
  nearest?: number[];
  /** The cheapest new ring through the node, or null if there is none. */
  ring?: number[] | null;
}

/** Guides are kept while they have no more than this many nodes in all. */
const MOST_KEPT_NODES = 4e6;

/** Makes guides, and keeps them for as long as no trench changes. Where trenches are free, that is for good. */
export class Guides {
  readonly #set: RingSet;
  /** The graph in which no arc leaves the root. */
  readonly #graph: CompactGraph;
  readonly #kept = new Map<number, Guide>();
  #version = -1;

  constructor(set: RingSet) {
    const { graph, root } = set.model.streets;
    this.#set = set;
    this.#graph = {
      ...graph,
      arcHead: graph.arcHead.slice().fill(root, graph.firstArc[root], graph.firstArc[root + 1]),
    };
  }

  /** The guide from a node that is not the root. */
  from(node: number): Guide {
    const kept = this.#kept;
    if (this.#version !== this.#set.version || kept.size * this.#graph.nodeCount > MOST_KEPT_NODES) kept.clear();
    this.#version = this.#set.version;
    return kept.get(node) ?? (kept.set(node, this.#make(node)).get(node) as Guide);
  }

  /** The sites in order of their distance from a node. */
  nearestSites(node: number): number[] {
    const guide = this.from(node);
    const { stops } = this.#set.model;
    if (!guide.nearest) {
      const distances = stops.map(({ spur }) => guide.distance[spur.joint]);
      guide.nearest = [...stops.keys()].sort((a, b) => distances[a] - distances[b] || 0);
      this.#set.work += 15 * stops.length;
    }
    return guide.nearest;
  }

  #make(node: number): Guide {
    const { price, model } = this.#set;
    const { graph, root } = model.streets;
    const { distance, parentEdge } = dijkstra(this.#graph, [node], price);
    let secondToRoot = Infinity;
    for (let arc = graph.firstArc[root]; arc < graph.firstArc[root + 1]; arc++) {
      const edge = graph.arcEdge[arc];
      if (edge !== parentEdge[root]) secondToRoot = Math.min(secondToRoot, distance[graph.arcHead[arc]] + price[edge]);
    }
    this.#set.work += 300 + 7 * graph.nodeCount + graph.edgeCount;
    return {
      node,
      distance,
      parentEdge,
      rootEdge: parentEdge[root],
      secondToRoot,
      nearest: undefined,
      ring: undefined,
    };
  }
}
