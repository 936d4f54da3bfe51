import { InputError, type ProblemOptions, type Untyped } from "@biconnect/graph";
import {
  compileProblem,
  findRegions,
  type Instance,
  type Problem,
  type Region,
  refuseUnknownOptions,
  Tracker,
  total,
  viableRegions,
} from "@biconnect/graph/kernel";
import type { AbstractGraph, Attributes } from "graphology-types";
import { findDenseSubgraph } from "../heuristics/quick-dense-subgraph.js";
import { HighsFailure } from "../highs.js";
import { roundIteratively } from "./iterative-rounding.js";

/** Which nodes to connect, and how. */
export interface RoundingOptions<N = Untyped, E = Untyped>
  extends Pick<ProblemOptions<N, E>, "cost" | "terminals" | "weight" | "root" | "connectivity"> {
  /** Rejects the promise with the signal's reason. */
  readonly signal?: AbortSignal;
}

/** The options of rounding, with the root that a dense subgraph needs. */
export interface DenseSubgraphOptions<N = Untyped, E = Untyped> extends RoundingOptions<N, E> {
  readonly root: string;
}

const OPTIONS = ["cost", "terminals", "weight", "root", "connectivity", "signal"];

/** A survivable subgraph, with what the linear program proves. */
export interface KeyedSubgraph {
  nodes: string[];
  edges: string[];
  cost: number;
  weight: number;
  /** A proved lower bound on what the function minimises: the cost, or the cost per weight. */
  bound: number;
}

/**
 * A survivable network on all terminals, by Fleischer, Jain and Williamson's iterative rounding. It costs at most
 * twice the value of the cut LP, which is `bound`. Null when there is none.
 */
export async function iterativeRounding<N extends Attributes, E extends Attributes>(
  graph: AbstractGraph<N, E>,
  options: RoundingOptions<N, E> = {},
): Promise<KeyedSubgraph | null> {
  refuseUnknownOptions("iterativeRounding", options, OPTIONS);
  const { problem, run } = prepare(graph, options);
  const { instance } = problem;
  const terminals = [...instance.weight.keys()].filter((node) => instance.weight[node] > 0);
  if (instance.root < 0 && terminals.length < 2) {
    throw new InputError("bad-option", "Iterative rounding needs two terminals, or one and a root.");
  }
  const required = Uint8Array.from(instance.weight, (weight) => Number(weight > 0));
  if (viableRegions({ ...instance, required }).length === 0) return null;
  // Terminals that are 2-connected to the same two nodes, themselves terminals, lie in one block.
  const roots = instance.root >= 0 ? [instance.root] : terminals.slice(0, instance.connectivity === "vertex" ? 2 : 1);
  const rounding = await roundIteratively({ ...instance, terminals, roots }, run);
  options.signal?.throwIfAborted();
  return describe(problem, survivablePart({ ...instance, required }, rounding?.edges), rounding?.bound);
}

/**
 * Lemma 2.1: a subgraph 2-connected to the root whose cost per weight is within O(log ℓ) of the value of LP-dens,
 * which is `bound`. Null when no terminal can be 2-connected to the root.
 */
export async function denseSubgraph<N extends Attributes, E extends Attributes>(
  graph: AbstractGraph<N, E>,
  options: DenseSubgraphOptions<N, E>,
): Promise<KeyedSubgraph | null> {
  refuseUnknownOptions("denseSubgraph", options, OPTIONS);
  if (options?.root === undefined) throw new InputError("bad-option", "A dense subgraph needs the option root.");
  const { problem, run } = prepare(graph, options);
  if (!findRegions(problem.instance)[0]?.weight) return null;
  const { edges, bound } = await findDenseSubgraph(problem.instance, run);
  options.signal?.throwIfAborted();
  return describe(problem, survivablePart(problem.instance, edges), bound);
}

function prepare(graph: AbstractGraph, options: RoundingOptions): { problem: Problem; run: Tracker } {
  const { cost, terminals, weight, root, connectivity, signal } = options;
  const problem = compileProblem(graph, { cost, terminals, weight, root, connectivity });
  return { problem, run: new Tracker(problem.instance, { signal }) };
}

/** Rounding may buy an edge that later rounds leave on no cycle. */
function survivablePart(instance: Instance, edges: ArrayLike<number> = []): Region {
  const active = new Uint8Array(instance.graph.edgeCount);
  for (const edge of Array.from(edges)) active[edge] = 1;
  const [region] = viableRegions({ ...instance, objective: { kind: "prize" } }, active);
  if (!region) throw new HighsFailure("the linear program could not be solved to its tolerances");
  return region;
}

function describe({ graph, nodeKeys, edgeKeys }: Problem, region: Region, bound = 0): KeyedSubgraph {
  return {
    nodes: Array.from(region.nodes, (node) => nodeKeys[node]),
    edges: Array.from(region.edges, (edge) => edgeKeys[edge]),
    cost: total(graph.cost, region.edges),
    weight: region.weight,
    bound,
  };
}
