import type { Limits, ProblemOptions } from "@biconnect/graph";
import { runAlone } from "@biconnect/graph/kernel";
import type { AbstractGraph, Attributes } from "graphology-types";
import { combinatorialBound } from "./combinatorial-bound.js";

/**
 * A value that no answer to the problem beats: a lower bound on the cost under a quota, or on the cost plus the weight
 * left out with prizes, and an upper bound on the weight under a budget. Null when it is proved that there is no
 * answer.
 */
export async function lowerBound<N extends Attributes, E extends Attributes>(
  graph: AbstractGraph<N, E>,
  options: ProblemOptions<N, E> & Limits = {},
): Promise<number | null> {
  const { status, bound } = await runAlone(combinatorialBound, graph, options);
  return status === "infeasible" ? null : bound;
}
