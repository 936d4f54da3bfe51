import { type Frontier, InputError, type ProblemOptions, type Progress } from "@biconnect/graph";
import { compileProblem } from "@biconnect/graph/kernel";
import type { AbstractGraph } from "graphology-types";
import { checkServes } from "./attempt.js";
import { Clock } from "./clock.js";
import { graphNotes } from "./notes.js";
import { findReach } from "./obstacles.js";
import { type MethodOptions, readMethod, type SolveOptions } from "./options.js";
import { listQuotas, type RangeOptions } from "./quotas.js";
import { Survey } from "./survey.js";

/** A range of k, the rest of the question, and how to solve. The limits cover the whole range. */
export interface FrontierOptions extends Omit<ProblemOptions, "k" | "budget" | "prizes">, RangeOptions, MethodOptions {
  /** Called whenever the cost or the bound improves for the k in hand. */
  readonly onProgress?: (progress: Progress & { k: number }) => void;
}

/** The cheapest network for each k in a range. Cost never falls as k grows. */
export async function frontier(graph: AbstractGraph, options: FrontierOptions = {}): Promise<Frontier> {
  const clock = new Clock();
  const method = readMethod(options);
  const { k, budget, prizes, start } = options as SolveOptions;
  const conflict = Object.entries({ k, budget, prizes: prizes || undefined, start }).find(
    ([, value]) => value !== undefined,
  );
  if (conflict) {
    throw new InputError(
      "conflicting-options",
      `${conflict[0]} has no place in a frontier, which takes from, to and step.`,
    );
  }
  const problem = compileProblem(graph, options);
  checkServes(method, problem.instance);
  const { largestK } = findReach(problem);
  const { quotas, notes } = listQuotas(options, largestK, problem.instance.weight);
  let points: Frontier["points"] = [];
  if (quotas.length > 0) {
    const survey = new Survey(problem, quotas, method, clock, options.onProgress);
    await survey.explore();
    points = survey.answers();
  }
  return { schemaVersion: 1, points, largestK, seconds: clock.seconds, notes: [...graphNotes(problem), ...notes] };
}
