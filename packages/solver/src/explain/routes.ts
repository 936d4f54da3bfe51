import { DisjointPaths } from "@biconnect/flow/kernel";
import { type Answer, InputError, type Path } from "@biconnect/graph";
import {
  buildGraph,
  describePath,
  dijkstra,
  type KeyedGraph,
  otherEnd,
  quote,
  treePath,
} from "@biconnect/graph/kernel";
import type { AbstractGraph } from "graphology-types";
import { routesToHubs } from "./hub-routes.js";

/**
 * The two disjoint routes inside `answer` from `site` to `otherSite`, or to the root if none is given, the cheaper
 * first. Routes between two sites may share the root, which is taken never to fail. Under design rules the routes to
 * the hubs are the shortest two, and both begin with the site's spur if it has one. Routes between two sites
 * share the spurs and drops at their ends.
 */
export function routes(graph: AbstractGraph, answer: Answer, site: string, otherSite?: string): [Path, Path] {
  const network = readNetwork(graph, answer);
  if (otherSite === undefined && answer.hubs?.length) return routesToHubs(graph, answer, String(site));
  const goal = otherSite ?? answer.root;
  if (goal === null) throw new InputError("bad-option", "The answer has no root, so routes need two sites.");
  const [from, to] = [site, goal].map((key) => {
    const node = network.nodeIds.get(String(key));
    if (node !== undefined) return node;
    const fault = graph.hasNode(key) ? "is not served by the answer" : "is not a node of the graph";
    throw new InputError("unknown-node", `The site ${quote(key)} ${fault}.`);
  });
  if (from === to) throw new InputError("bad-option", `Routes need two different ends, but both are ${quote(site)}.`);

  const { head, tail, start, end } = findSpurs(network, answer, from, to);
  const finder = new DisjointPaths(network.graph, answer.connectivity);
  const throughRoot = (): number[][] | undefined => {
    const root = network.nodeIds.get(answer.root ?? (answer.hubs?.[0] as string));
    if (root === undefined || root === start || root === end) return undefined;
    const inward = finder.between(start, root, 2)?.paths;
    const outward = finder.between(root, end, 2)?.paths;
    return outward && inward?.map((path, i) => [...path, ...outward[i]]);
  };
  const paths = start === end ? [[], []] : (finder.between(start, end, 2)?.paths ?? throughRoot());
  if (!paths) {
    throw new InputError("bad-option", `The answer has no two disjoint routes from ${quote(site)} to ${quote(goal)}.`);
  }
  const [first, second] = paths
    .map((path) => describePath(network, from, [...head, ...path, ...tail]))
    .sort((a, b) => a.cost - b.cost);
  return [first, second];
}

/** The edges of spurs and drops with which a route starts and ends, and the nodes between which it runs on rings. */
function findSpurs(
  { graph }: KeyedGraph,
  { edges }: Answer,
  from: number,
  to: number,
): { head: number[]; tail: number[]; start: number; end: number } {
  const path = treePath(graph, dijkstra(graph, [from]), to);
  const onRing = path.map((edge) => (edges[edge].role ?? "ring") === "ring");
  const head = onRing.includes(true) ? path.slice(0, onRing.indexOf(true)) : path;
  const tail = onRing.includes(true) ? path.slice(onRing.lastIndexOf(true) + 1) : [];
  const step = (node: number, edge: number): number => otherEnd(graph, edge, node);
  return { head, tail, start: head.reduce(step, from), end: tail.reduceRight(step, to) };
}

function readNetwork(graph: AbstractGraph, { edges }: Answer): KeyedGraph {
  for (const { key, source, target } of edges) {
    if (graph.hasEdge(key) && graph.hasExtremity(key, source) && graph.opposite(source, key) === target) continue;
    throw new InputError(
      "unknown-edge",
      `The answer's edge ${quote(key)} (${source} – ${target}) is not in the graph.`,
    );
  }
  const nodeKeys = [...new Set(edges.flatMap(({ source, target }) => [source, target]))];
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
