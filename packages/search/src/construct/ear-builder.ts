/**
 * Builds a network ear by ear. Each step takes the site nearest to the network for its weight and adds the cheapest
 * two disjoint paths from it, which exist anywhere in a region. Every step is local, and leaves the network valid.
 *
 * The pairs of paths are found by Suurballe's algorithm. The search graph must be one region: a graph that is
 * survivable as a whole.
 */
import { DisjointPaths } from "@biconnect/flow/kernel";
import { endOfWalk, MinHeap } from "@biconnect/graph/kernel";
import type { Steps, WorkCounter } from "../driver/work-counter.js";
import type { WorkingNetwork } from "../state/working-network.js";

/** Builds networks in one search graph. */
export class EarBuilder {
  readonly #network: WorkingNetwork;
  readonly #counter: WorkCounter;
  readonly #paths: DisjointPaths;
  /** Each node's distance from the network. One run of Dijkstra's algorithm is kept up as the network grows. */
  readonly #distance: Float64Array;
  readonly #frontier: MinHeap;
  readonly #candidates: MinHeap;
  readonly #pinned: number[] = [];
  readonly #heaviest: number;
  /** A site's distance is multiplied by a random factor of up to 1 + this, so that two builds differ. */
  #disorder = 0;
  #seed = 0;
  #work = 0;

  constructor(network: WorkingNetwork, counter: WorkCounter) {
    const { graph, nodesFail, pinned, weight } = network.searchGraph;
    this.#network = network;
    this.#counter = counter;
    this.#paths = new DisjointPaths(graph, nodesFail ? "vertex" : "edge");
    this.#distance = new Float64Array(graph.nodeCount);
    this.#frontier = new MinHeap(graph.nodeCount);
    this.#candidates = new MinHeap(graph.nodeCount);
    for (let node = 0; node < graph.nodeCount; node++) if (pinned[node]) this.#pinned.push(node);
    this.#heaviest = weight.reduce((a, b) => Math.max(a, b), 0);
  }

  /**
   * Makes the network a network that holds every pinned node and `anchor` (unless -1), and then grows it until it has
   * `weight`, or the next ear would take it past `cost`.
   */
  *build(weight: number, cost: number, disorder: number, anchor: number): Steps {
    const network = this.#network;
    const counter = this.#counter;
    const { graph, root, sites } = network.searchGraph;
    this.#disorder = disorder;
    network.load([]);
    this.#work += graph.nodeCount >> 2;
    const starts = [[root], this.#pinned, [anchor], sites, [0]].find((nodes) => nodes[0] >= 0) as ArrayLike<number>;
    const seed = counter.pick(starts);
    const neighbour = counter.pick(graph.arcHead.subarray(graph.firstArc[seed], graph.firstArc[seed + 1]));
    // The best ring through the seed may have no other site on it.
    const isEnough = network.weight + network.searchGraph.weight[seed] >= weight && this.#pinned.length < 2;
    if (isEnough || counter.random() < 0.2 * disorder) this.#attach(neighbour, seed);
    if (anchor >= 0 && anchor !== seed && !network.inside[anchor]) this.#attach(anchor, seed);
    network.commit();
    for (const pinnedOnly of this.#pinned.length > 1 ? [true, false] : [false]) {
      this.#restart(seed);
      while (pinnedOnly || (network.weight < weight && network.cost <= cost)) {
        const site = this.#nextSite(pinnedOnly);
        if (site < 0) break;
        const isOptional = !pinnedOnly && network.size > 0;
        this.#attach(site, seed);
        if (isOptional && network.cost > cost) {
          network.rollBack();
          break;
        }
        network.commit();
        if (counter.spend(this.#takeWork())) yield;
      }
    }
    if (network.size === 0) this.#attach(neighbour, seed);
    network.commit();
    counter.spend(this.#takeWork());
  }

  /** Adds an ear through `site`. */
  addEar(site: number): void {
    this.#attach(site, -1);
    this.#network.commit();
    this.#counter.spend(this.#takeWork());
  }

  #takeWork(): number {
    const work = this.#work;
    this.#work = 0;
    return work;
  }

  #restart(seed: number): void {
    this.#distance.fill(Infinity);
    this.#frontier.clear();
    this.#candidates.clear();
    this.#reach(seed, 0);
    for (let i = 0; i < this.#network.size; i++) this.#reach(this.#network.nodes[i], 0);
    this.#seed = seed;
  }

  #reach(node: number, distance: number): void {
    if (distance >= this.#distance[node]) return;
    this.#distance[node] = distance;
    this.#frontier.push(node, distance);
  }

  /** The unserved node with the least distance for its weight, or -1. */
  #nextSite(pinnedOnly: boolean): number {
    const { searchGraph, degree } = this.#network;
    const { firstArc, arcHead } = searchGraph.graph;
    const frontier = this.#frontier;
    const candidates = this.#candidates;
    for (;;) {
      while (candidates.size > 0 && (frontier.size === 0 || candidates.minKey < frontier.minKey)) {
        const site = candidates.pop();
        if (degree[site] === 0) return site;
      }
      if (frontier.size === 0) return -1;
      const node = frontier.pop();
      const distance = this.#distance[node];
      if (
        degree[node] === 0 &&
        node !== this.#seed &&
        (pinnedOnly ? searchGraph.pinned[node] : searchGraph.weight[node] > 0)
      ) {
        const lightness = pinnedOnly ? 1 : Math.min(this.#heaviest / searchGraph.weight[node], 8);
        candidates.push(node, distance * lightness * (1 + this.#disorder * this.#counter.random() ** 0.5));
      }
      for (let arc = firstArc[node]; arc < firstArc[node + 1]; arc++) {
        this.#reach(arcHead[arc], distance + searchGraph.graph.cost[searchGraph.graph.arcEdge[arc]]);
      }
      this.#work += 8 + firstArc[node + 1] - firstArc[node];
    }
  }

  /** Adds the cheapest ear through `site`. */
  #attach(site: number, seed: number): void {
    const network = this.#network;
    const { graph, root } = network.searchGraph;
    const found =
      network.size === 0 ? this.#paths.between(site, seed, 2) : this.#paths.toMarked(site, network.inside, 2);
    this.#work += 50 + 4 * this.#paths.work;
    // The root of several blocks is the one node at which both paths may have to end.
    const { paths } = found ?? (this.#paths.between(site, root, 2) as { paths: number[][] });
    if (!found) this.#work += 4 * this.#paths.work;
    const ends = paths.map((path) => endOfWalk(graph, site, path));
    if (network.size > 0 && ends[0] !== ends[1]) this.#removeSegment(ends[0], ends[1]);
    for (const edge of paths.flat()) {
      network.toggle(edge);
      this.#reach(graph.source[edge], 0);
      this.#reach(graph.target[edge], 0);
    }
  }

  /** An ear makes spare a path between its ends that has no key node inside: it takes that path's place. */
  #removeSegment(from: number, to: number): void {
    const network = this.#network;
    const first = network.searchGraph.graph.firstArc[from];
    for (let start = first; start < first + Math.min(network.degree[from], 8); start++) {
      const segment = [network.linkEdge[start]];
      let link = start;
      while (network.linkHead[link] !== to && !network.isKey(network.linkHead[link])) {
        link = network.onward(network.linkHead[link], network.linkEdge[link]);
        segment.push(network.linkEdge[link]);
      }
      this.#work += 2 * segment.length;
      if (network.linkHead[link] !== to) continue;
      for (const edge of segment) network.toggle(edge);
      return;
    }
  }
}
