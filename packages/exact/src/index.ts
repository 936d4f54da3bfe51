import type { Answer, Limits, ProblemOptions } from "@biconnect/graph";
import { runAlone } from "@biconnect/graph/kernel";
import type { AbstractGraph, Attributes } from "graphology-types";
import { exactAlgorithm } from "./algorithm.js";

/** Finds the best network by branch and cut, and proves it so, or returns the best found with a proved bound. */
export function exact<N extends Attributes, E extends Attributes>(
  graph: AbstractGraph<N, E>,
  options: ProblemOptions<N, E> & Limits = {},
): Promise<Answer> {
  return runAlone(exactAlgorithm, graph, options);
}
