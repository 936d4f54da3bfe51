import type { AbstractGraph, Attributes } from "graphology-types";
import { dijkstra, treePath } from "../algorithms/dijkstra.js";
import { total } from "../algorithms/total.js";
import { refuseUnknownOptions } from "../problem/unknown-options.js";
import { otherEnd } from "../structures/compact.js";
import { type EdgeGetter, type KeyedGraph, nodeId, toCompact, type Untyped } from "./adapter.js";

/** A walk through a graph: `edges[i]` joins `nodes[i]` and `nodes[i + 1]`. */
export interface Path {
  nodes: string[];
  edges: string[];
  cost: number;
  /** On a route under design rules, what the limits measure. */
  length?: number;
}

/** Where edge costs come from. */
export interface CostOptions<E = Untyped> {
  /** Default: the attribute `"cost"`. */
  readonly cost?: EdgeGetter<number, E>;
}

/** The walk that leaves `start` along `edges`, in the caller's keys. */
export function describePath(keyed: KeyedGraph, start: number, edges: readonly number[]): Path {
  const nodes = [start];
  for (const edge of edges) nodes.push(otherEnd(keyed.graph, edge, nodes[nodes.length - 1]));
  return {
    nodes: nodes.map((node) => keyed.nodeKeys[node]),
    edges: edges.map((edge) => keyed.edgeKeys[edge]),
    cost: total(keyed.graph.cost, edges),
  };
}

/** A cheapest path between two nodes, or null when there is none. */
export function shortestPath<N extends Attributes, E extends Attributes>(
  graph: AbstractGraph<N, E>,
  source: string,
  target: string,
  options: CostOptions<E> = {},
): Path | null {
  refuseUnknownOptions("shortestPath", options, ["cost"]);
  const keyed = toCompact(graph, options.cost);
  const from = nodeId(keyed, source, "The source");
  const to = nodeId(keyed, target, "The target");
  const tree = dijkstra(keyed.graph, [from]);
  return tree.distance[to] === Infinity ? null : describePath(keyed, from, treePath(keyed.graph, tree, to));
}
