import { findComponents } from "../algorithms/components.js";
import { dijkstra } from "../algorithms/dijkstra.js";
import { total } from "../algorithms/total.js";
import { type Instance, isSite, type Rules } from "../problem/instance.js";
import { findRegions } from "../problem/regions.js";
import { asPart, restrict } from "../problem/restrict.js";
import { longestWithin, withinLimit } from "../rules/length.js";
import { RULES } from "../rules/list.js";
import type { Objection } from "../rules/rule.js";
import { type Anchors, Protection, type StandIn } from "../separation/protection.js";
import type { RoutePair } from "../separation/separation-data.js";
import { groupBy } from "../structures/groups.js";

/** What a set of edges does for each node under design rules. */
export interface Service {
  /** 1 at the root, and at each node whose two routes meet every rule. Under a separation, only the nearest to each site. */
  readonly isProtected: Uint8Array;
  /** 1 at each protected node, and at each site within its spur limit of one. */
  readonly isServed: Uint8Array;
  /** For each served node, the length of its route to the nearest protected one. */
  readonly spurLength: Float64Array;
  /** Under a separation with no hub: the site that stands in for one. */
  readonly standIn?: StandIn;
  /** Under a separation: the two routes that were found for a protected node. They are empty where all routes end. */
  routesOf?(node: number): RoutePair;
}

/** Compiling, the reductions, the bounds and the search all ask which nodes the whole of one instance protects. */
const protectedUnder = new WeakMap<Rules, Pick<Instance, "graph" | "root"> & { nodes: number[] }>();

/**
 * Which nodes the distinct edges `edges` protect and serve, or else all edges. With no root, the survivable part that serves most counts.
 * A node whose search for routes apart is given up counts as protected only if `isHopeful`.
 */
export function findService(instance: Instance, edges?: ArrayLike<number>, isHopeful = false): Service {
  const { nodeCount } = instance.graph;
  const isProtected = new Uint8Array(nodeCount);
  const isServed = new Uint8Array(nodeCount);
  const spurLength = new Float64Array(nodeCount);
  const { instance: network, nodes, edges: built } = edges ? restrict(instance, edges) : asPart(instance);
  if (instance.root >= 0) isProtected[instance.root] = isServed[instance.root] = 1;
  if (instance.root >= 0 && network.root < 0) return { isProtected, isServed, spurLength };
  const protection = network.rules?.separation && new Protection(network, isHopeful);
  const { nodes: safe, standIn } = findSafe(network, protection);
  for (const node of safe) isProtected[nodes[node]] = 1;
  for (const [node, length] of findServed(network, safe)) {
    isServed[nodes[node]] = 1;
    spurLength[nodes[node]] = length;
  }
  const standsIn = standIn && { standIn: { site: nodes[standIn.site], joint: nodes[standIn.joint] } };
  const findings = protection?.findings.get(standIn?.joint ?? network.root);
  const routesOf = (node: number): RoutePair => {
    const [first, second] = findings?.get(nodes.indexOf(node))?.routes ?? [[], []];
    return [first.map((edge) => built[edge]), second.map((edge) => built[edge])];
  };
  return { isProtected, isServed, spurLength, ...standsIn, ...(protection && { routesOf }) };
}

/** The protected nodes of `network` when all of its edges are built. `protection` is its judge under a separation. */
function findSafe(network: Instance, protection: Protection | undefined): Anchors {
  const keepApart = (nodes: Iterable<number>): Anchors => {
    if (!protection) return { nodes: [...nodes].filter((node) => !network.rules?.blocked?.[node]) };
    const sites = [...findServed(network, nodes).keys()].filter((node) => isSite(network, node));
    return protection.findAnchors(nodes, sites);
  };
  return network.root >= 0 ? keepApart(findProtected(network)) : mostServingRegion(network, keepApart);
}

/** The root of `network`, and each node that has two routes to it, with what the rules object to in those. */
export function judgeNodes(network: Instance): Map<number, Objection[]> {
  const { nodes, judges } = findJudges(network);
  const objectionsTo = (local: number): Objection[] => judges.flatMap((judge) => judge(local) ?? []);
  return new Map([
    [network.root, []],
    ...nodes.map((node, local) => [node, objectionsTo(local)] as [number, Objection[]]),
  ]);
}

/**
 * The nodes of a rooted instance that are protected when all of its edges are built. Under a separation it leaves out
 * only the nodes near sites that are known to have no routes apart.
 */
export function findProtected(network: Instance): number[] {
  const { graph, root, rules } = network;
  const known = rules && protectedUnder.get(rules);
  if (known?.graph === graph && known.root === root) return known.nodes.slice();
  const { nodes: candidates, judges } = findJudges(network);
  const passes = (node: number, local: number): boolean =>
    node !== root && !rules?.blocked?.[node] && judges.every((judge) => judge(local) === undefined);
  const nodes = [root].concat(candidates.filter(passes));
  if (rules) protectedUnder.set(rules, { graph, root, nodes });
  return nodes.slice();
}

/** The nodes that have two routes to the root, and the rules' judges of them, which take a node's place in that list. */
function findJudges(network: Instance): { nodes: number[]; judges: ((local: number) => Objection | undefined)[] } {
  const [region] = findRegions(network);
  if (!region) return { nodes: [], judges: [] };
  const inside = restrict(network, region.edges);
  return { nodes: Array.from(inside.nodes), judges: RULES.flatMap((rule) => rule.judge?.(inside.instance) ?? []) };
}

/** The nodes `safe`, and the sites that a spur can join to them, each with the length of its spur. */
export function findServed({ graph, rules }: Instance, safe: Iterable<number>): Map<number, number> {
  const served = new Map<number, number>();
  for (const node of safe) served.set(node, 0);
  const limits = rules?.maxSpur;
  if (!limits) return served;
  const radius = longestWithin(limits.reduce((most, limit) => Math.max(most, limit)));
  const { distance } = dijkstra(graph, served.keys(), rules.length, radius);
  for (let node = 0; node < limits.length; node++) {
    if (withinLimit(distance[node], limits[node])) served.set(node, distance[node]);
  }
  return served;
}

/** The nodes that `protect` keeps of the region that serves most required nodes, and then most weight. */
export function mostServingRegion(network: Instance, protect: (nodes: Iterable<number>) => Anchors): Anchors {
  const { graph, required, weight } = network;
  const regions = findRegions(network);
  // With spurs, several regions often serve the same sites, and the largest protects most of them.
  if (network.rules) regions.sort((a, b) => b.edges.length - a.edges.length);
  if (regions.length < 2) return protect(regions[0]?.nodes ?? []);
  const worth = (nodes: number[]): number[] => [total(required, nodes), total(weight, nodes)];
  const beats = (a: number[], b: number[]): boolean => (a[0] - b[0] || a[1] - b[1]) > 0;
  // No region serves more than its component holds, which spares the search from most of the small ones.
  const componentOf = findComponents(graph);
  const members = groupBy(weight.keys(), (node) => componentOf[node]);
  const ceilings = new Map([...members].map(([name, nodes]) => [name, worth(nodes)]));
  let [best, most]: [Anchors, number[]] = [{ nodes: [] }, [-1, 0]];
  for (const region of regions) {
    if (!beats(ceilings.get(componentOf[region.nodes[0]]) as number[], most)) continue;
    const safe = protect(region.nodes);
    const value = worth([...findServed(network, safe.nodes).keys()]);
    if (beats(value, most)) [best, most] = [safe, value];
  }
  return best;
}
