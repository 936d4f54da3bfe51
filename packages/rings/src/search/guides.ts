import { type CompactGraph, dijkstra, type ShortestPathTree } from "@biconnect/graph/kernel";
import { endingAtRoot } from "../model/ring-graph.js";
import type { RingSet } from "./ring-set.js";

/** The cheapest paths from one node at the present prices, whatever rings are in the way. None passes the root. */
export interface Guide extends ShortestPathTree {
  readonly node: number;
  /** The edge by which the cheapest path reaches the root, and the least price of a path by any other edge. */
  readonly rootEdge: number;
  readonly secondToRoot: number;
  /** Nodes that are farther than this count as out of reach. */
  readonly radius: number;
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
  readonly #nearest = new Map<number, number[]>();
  #version = -1;

  constructor(set: RingSet) {
    const { graph, root } = set.model.streets;
    this.#set = set;
    this.#graph = endingAtRoot(graph, root);
  }

  /** The guide from a node that is not the root. Where guides do not last, it may reach no farther than `radius`. */
  from(node: number, radius = Infinity): Guide {
    const kept = this.#kept;
    if (this.#version !== this.#set.version || kept.size * this.#graph.nodeCount > MOST_KEPT_NODES) kept.clear();
    this.#version = this.#set.version;
    const known = kept.get(node);
    if (known && known.radius >= radius) return known;
    const guide = this.#make(node, this.#set.model.hasTrenches ? radius : Infinity);
    kept.set(node, guide);
    return guide;
  }

  /** The sites in order of their distance from a node, at the prices of the first time that it was asked. */
  nearestSites(node: number): number[] {
    const { stops } = this.#set.model;
    const known = this.#nearest.get(node);
    if (known) return known;
    const { distance } = this.from(node);
    const nearest = [...stops.keys()].sort(
      (a, b) => distance[stops[a].spur.joint] - distance[stops[b].spur.joint] || 0,
    );
    if (this.#nearest.size * stops.length <= MOST_KEPT_NODES) this.#nearest.set(node, nearest);
    this.#set.work += 15 * stops.length;
    return nearest;
  }

  #make(node: number, radius: number): Guide {
    const { price, model } = this.#set;
    const { graph, root } = model.streets;
    const { distance, parentEdge } = dijkstra(this.#graph, [node], price, radius);
    let secondToRoot = Infinity;
    for (let arc = graph.firstArc[root]; arc < graph.firstArc[root + 1]; arc++) {
      const edge = graph.arcEdge[arc];
      if (edge !== parentEdge[root]) secondToRoot = Math.min(secondToRoot, distance[graph.arcHead[arc]] + price[edge]);
    }
    let reached = 0;
    for (let other = 0; other < graph.nodeCount; other++) if (parentEdge[other] >= 0) reached++;
    this.#set.work += 300 + graph.nodeCount + reached * (8 + (2 * graph.edgeCount) / graph.nodeCount);
    return {
      node,
      distance,
      parentEdge,
      rootEdge: parentEdge[root],
      secondToRoot,
      radius,
      ring: undefined,
    };
  }
}
