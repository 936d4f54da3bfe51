import { type Answer, InputError, type Path } from "@biconnect/graph";
import {
  buildGraph,
  describePath,
  hubsOf,
  type KeyedGraph,
  quote,
  type RoutedNetwork,
  readStructure,
  routesBetween,
  routesToHubs,
  type StatedRoutes,
  statedRoutes,
  total,
} from "@biconnect/graph/kernel";
import type { AbstractGraph } from "graphology-types";

/**
 * The two disjoint routes inside `answer` from `site` to `otherSite`, or to the hubs if none is given, the shorter
 * first. The routes to the hubs are the two sides of the site's ring, and both begin with its spur if it has one.
 * Routes between two sites share the spurs and drops at their ends, and may share a hub, which is taken never to fail.
 */
export function routes(graph: AbstractGraph, answer: Answer, site: string, otherSite?: string): [Path, Path] {
  const keyed = readEdges(graph, answer);
  const network = readNetwork(keyed, answer, statedRoutes(graph, answer));
  const served = (key: string): number => {
    const node = keyed.nodeIds.get(String(key));
    if (node !== undefined) return node;
    const fault = graph.hasNode(key) ? "is not served by the answer" : "is not a node of the graph";
    throw new InputError("unknown-node", `The site ${quote(key)} ${fault}.`);
  };
  const goal = otherSite ?? answer.standIn;
  if (goal === undefined && network.hubs.length === 0) {
    throw new InputError("bad-option", "The answer has no root, so routes need two sites.");
  }
  const from = served(site);
  const to = goal === undefined ? undefined : served(goal);
  if (from === to && otherSite === undefined) {
    throw new InputError("bad-option", `${quote(site)} stands in for a hub, so name another site to route it to.`);
  }
  if (from === to) throw new InputError("bad-option", `Routes need two different ends, but both are ${quote(site)}.`);
  if (to === undefined && network.hubs.includes(from)) {
    throw new InputError("bad-option", `${quote(site)} is a hub, so it needs no route to one.`);
  }
  const { head, paths, tail } = to === undefined ? routesToHubs(network, from) : routesBetween(network, from, to);
  if (paths.length < 2) {
    const end = goal === undefined ? "the hubs" : quote(goal);
    throw new InputError("bad-option", `The answer has no two disjoint routes from ${quote(site)} to ${end}.`);
  }
  const [first, second] = paths
    .map((path) => [...head, ...path, ...tail])
    .map((path) => ({
      ...describePath(keyed, from, path),
      ...(answer.rules && { length: total(network.graph.cost, path) }),
    }));
  return [first, second];
}

/** The edges of an answer as a graph, in their order. */
function readEdges(graph: AbstractGraph, answer: Answer): KeyedGraph {
  const { edges } = answer;
  for (const { key, source, target } of edges) {
    if (graph.hasEdge(key) && graph.hasExtremity(key, source) && graph.opposite(source, key) === target) continue;
    throw new InputError(
      "unknown-edge",
      `The answer's edge ${quote(key)} (${source} – ${target}) is not in the graph.`,
    );
  }
  const nodeKeys = [...new Set([...edges.flatMap(({ source, target }) => [source, target]), ...hubsOf(answer)])];
  const nodeIds = new Map(nodeKeys.map((key, node) => [key, node]));
  const ends = (end: "source" | "target"): number[] => edges.map((edge) => nodeIds.get(edge[end]) as number);
  const costs = edges.map(({ cost }) => cost);
  return {
    graph: buildGraph(nodeKeys.length, ends("source"), ends("target"), costs),
    nodeKeys,
    nodeIds,
    edgeKeys: edges.map(({ key }) => key),
    twins: new Map(),
  };
}

function readNetwork({ graph, nodeIds }: KeyedGraph, answer: Answer, stated: StatedRoutes): RoutedNetwork {
  const { edges, connectivity, rules } = answer;
  const edgeIds = new Map(edges.map(({ key }, edge) => [key, edge]));
  const lookUp = (ids: ReadonlyMap<string, number>) => (key: string) => {
    if (ids.has(key)) return ids.get(key) as number;
    throw new InputError("unknown-edge", `The answer's routes pass ${quote(key)}, which is not in its network.`);
  };
  return {
    ...readStructure(stated, lookUp(nodeIds), lookUp(edgeIds)),
    graph: { ...graph, cost: Float64Array.from(edges, ({ length, cost }) => length ?? cost) },
    connectivity,
    hubs: hubsOf(answer).map(lookUp(nodeIds)),
    standIn: nodeIds.get(answer.standIn as string),
    dualHoming: rules?.dualHoming === true,
    singleEdges: new Set([...edges.keys()].filter((edge) => (edges[edge].role ?? "ring") !== "ring")),
  };
}
