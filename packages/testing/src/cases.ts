import type { ProblemOptions } from "@biconnect/graph";
import { type CompactGraph, compileProblem, type Instance, readWeights, toCompact } from "@biconnect/graph/kernel";
import type { AbstractGraph, Attributes } from "graphology-types";
import { graphFrom, printGraph } from "./notation.js";

/** One graph in both forms. Node i of `compact` is `graph.nodes()[i]`, and edge i has the key `String(i)`. */
export interface GraphCase {
  /** Costs are in the attribute `cost`, and weights, unless all are 1, in `weight`. */
  readonly graph: AbstractGraph;
  readonly compact: CompactGraph;
  readonly weight: Float64Array;
  /** The call to `graphCase` that makes it again. */
  toString(): string;
}

/**
 * One problem in both forms. Node i of `instance` is `graph.nodes()[i]`, and edge i has the key `String(i)`. Under dual
 * homing the instance has one more node, its root, and one more edge for each hub.
 */
export interface ProblemCase {
  readonly graph: AbstractGraph;
  readonly options: ProblemOptions;
  readonly instance: Instance;
  /** The call to `problemCase` that makes it again. */
  toString(): string;
}

/** A graph in both forms, from the notation of `graphFrom`. */
export function graphCase(source: string | AbstractGraph): GraphCase {
  const graph = typeof source === "string" ? graphFrom(source) : source;
  const keyed = toCompact(graph);
  return {
    graph,
    compact: keyed.graph,
    weight: readWeights(graph, keyed, {}),
    toString: () => `graphCase("${printGraph(graph)}")`,
  };
}

/** A problem in both forms, from the notation of `graphFrom`. Edges marked `*` are existing ones. */
export function problemCase<N extends Attributes, E extends Attributes>(
  source: string | AbstractGraph<N, E>,
  question: ProblemOptions<N, E> = {},
): ProblemCase {
  const graph: AbstractGraph = typeof source === "string" ? graphFrom(source) : source;
  const options = graph.someEdge((_edge, { existing }) => existing) ? { existing: "existing", ...question } : question;
  return {
    graph,
    options,
    instance: compileProblem(graph, options).instance,
    toString: () => `problemCase("${printGraph(graph)}", ${JSON.stringify(question)})`,
  };
}
