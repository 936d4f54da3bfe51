import type { DensityOptions, KeyedCycle } from "@biconnect/cycles";
import type { Limits, Untyped } from "@biconnect/graph";
import { compileProblem, readLimits, refuseUnknownOptions, Tracker } from "@biconnect/graph/kernel";
import type { AbstractGraph, Attributes } from "graphology-types";

/** Costs, weights, and when to stop with the best cycle so far. */
export interface NontrivialCycleOptions<N = Untyped, E = Untyped>
  extends DensityOptions<N, E>,
    Pick<Limits, "timeLimit" | "workLimit" | "signal"> {}

const OPTIONS = ["cost", "weight", "terminals", "timeLimit", "workLimit", "signal"];

/** A cycle through two terminals or more. */
export interface NontrivialCycle extends KeyedCycle {
  /** It is proved that no such cycle has a lower density. */
  bound: number;
  /** The O(log ℓ) factor of Corollary 1.4, present when `density` is proved to be within it of the least. */
  guarantee?: number;
}

/**
 * Corollary 1.4: a simple cycle through two terminals or more, whose density is within O(log ℓ) of the least. Null
 * when there is no such cycle.
 */
export async function minimumDensityNontrivialCycle<N extends Attributes, E extends Attributes>(
  graph: AbstractGraph<N, E>,
  options: NontrivialCycleOptions<N, E> = {},
): Promise<NontrivialCycle | null> {
  refuseUnknownOptions("minimumDensityNontrivialCycle", options, OPTIONS);
  const { cost, weight, terminals, timeLimit, workLimit, signal } = options;
  const problem = compileProblem(graph, { cost, weight, terminals, k: 1 });
  const run = new Tracker(problem.instance, readLimits({ timeLimit, workLimit, signal }));
  const { approximateCycle } = await import("./corollary-1-4.js");
  const { describeCycle } = await import("@biconnect/cycles/kernel");
  const found = await approximateCycle(problem.instance, run);
  if (!found) return null;
  const { cycle, ...proved } = found;
  return { ...describeCycle(problem, cycle), ...proved };
}
