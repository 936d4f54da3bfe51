import type { NontrivialCycleOptions } from "@biconnect/approx";
import type { KeyedCycle } from "@biconnect/cycles";
import { describeCycle } from "@biconnect/cycles/kernel";
import { compileProblem, readLimits, refuseUnknownOptions, Tracker } from "@biconnect/graph/kernel";
import type { AbstractGraph, Attributes } from "graphology-types";
import { findLeastDenseCycle } from "./least-dense.js";

/** A cycle through two terminals or more, and what is proved of it. */
export interface BestCycle extends KeyedCycle {
  /** `"optimal"` when it is proved that no such cycle is less dense, and otherwise `"feasible"`. */
  status: "optimal" | "feasible";
  /** It is proved that no such cycle has a lower density. */
  bound: number;
}

/** A bound this near to the density, as a fraction of it, proves the cycle the best. The rest is rounding. */
const TOLERANCE = 1e-7;

/**
 * The least dense of all simple cycles through two terminals or more, or the best found when a limit stops the run.
 * Null when there is no such cycle.
 */
export async function bestCycle<N extends Attributes, E extends Attributes>(
  graph: AbstractGraph<N, E>,
  options: NontrivialCycleOptions<N, E> = {},
): Promise<BestCycle | null> {
  refuseUnknownOptions("bestCycle", options, ["cost", "weight", "terminals", "timeLimit", "workLimit", "signal"]);
  const { cost, weight, terminals, ...limits } = options;
  const problem = compileProblem(graph, { cost, weight, terminals, k: 1 });
  const found = await findLeastDenseCycle(problem.instance, new Tracker(problem.instance, readLimits(limits)));
  if (!found) return null;
  const { cycle, bound } = found;
  const isProved = bound >= cycle.density * (1 - TOLERANCE);
  return {
    ...describeCycle(problem, cycle),
    status: isProved ? "optimal" : "feasible",
    bound: isProved ? cycle.density : bound,
  };
}
