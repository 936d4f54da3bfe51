/*
 * Decides what needs a variable. Under any rules, some best network consists of a survivable *core* and of trees of
 * spurs that hang from it, so each edge is a candidate for the core, for a spur in one direction or both, or for nothing.
 */

import {
  type CompactGraph,
  findProtected,
  findRegions,
  findServed,
  type Instance,
  isSite,
  listStandIns,
  type Region,
  total,
} from "@biconnect/graph/kernel";
import { closeLongRings } from "./short-rings.js";
import { SpurRoutes } from "./spur-routes.js";

/** What a best network may use. */
export interface Candidates {
  /** 1 at each edge that may be in the core. */
  readonly isCoreEdge: Uint8Array;
  /** 1 at each node whose protection could serve a site. */
  readonly isProtectable: Uint8Array;
  /** For each node, the most weight that is served because the core contains it. A site may count at several nodes. */
  readonly coreWeight: Float64Array;
  /** Absent when no site may have a spur. */
  readonly spurs?: SpurCandidates;
}

/** Where spurs may run. */
export interface SpurCandidates {
  /** The sites that may be served by a spur. */
  readonly sites: number[];
  /** 1 at each arc of the graph along which a spur may run towards the core. */
  readonly isSpurArc: Uint8Array;
  /** For each site whose spur can end at one node only, that node. */
  readonly onlyEnd: Map<number, number>;
  readonly routes: SpurRoutes;
}

/** With no rules everything is a candidate, so that the variables depend on the graph alone. */
export function findCandidates(instance: Instance): Candidates {
  const { graph, weight, root, rules } = instance;
  const isCoreEdge = new Uint8Array(graph.edgeCount);
  const isProtectable = new Uint8Array(graph.nodeCount);
  if (!rules) return { isCoreEdge: isCoreEdge.fill(1), isProtectable: isProtectable.fill(1), coreWeight: weight };
  const regions = coreRegions(instance);
  for (const region of regions) for (const edge of region.edges) isCoreEdge[edge] = 1;
  if (root < 0) for (const region of regions) for (const node of region.nodes) isProtectable[node] = 1;
  else for (const node of regions.length > 0 ? findProtected(instance) : [root]) isProtectable[node] = 1;
  for (let node = 0; rules.separation && node < graph.nodeCount; node++) {
    // Under a separation each protected node takes a search of its own, so only those that may serve a site count.
    if (rules.blocked?.[node] || (!rules.maxSpur && node !== root && !isSite(instance, node))) isProtectable[node] = 0;
  }
  if (!rules.maxSpur) return { isCoreEdge, isProtectable, coreWeight: weight };
  return { isCoreEdge, ...findSpurs(instance, rules.maxSpur, isProtectable) };
}

/** Whether the problem is that of a Steiner tree: the root is protected, and every site may have any spur to it. */
export function needsNoCore(instance: Instance): boolean {
  const { root, rules } = instance;
  const isUnlimited = (limit: number, node: number): boolean =>
    limit === Infinity || node === root || !isSite(instance, node);
  return root >= 0 && (rules?.maxSpur?.every(isUnlimited) ?? false);
}

/** The parts of the graph of which one holds the core. */
function coreRegions(instance: Instance): Region[] {
  const { graph, weight, required, root, objective, rules } = instance;
  const limits = rules?.maxSpur;
  if (root >= 0) {
    if (needsNoCore(instance)) return [];
    const isOpen = new Uint8Array(graph.edgeCount).fill(1);
    closeLongRings(instance, isOpen);
    return findRegions(instance, isOpen);
  }
  const regions = findRegions(instance);
  if (regions.length < 2 || limits?.includes(Infinity)) return regions;
  const quota = objective.kind === "quota" ? objective.quota : 0;
  const requiredCount = total(required);
  return regions.filter((region) => {
    const served = [...findServed(instance, region.nodes).keys()];
    return total(weight, served) >= quota * (1 - 1e-12) && total(required, served) === requiredCount;
  });
}

function findSpurs(instance: Instance, limits: Float64Array, canProtect: Uint8Array): Omit<Candidates, "isCoreEdge"> {
  const { graph, weight, root } = instance;
  const { firstArc, arcHead } = graph;
  const nodes = [...limits.keys()];
  const protectable = nodes.filter((node) => canProtect[node]);
  const routes = new SpurRoutes(instance, protectable);
  const sites = nodes.filter((node) => limits[node] >= 0 && node !== root && isSite(instance, node));
  const unlimited = sites.filter((site) => limits[site] === Infinity);
  const isSpurArc = new Uint8Array(arcHead.length).fill(unlimited.length > 0 ? 1 : 0);
  const isProtectable = canProtect.map((flag, node) => Number(flag && (node === root || isSite(instance, node))));
  for (const { joint } of listStandIns(instance)) isProtectable[joint] = canProtect[joint];
  const unlimitedWeight = total(weight, unlimited);
  const coreWeight = weight.map(
    (value, node) => (limits[node] < 0 ? value : 0) + (root < 0 || node === root ? unlimitedWeight : 0),
  );
  const onlyEnd = new Map<number, number>();
  for (const site of sites.filter((node) => limits[node] < Infinity)) {
    routes.search(site);
    const ends = routes.reached.filter((node) => canProtect[node]);
    if (ends.length === 1) onlyEnd.set(site, ends[0]);
    for (const end of ends) isProtectable[end] = 1;
    for (const end of ends.includes(root) ? [root] : ends) coreWeight[end] += weight[site];
    for (const node of routes.reached) {
      for (let arc = firstArc[node]; arc < firstArc[node + 1]; arc++) {
        if (arcHead[arc] !== site && routes.allows(node, arc)) isSpurArc[arc] = 1;
      }
    }
  }
  if (root >= 0) isSpurArc.fill(0, firstArc[root], firstArc[root + 1]);
  closeDeadEnds(graph, isSpurArc, new Set(sites), canProtect);
  return { isProtectable, coreWeight, spurs: { sites, isSpurArc, onlyEnd, routes } };
}

/** Closes each arc that a route from a site to a possible end could use only by turning back along the same edge. */
function closeDeadEnds(graph: CompactGraph, isOpen: Uint8Array, sites: Set<number>, canEnd: Uint8Array): void {
  const { nodeCount, firstArc, arcHead } = graph;
  const reverse = reverseArcs(graph);
  const pending = Array.from({ length: nodeCount }, (_, node) => node);
  for (const node of pending) {
    let [leaving, entering] = [0, 0];
    for (let arc = firstArc[node]; arc < firstArc[node + 1]; arc++) {
      leaving += isOpen[arc];
      entering += isOpen[reverse[arc]];
    }
    for (let arc = firstArc[node]; arc < firstArc[node + 1]; arc++) {
      const [out, back] = [isOpen[arc], isOpen[reverse[arc]]];
      if (entering === back && !sites.has(node)) isOpen[arc] = 0;
      if (leaving === out && !canEnd[node]) isOpen[reverse[arc]] = 0;
      if (isOpen[arc] !== out || isOpen[reverse[arc]] !== back) pending.push(arcHead[arc]);
    }
  }
}

/** For each arc, the one that runs the other way along the same edge. */
export function reverseArcs({ edgeCount, arcEdge }: CompactGraph): Int32Array {
  const sum = new Int32Array(edgeCount);
  for (let arc = 0; arc < arcEdge.length; arc++) sum[arcEdge[arc]] += arc;
  return arcEdge.map((edge, arc) => sum[edge] - arc);
}
