import { type Connectivity, type CostOptions, InputError, type Path, type Untyped } from "@biconnect/graph";
import {
  describePath,
  type KeyedGraph,
  nodeId,
  nodeList,
  pairsFromSource,
  quote,
  readConnectivity,
  refuseUnknownOptions,
  toCompact,
  total,
} from "@biconnect/graph/kernel";
import type { AbstractGraph, Attributes } from "graphology-types";
import { refuseSource } from "./ends.js";
import { DisjointPaths } from "./successive-paths.js";

/** What the paths cost, and what they may not share. */
export interface PairOptions<E = Untyped> extends CostOptions<E> {
  /** `"vertex"` (the default): no edge and no inner node is shared. `"edge"`: no edge is. */
  readonly connectivity?: Connectivity;
}

/** How many paths are wanted, too. */
export interface DisjointPathsOptions<E = Untyped> extends PairOptions<E> {
  /** Default: 2. */
  readonly count?: number;
}

/** Disjoint simple paths from one source. */
export interface Routes {
  /** The sum over the paths. */
  cost: number;
  /** Cheapest first. */
  paths: Path[];
}

/** The cheapest pair of disjoint paths from one source to every other node. */
export interface Pairs {
  /** The cost of the pair, for each node that has one. */
  readonly costs: Map<string, number>;
  /** The pair to `target`, or null when it has none. */
  to(target: string): Routes | null;
}

/** The disjoint paths of least total cost between two nodes, or null when there are not so many. */
export function disjointPaths<N extends Attributes, E extends Attributes>(
  graph: AbstractGraph<N, E>,
  source: string,
  target: string,
  options: DisjointPathsOptions<E> = {},
): Routes | null {
  const { keyed, from, finder, count } = prepare("disjointPaths", graph, source, options);
  const to = nodeId(keyed, target, "The target");
  refuseSource(keyed, from, [to]);
  const found = finder.between(from, to, count);
  return found ? describeRoutes(keyed, from, found.paths) : null;
}

/**
 * The disjoint paths of least total cost from a node to a set, or null when there are not so many. Each touches the
 * set only at its end, and under vertex connectivity the ends differ.
 */
export function disjointPathsToSet<N extends Attributes, E extends Attributes>(
  graph: AbstractGraph<N, E>,
  source: string,
  targets: Iterable<string>,
  options: DisjointPathsOptions<E> = {},
): Routes | null {
  const { keyed, from, finder, count } = prepare("disjointPathsToSet", graph, source, options);
  const to = nodeList(keyed, targets, "The target");
  refuseSource(keyed, from, to);
  const found = finder.toSet(from, to, count);
  return found ? describeRoutes(keyed, from, found.paths) : null;
}

/**
 * The cheapest pair of disjoint paths from `source` to every other node, all in the time of a few shortest-path trees.
 */
export function disjointPairs<N extends Attributes, E extends Attributes>(
  graph: AbstractGraph<N, E>,
  source: string,
  options: PairOptions<E> = {},
): Pairs {
  refuseUnknownOptions("disjointPairs", options, ["cost", "connectivity"]);
  const keyed = toCompact(graph, options.cost);
  const from = nodeId(keyed, source, "The source");
  const tree = pairsFromSource(keyed.graph, from, readConnectivity(options.connectivity));
  const costs = new Map<string, number>();
  tree.cost.forEach((cost, node) => {
    if (node !== from && cost < Infinity) costs.set(keyed.nodeKeys[node], cost);
  });
  return {
    costs,
    to(target: string): Routes | null {
      const to = nodeId(keyed, target, "The target");
      refuseSource(keyed, from, [to]);
      return tree.cost[to] < Infinity ? describeRoutes(keyed, from, tree.paths(to)) : null;
    },
  };
}

function prepare(
  caller: string,
  graph: AbstractGraph,
  source: string,
  options: DisjointPathsOptions,
): { keyed: KeyedGraph; from: number; finder: DisjointPaths; count: number } {
  refuseUnknownOptions(caller, options, ["cost", "connectivity", "count"]);
  const { cost, connectivity, count = 2 } = options;
  if (!Number.isSafeInteger(count) || count < 1) {
    throw new InputError("bad-option", `count must be a whole number, at least 1, not ${quote(count)}.`);
  }
  const keyed = toCompact(graph, cost);
  const finder = new DisjointPaths(keyed.graph, readConnectivity(connectivity));
  return { keyed, from: nodeId(keyed, source, "The source"), finder, count };
}

function describeRoutes(keyed: KeyedGraph, source: number, paths: number[][]): Routes {
  return {
    cost: total(keyed.graph.cost, paths.flat()),
    paths: paths.map((path) => describePath(keyed, source, path)).sort((a, b) => a.cost - b.cost),
  };
}
