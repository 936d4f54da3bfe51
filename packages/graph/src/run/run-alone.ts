import type { AbstractGraph } from "graphology-types";
import type { Answer } from "../problem/answer.js";
import { compileProblem, type ProblemOptions } from "../problem/compile.js";
import { InputError } from "../problem/errors.js";
import { viableRegions } from "../problem/regions.js";
import { describeAnswer } from "../verify/describe-answer.js";
import type { Algorithm } from "./algorithm.js";
import { type Limits, readLimits } from "./limits.js";
import { Tracker } from "./tracker.js";

/** Runs one algorithm on a graphology graph, with no reductions and no help from others. */
export async function runAlone(
  algorithm: Algorithm,
  graph: AbstractGraph,
  options: ProblemOptions & Limits,
): Promise<Answer> {
  const start = performance.now();
  const problem = compileProblem(graph, options);
  const refusal = algorithm.refuses?.(problem.instance);
  if (refusal !== undefined) throw new InputError("conflicting-options", refusal);
  const run = new Tracker(problem.instance, readLimits(options));
  if (viableRegions(problem.instance).length > 0) await algorithm.solve(problem.instance, run);
  else run.proveBound(run.best?.score ?? Infinity);
  return describeAnswer(problem, {
    edges: run.best?.edges,
    bound: run.bound,
    guarantee: run.guarantee,
    notes: run.notes,
    algorithm: algorithm.name,
    seconds: (performance.now() - start) / 1000,
  });
}
