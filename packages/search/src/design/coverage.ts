/**
 * What the network of all links protects and serves. Adding a link never takes service away, so no network does more,
 * and each site listed here can be added to any network. With no root, that holds once the protected part is chosen to
 * lie in one region, so there is one coverage for each region.
 */
import {
  dijkstra,
  findProtected,
  findRegions,
  type ShortestPathTree,
  total,
  withinLimit,
} from "@biconnect/graph/kernel";
import type { WorkCounter } from "../driver/work-counter.js";
import type { Design } from "./design.js";

/** The nodes that a network can protect, and the sites that it can serve. */
export interface Coverage {
  /** 1 at each node that can be protected. */
  readonly protectable: Uint8Array;
  /** The shortest route, by length, from each node to one that can be protected. */
  readonly nearest: ShortestPathTree;
  /** The sites that can be served. */
  readonly sites: number[];
  /** 1 at each of those. */
  readonly servable: Uint8Array;
  readonly weight: number;
}

/** The sets of nodes that can be protected together, largest first. With a root there is one. */
export function findProtectable({ instance }: Design): ArrayLike<number>[] {
  if (instance.root >= 0) return [findProtected(instance)];
  return findRegions(instance)
    .sort((a, b) => b.edges.length - a.edges.length)
    .map(({ nodes }) => nodes.filter((node) => !instance.rules?.blocked?.[node]));
}

/** The coverage of one such set. It is undefined if it has no site, or lacks a required node or the weight for the quota. */
export function findCoverage(design: Design, nodes: ArrayLike<number>, counter: WorkCounter): Coverage | undefined {
  const { graph, objective, required } = design.instance;
  const { length, maxSpur } = design.rules;
  const protectable = new Uint8Array(graph.nodeCount);
  for (let i = 0; i < nodes.length; i++) protectable[nodes[i]] = 1;
  const nearest = dijkstra(graph, Array.from(nodes), length);
  counter.spend(300 + 8 * graph.edgeCount);
  const servable = new Uint8Array(graph.nodeCount);
  for (const site of design.sites) {
    servable[site] = protectable[site] || Number(withinLimit(nearest.distance[site], maxSpur?.[site] ?? -1));
    if (required[site] && !servable[site]) return undefined;
  }
  const sites = design.sites.filter((site) => servable[site]);
  const weight = total(design.instance.weight, sites);
  if (sites.length === 0 || (objective.kind === "quota" && weight < objective.quota)) return undefined;
  return { protectable, nearest, sites, servable, weight };
}

/** Whether some site may have a longer spur than its shortest. */
export function hasSpurChoice({ rules }: Design, { sites, nearest }: Coverage): boolean {
  return sites.some((site) => !withinLimit(Math.max(rules.maxSpur?.[site] ?? 0, 0), nearest.distance[site]));
}
