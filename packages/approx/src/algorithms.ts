// The algorithms load their code when they run, so that a program which never runs them starts sooner.

import { type Algorithm, type Instance, type Run, refuseUnknownOptions } from "@biconnect/graph/kernel";
import type { ApproxSteps } from "./replaceable-steps.js";

const STEPS = ["denseSubgraph", "cycleFinder", "pruner"] as const;

/**
 * Chekuri and Korula's algorithm as published, with any of its steps replaced. No heuristic makes up for a weak step,
 * and a step whose result is of no use ends the run with an error.
 */
export function createPaper(steps: ApproxSteps = {}): Algorithm {
  refuseUnknownOptions("createPaper", steps, ["name", ...STEPS]);
  return {
    name: nameOf("paper", steps),
    assisted: false,
    async solve(instance: Instance, run: Run): Promise<void> {
      const { approximate } = await import("./approximate.js");
      const { withReplacedSteps } = await import("./paper-steps.js");
      await approximate(this.name, instance, run, withReplacedSteps(steps));
      const { objective, required } = instance;
      if (required.includes(1))
        run.note("The paper has no required nodes, so they were connected before its main loop.");
      if (objective.kind !== "quota")
        run.note("The paper covers only a given k, so it was run for several values of k.");
    },
  };
}

/** Chekuri and Korula's algorithm as published, with only the corrections that it needs to be right. */
export const paper: Algorithm = createPaper();

/**
 * Chekuri and Korula's algorithm with our heuristics, and with any of its steps replaced. It reports its guarantee only
 * when a proved bound confirms it, so a replaced step cannot make it false.
 */
export function createApprox(steps: ApproxSteps = {}): Algorithm {
  refuseUnknownOptions("createApprox", steps, ["name", ...STEPS]);
  return {
    name: nameOf("approx", steps),
    assisted: true,
    async solve(instance: Instance, run: Run): Promise<void> {
      const { approximate } = await import("./approximate.js");
      const { createHeuristics } = await import("./heuristics/index.js");
      await approximate(this.name, instance, run, createHeuristics(instance, steps));
    },
  };
}

/** A variant with no name of its own must not pass for the algorithm that it varies. */
function nameOf(original: string, steps: ApproxSteps): string {
  return steps.name ?? (STEPS.some((step) => steps[step]) ? `${original}-variant` : original);
}
