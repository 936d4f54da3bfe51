import { dijkstra, treePath } from "../algorithms/dijkstra.js";
import { pairsFromSource } from "../algorithms/suurballe-tarjan.js";
import { total } from "../algorithms/total.js";
import type { Connectivity } from "../problem/instance.js";
import { buildGraph, type CompactGraph } from "../structures/compact.js";
import { endOfWalk, ringNodes, sidesOf } from "./ring.js";
import type { Structure } from "./structure.js";

/** An answer as a router reads it. */
export interface RoutedNetwork extends Structure {
  /** The cost of each edge is its length, or Infinity if it is no part of the network. */
  readonly graph: CompactGraph;
  readonly connectivity: Connectivity;
  readonly hubs: readonly number[];
  /** With no hub: the site that stands in for one under a separation. */
  readonly standIn?: number;
  readonly dualHoming: boolean;
  /** The edges that are on no ring: spurs and drops. */
  readonly singleEdges: ReadonlySet<number>;
}

/** The ways from one node to another, or to the hubs. Each way is `head`, then one of `paths`, then `tail`. */
export interface RouteChoices {
  readonly head: readonly number[];
  /** Two disjoint paths, the shorter first. There is one where no two exist, and none where the ends are not joined. */
  readonly paths: number[][];
  readonly tail: readonly number[];
}

/** The routes from `node` to the hubs. Those of a site are the ones that the answer states, and the rest the shortest. */
export function routesToHubs(network: RoutedNetwork, node: number): RouteChoices {
  const { graph, standIn, spurs, rings } = network;
  const hubs = standIn === undefined ? network.hubs : [standIn];
  const tree = dijkstra(graph, hubs);
  const shortest = (from: number): number[] => treePath(graph, tree, from).reverse();
  if (tree.distance[node] === Infinity) return { head: spurs.get(node) ?? [], paths: [], tail: [] };
  const ring = rings.find(({ sites }) => sites.includes(node));
  const head = spurs.get(node) ?? (ring ? [] : leadingSingleEdges(network, shortest(node)));
  const joint = endOfWalk(graph, node, head);
  if (ring) {
    const nodes = ringNodes(graph, ring.edges, (end) => end !== joint) ?? [];
    const sides = sidesOf(ring.edges, nodes, joint);
    // A ring ends where the hubs' lead-ins begin. If both its sides end at one node, they share the way on from there.
    const [start, end] = [nodes[0], nodes[ring.edges.length]];
    if (start === end) return { head, paths: shorterFirst(graph, sides), tail: shortest(start) };
    const whole = [start, end].map((last, side) => [...sides[side], ...shortest(last)]);
    return { head, paths: shorterFirst(graph, whole), tail: [] };
  }
  // A site with a spur and no ring hangs from a hub or from its lead-in.
  if (spurs.has(node)) return { head: shortest(node), paths: [[], []], tail: [] };
  const pair = hubs.includes(joint) ? [[], []] : shortestPair(network, joinHubs(network), joint, graph.nodeCount);
  return { head, paths: pair ?? [shortest(joint)], tail: [] };
}

/**
 * The shortest routes between two nodes. They may share a hub, which is taken never to fail. The routes between a site
 * and the one that stands in for a hub are those that the answer states.
 */
export function routesBetween(network: RoutedNetwork, from: number, to: number): RouteChoices {
  const { graph, hubs, standIn, rings } = network;
  const isStated = (site: number): boolean => rings.some(({ sites }) => sites.includes(site));
  if (to === standIn && isStated(from)) return routesToHubs(network, from);
  if (from === standIn && isStated(to)) {
    const { head, paths, tail } = routesToHubs(network, to);
    return { head: tail.toReversed(), paths: paths.map((path) => path.toReversed()), tail: head.toReversed() };
  }
  const tree = dijkstra(graph, [from]);
  if (tree.distance[to] === Infinity) return { head: [], paths: [], tail: [] };
  const path = treePath(graph, tree, to);
  const head = leadingSingleEdges(network, path);
  const tail = leadingSingleEdges(network, path.slice(head.length).reverse());
  const [start, end] = [endOfWalk(graph, from, head), endOfWalk(graph, to, tail)];
  const through = (hub: number): number[][] | undefined => {
    const [inward, outward] = [shortestPair(network, graph, start, hub), shortestPair(network, graph, hub, end)];
    return outward && inward?.map((part, index) => [...part, ...outward[index]]);
  };
  const pair = shortestPair(network, graph, start, end) ?? hubs.map(through).find(Boolean);
  return { head, paths: pair ?? [path.slice(head.length, path.length - tail.length)], tail: tail.reverse() };
}

function leadingSingleEdges({ singleEdges }: RoutedNetwork, path: number[]): number[] {
  const firstOnRing = path.findIndex((edge) => !singleEdges.has(edge));
  return firstOnRing < 0 ? path : path.slice(0, firstOnRing);
}

/** The shortest two disjoint paths in `graph`, without the edges that it has beyond those of the network. */
function shortestPair(network: RoutedNetwork, graph: CompactGraph, from: number, to: number): number[][] | undefined {
  const pairs = pairsFromSource(graph, from, network.connectivity);
  if (pairs.cost[to] === Infinity) return undefined;
  const paths = pairs.paths(to).map((path) => path.filter((edge) => edge < network.graph.edgeCount));
  return shorterFirst(graph, paths);
}

function shorterFirst({ cost }: CompactGraph, paths: number[][]): number[][] {
  return paths.sort((a, b) => total(cost, a) - total(cost, b) || a.length - b.length);
}

/**
 * The network with a last node that stands for the hubs. They are merged into it, or under dual homing each has one
 * edge to it, so that two disjoint routes end at different hubs.
 */
function joinHubs({ graph, hubs, dualHoming }: RoutedNetwork): CompactGraph {
  const root = graph.nodeCount;
  const joined = dualHoming ? hubs : [];
  const merge = (node: number): number => (!dualHoming && hubs.includes(node) ? root : node);
  return buildGraph(
    root + 1,
    [...graph.source.map(merge), ...joined],
    [...graph.target.map(merge), ...joined.map(() => root)],
    [...graph.cost, ...joined.map(() => 0)],
  );
}
