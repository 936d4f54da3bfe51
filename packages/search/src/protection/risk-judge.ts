/**
 * Finds a site that the failure of a risk group cuts off from the root. It tries 32 groups in one search of the
 * network, with one bit for each.
 */
import type { RouteRules } from "../state/route-rules.js";
import { Stack } from "../state/stack.js";
import type { WorkingNetwork } from "../state/working-network.js";

const BATCH = 32;

/** A site, and a group without which it does not reach the root. */
export interface Exposure {
  readonly site: number;
  readonly group: number;
  /** Whether a node reaches the root without the group. This holds until the judge is asked again. */
  isSafe(node: number): boolean;
}

/** Judges one connected network, which must hold the root, by the risk groups. */
export class RiskJudge {
  work = 0;
  readonly #network: WorkingNetwork;
  readonly #rules: RouteRules;
  /** Each group's place among those that the network has; -1 between calls. */
  readonly #place: Int32Array;
  /** For each node, the groups of the batch without which it reaches the root. */
  readonly #survives: Int32Array;
  readonly #queue = new Stack();

  constructor(network: WorkingNetwork, rules: RouteRules) {
    this.#network = network;
    this.#rules = rules;
    this.#place = new Int32Array(rules.groupCount).fill(-1);
    this.#survives = new Int32Array(network.searchGraph.graph.nodeCount);
  }

  /** A site of the network that some group cuts off, if there is one. */
  findExposure(): Exposure | undefined {
    if (this.#rules.groupCount === 0) return undefined;
    const network = this.#network;
    const survives = this.#survives;
    const groups = this.#placeGroups();
    let exposure: Exposure | undefined;
    for (let first = 0; first < groups.length && !exposure; first += BATCH) {
      this.#spread(first);
      for (let i = 0; i < network.size && !exposure; i++) {
        const site = network.nodes[i];
        if (survives[site] === -1 || !this.#rules.isSite[site]) continue;
        const bit = BATCH - 1 - Math.clz32(~survives[site]);
        const isSafe = (node: number): boolean => network.degree[node] > 0 && (survives[node] & (1 << bit)) !== 0;
        exposure = { site, group: groups[first + bit], isSafe };
      }
    }
    for (const group of groups) this.#place[group] = -1;
    return exposure;
  }

  /** Lists and numbers the groups that have an edge in the network. */
  #placeGroups(): number[] {
    const groups: number[] = [];
    for (const edge of this.#network.edges()) {
      for (const group of this.#rules.groupsOf[edge]) {
        if (this.#place[group] < 0) this.#place[group] = groups.push(group) - 1;
      }
    }
    this.work += 50 + 3 * this.#network.size;
    return groups;
  }

  /** Fills `#survives` for the batch that starts at the place `first`. */
  #spread(first: number): void {
    const { nodes, size, degree, linkEdge, linkHead, searchGraph } = this.#network;
    const { firstArc } = searchGraph.graph;
    const { groupsOf } = this.#rules;
    const survives = this.#survives;
    const queue = this.#queue;
    for (let i = 0; i < size; i++) survives[nodes[i]] = 0;
    survives[searchGraph.root] = -1;
    queue.size = 0;
    queue.push(searchGraph.root);
    for (let i = 0; i < queue.size; i++) {
      const node = queue.items[i];
      for (let link = firstArc[node], end = link + degree[node]; link < end; link++) {
        let news = survives[node] & ~survives[linkHead[link]];
        if (news === 0) continue;
        for (const group of groupsOf[linkEdge[link]]) {
          const bit = this.#place[group] - first;
          if (bit >= 0 && bit < BATCH) news &= ~(1 << bit);
        }
        if (news === 0) continue;
        survives[linkHead[link]] |= news;
        queue.push(linkHead[link]);
      }
    }
    this.work += size + 2 * queue.size;
  }
}
