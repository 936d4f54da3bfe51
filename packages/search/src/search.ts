import type { Answer, Limits, ProblemOptions } from "@biconnect/graph";
import { runAlone } from "@biconnect/graph/kernel";
import type { AbstractGraph } from "graphology-types";
import { searchAlgorithm } from "./algorithm.js";

/** The question to answer, and when to stop. */
export type SearchOptions = ProblemOptions & Limits;

/**
 * Finds a cheap network that survives any single failure, and improves it until a limit is reached. The answer is
 * verified, but its bound is only the trivial one: a search cannot prove how good it is.
 */
export function search(graph: AbstractGraph, options: SearchOptions = {}): Promise<Answer> {
  return runAlone(searchAlgorithm, graph, options);
}
