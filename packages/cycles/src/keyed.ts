import { type CostOptions, InputError, type TerminalOptions, type Untyped } from "@biconnect/graph";
import { type KeyedGraph, quote, readWeights, refuseUnknownOptions, toCompact } from "@biconnect/graph/kernel";
import type { AbstractGraph, Attributes } from "graphology-types";
import type { Cycle, CycleFinder } from "./cycle.js";
import { findCycle, findCycleByEarrings, findCycleByEars } from "./find-cycle.js";
import { minimalEdges } from "./minimal.js";
import { findMinimumDensityCycle } from "./minimum-density.js";

/** A simple cycle in the graph's own keys: `edges[i]` joins `nodes[i]` to the next node, and the last to the first. */
export interface KeyedCycle {
  nodes: string[];
  edges: string[];
  cost: number;
  weight: number;
  /** Cost over weight. */
  density: number;
}

/** Where costs and weights come from. */
export interface DensityOptions<N = Untyped, E = Untyped> extends CostOptions<E>, TerminalOptions<N> {}

/** Where costs and weights come from, and how to look for the cycle. */
export interface CycleOptions<N = Untyped, E = Untyped> extends DensityOptions<N, E> {
  /**
   * `"ears"` is §3.1 of the paper, which is not polynomial. `"earrings"` is §3.2, which is, but slow on large graphs.
   * `"auto"`, the default, is a quicker form of the first that falls back on the second.
   */
  readonly method?: "auto" | "ears" | "earrings";
}

const DENSITY_OPTIONS = ["cost", "weight", "terminals"];

const METHODS = new Map<unknown, CycleFinder>([
  ["auto", findCycle],
  ["ears", findCycleByEars],
  ["earrings", findCycleByEarrings],
]);

/** A cycle of a compact graph, in the keys of the graph that it came from. */
export function describeCycle({ nodeKeys, edgeKeys }: KeyedGraph, cycle: Cycle): KeyedCycle {
  return {
    ...cycle,
    nodes: cycle.nodes.map((node) => nodeKeys[node]),
    edges: cycle.edges.map((edge) => edgeKeys[edge]),
  };
}

/**
 * Theorem 1.3: a simple cycle through two terminals or more that is no denser than the graph, if that is 2-connected,
 * and otherwise than any of its blocks that has such a cycle. Null when no cycle holds two terminals.
 */
export function lowDensityCycle<N extends Attributes, E extends Attributes>(
  graph: AbstractGraph<N, E>,
  options: CycleOptions<N, E> = {},
): KeyedCycle | null {
  refuseUnknownOptions("lowDensityCycle", options, [...DENSITY_OPTIONS, "method"]);
  const finder = METHODS.get(options.method ?? "auto");
  if (finder) return search(graph, options, finder);
  throw new InputError("bad-option", `method must be "auto", "ears" or "earrings", not ${quote(options.method)}.`);
}

/** The simple cycle of least density, exactly. It may hold one terminal only. Null when no cycle holds any. */
export function minimumDensityCycle<N extends Attributes, E extends Attributes>(
  graph: AbstractGraph<N, E>,
  options: DensityOptions<N, E> = {},
): KeyedCycle | null {
  refuseUnknownOptions("minimumDensityCycle", options, DENSITY_OPTIONS);
  return search(graph, options, findMinimumDensityCycle);
}

/**
 * The edge keys of a subgraph that is minimally 2-connected on its terminals: terminals that are 2-connected in the
 * graph stay so, and no further edge can go. Each of its cycles holds two terminals or more.
 */
export function minimalSubgraph<N extends Attributes, E extends Attributes>(
  graph: AbstractGraph<N, E>,
  options: DensityOptions<N, E> = {},
): string[] {
  refuseUnknownOptions("minimalSubgraph", options, DENSITY_OPTIONS);
  const keyed = toCompact(graph, options.cost);
  return minimalEdges(keyed.graph, readWeights(graph, keyed, options)).map((edge) => keyed.edgeKeys[edge]);
}

function search(graph: AbstractGraph, options: DensityOptions, find: CycleFinder): KeyedCycle | null {
  const keyed = toCompact(graph, options.cost);
  const cycle = find(keyed.graph, readWeights(graph, keyed, options));
  return cycle ? describeCycle(keyed, cycle) : null;
}
