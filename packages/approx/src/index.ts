import { type Algorithm, refuseUnknownOptions } from "@biconnect/graph/kernel";
import type { ApproxSteps } from "./replaceable-steps.js";

export type { CycleFinder } from "@biconnect/cycles/kernel";
export type { DenseSubgraphProblem } from "@biconnect/lp/kernel";
export type { Pruner } from "@biconnect/prune/kernel";
export {
  minimumDensityNontrivialCycle,
  type NontrivialCycle,
  type NontrivialCycleOptions,
} from "./nontrivial-cycle.js";
export type { ApproxSteps, DenseSubgraphFinder } from "./replaceable-steps.js";

// The algorithms load their code when they run, so that a program which never runs them starts sooner.

/** Chekuri and Korula's algorithm as published, with only the corrections that it needs to be right. */
export const paper: Algorithm = {
  name: "paper",
  async solve(instance, run): Promise<void> {
    const { approximate } = await import("./approximate.js");
    await approximate("paper", instance, run, {});
    const { objective, required } = instance;
    if (required.includes(1)) run.note("The paper has no required nodes, so they were connected before its main loop.");
    if (objective.kind !== "quota") run.note("The paper covers only a given k, so it was run for several values of k.");
  },
};

/**
 * Chekuri and Korula's algorithm with our heuristics, and with any of its steps replaced. It reports its guarantee only
 * when a proved bound confirms it, so a replaced step cannot make it false.
 */
export function createApprox(steps: ApproxSteps = {}): Algorithm {
  refuseUnknownOptions("createApprox", steps, ["denseSubgraph", "cycleFinder", "pruner"]);
  return {
    name: "approx",
    async solve(instance, run): Promise<void> {
      const { approximate } = await import("./approximate.js");
      const { createHeuristics } = await import("./heuristics/index.js");
      await approximate("approx", instance, run, createHeuristics(instance, steps));
    },
  };
}
