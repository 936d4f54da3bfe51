import type { Answer, Limits, ProblemOptions, Untyped } from "@biconnect/graph";
import { runAlone } from "@biconnect/graph/kernel";
import type { AbstractGraph, Attributes } from "graphology-types";
import { searchAlgorithm } from "./algorithm.js";

/** The question to answer, and when to stop. */
export type SearchOptions<N = Untyped, E = Untyped> = ProblemOptions<N, E> & Limits;

/**
 * Finds a cheap network that survives any single failure, and improves it until a limit is reached. The answer is
 * verified, but its bound is only the trivial one: a search cannot prove how good it is.
 */
export function search<N extends Attributes, E extends Attributes>(
  graph: AbstractGraph<N, E>,
  options: SearchOptions<N, E> = {},
): Promise<Answer> {
  return runAlone(searchAlgorithm, graph, options);
}
