/*
 * Which nodes stay protected under a separation. A search for routes apart is too dear to make for every node, and only
 * the nearest protected node of each site matters. So nodes are tried outwards from each site until one passes.
 */

import { dijkstra, nodesByDistance } from "../algorithms/dijkstra.js";
import type { Instance } from "../problem/instance.js";
import { longestWithin, withinLimit } from "../rules/length.js";
import { PairFinder } from "./pair-finder.js";
import type { PairFinding } from "./separation-data.js";

/** After a search has been given up, the next node to be tried is this many times as far from the site. */
const SKIP_AFTER_GIVING_UP = 1.25;

/** A site that may stand in for a hub, and the node where it joins. */
export interface StandIn {
  readonly site: number;
  readonly joint: number;
}

/** The protected nodes from which the sites of a network are served. */
export interface Anchors {
  readonly nodes: number[];
  /** With no hub: the site that stands in for one. Without it nothing is protected. */
  readonly standIn?: StandIn;
}

/** What it costs to leave sites unserved: how many are required, and their weight. The first that differs decides. */
export type Loss = readonly [number, number];

/** Judges the nodes of one network, which must have a separation. */
export class Protection {
  readonly finder: PairFinder;
  /** What has been found so far, by the end of the routes and then by their start. */
  readonly findings = new Map<number, Map<number, PairFinding>>();
  readonly #network: Instance;
  readonly #isHopeful: boolean;

  /** If `isHopeful`, a node passes when its search is given up. Whatever fails is then proved to fail. */
  constructor(network: Instance, isHopeful = false) {
    this.finder = new PairFinder(network);
    this.#network = network;
    this.#isHopeful = isHopeful;
  }

  /** Whether `node` has two routes to `end` that are apart and within the ring limit. */
  passes(node: number, end: number): boolean {
    const { seams, nodes } = this.finder.proximity.separation;
    if (node === end || seams.has(nodes[node])) return node === end;
    const limit = this.#network.rules?.maxRing ?? Infinity;
    const known = this.findings.get(end) ?? new Map<number, PairFinding>();
    const finding = known.get(node) ?? this.finder.find(node, end, limit);
    this.findings.set(end, known.set(node, finding));
    return withinLimit(finding.length, limit) || (this.#isHopeful && finding.isOpen === true);
  }

  /** The nearest node of `safe` that passes, within the spur limit of `site` or else `limit`; -1 if there is none. */
  anchorOf(
    site: number,
    safe: ReadonlySet<number>,
    end: number,
    limit = this.#network.rules?.maxSpur?.[site] ?? -1,
  ): number {
    const { graph, rules } = this.#network;
    let skipUntil = 0;
    for (const [node, distance] of nodesByDistance(graph, site, rules?.length, longestWithin(limit))) {
      if (!safe.has(node) || (distance < skipUntil && node !== end)) continue;
      if (this.passes(node, end)) return node;
      if (this.findings.get(end)?.get(node)?.isOpen) skipUntil = SKIP_AFTER_GIVING_UP * distance;
    }
    return -1;
  }

  /** Of `safe`, which every other rule protects, the nodes that serve a site. With no hub, `safe` is one region. */
  findAnchors(safe: Iterable<number>, sites: readonly number[]): Anchors {
    const { root, required, weight } = this.#network;
    const among = new Set(safe);
    const anchor = (site: number, end: number): number => this.anchorOf(site, among, end);
    const loss = (site: number): Loss => [required[site], weight[site]];
    const standIn =
      root < 0 ? chooseStandIn(this.standIns(among), sites, (...pair) => anchor(...pair) >= 0, loss) : undefined;
    const end = standIn?.joint ?? root;
    if (end < 0) return { nodes: [] };
    const anchors = farthestFirst(this.#network, sites, end).map((site) => anchor(site, end));
    return { nodes: [...new Set([end, ...anchors])].filter((node) => node >= 0), standIn };
  }

  /** The sites of the network that may stand in for a hub and that join at a node of `safe`, the likeliest first. */
  standIns(safe: ReadonlySet<number>): StandIn[] {
    return listStandIns(this.#network).filter(({ joint }) => safe.has(joint));
  }
}

/** The best order in which to judge sites, since the ring of a far one settles the many nearer ones that it passes. */
export function farthestFirst({ graph, rules }: Instance, sites: readonly number[], end: number): number[] {
  const { distance } = dijkstra(graph, [end], rules?.length);
  return sites.toSorted((a, b) => distance[b] - distance[a] || a - b);
}

/** The sites of a network that may stand in for a hub, the likeliest first. */
export function listStandIns({ graph, rules }: Instance): StandIn[] {
  const { nodes = [], standIns = [] } = rules?.separation ?? {};
  const local = new Map(Array.from(nodes, (whole, node) => [whole, node]));
  return [...standIns].flatMap((pair) => {
    const [site, joint] = pair.map((whole) => local.get(whole));
    const isBuilt = site !== undefined && graph.firstArc[site + 1] > graph.firstArc[site];
    return isBuilt && joint !== undefined ? [{ site, joint }] : [];
  });
}

/**
 * The first of `candidates` under which the `sites` that fail add up to the least loss. A site that fails under one
 * stand-in fails under most, so those are tried first, and most candidates are dismissed at once.
 */
export function chooseStandIn(
  candidates: readonly StandIn[],
  sites: readonly number[],
  passes: (site: number, joint: number) => boolean,
  lossOf: (site: number) => Loss,
): StandIn | undefined {
  const suspects = new Set<number>();
  let best: StandIn | undefined;
  let least: Loss = [Infinity, Infinity];
  const isLess = (loss: Loss): boolean => (loss[0] - least[0] || loss[1] - least[1]) < 0;
  for (const candidate of candidates) {
    let loss: Loss = [0, 0];
    for (const site of new Set([...suspects, ...sites])) {
      if (!isLess(loss)) break;
      if (passes(site, candidate.joint)) continue;
      suspects.add(site);
      loss = [loss[0] + lossOf(site)[0], loss[1] + lossOf(site)[1]];
    }
    if (isLess(loss)) [best, least] = [candidate, loss];
    if (suspects.size === 0) break;
  }
  return best;
}
