import type { Algorithm } from "@biconnect/graph/kernel";
import type { ApproxSteps } from "./steps.js";

export type { CycleFinder } from "@biconnect/cycles/kernel";
export type { DenseSubgraphProblem } from "@biconnect/lp/kernel";
export type { Pruner } from "@biconnect/prune/kernel";
export {
  minimumDensityNontrivialCycle,
  type NontrivialCycle,
  type NontrivialCycleOptions,
} from "./nontrivial-cycle.js";
export type { ApproxSteps, DenseSubgraphFinder } from "./steps.js";

/**
 * Chekuri and Korula's algorithm, with any of its steps replaced. It reports its guarantee only when a proved bound
 * confirms it, so a replaced step cannot make it false.
 */
export function createApprox(steps: ApproxSteps = {}): Algorithm {
  return {
    name: "approx",
    async solve(instance, run): Promise<void> {
      const { approximate } = await import("./approximate.js");
      await approximate(instance, run, steps);
    },
  };
}
