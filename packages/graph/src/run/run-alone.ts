import type { AbstractGraph } from "graphology-types";
import type { Answer } from "../problem/answer.js";
import { compileProblem, PROBLEM_OPTIONS } from "../problem/compile.js";
import { InputError } from "../problem/errors.js";
import type { ProblemOptions } from "../problem/problem.js";
import { refuseUnknownOptions } from "../problem/unknown-options.js";
import { findUnsupportedRule } from "../rules/list.js";
import { hasNetwork } from "../verify/check.js";
import { describeAnswer } from "../verify/describe-answer.js";
import type { Algorithm } from "./algorithm.js";
import { LIMIT_OPTIONS, type Limits, readLimits } from "./limits.js";
import { Tracker } from "./tracker.js";

/** Runs one algorithm on a graphology graph, with no reductions and no help from others. */
export async function runAlone(
  algorithm: Algorithm,
  graph: AbstractGraph,
  options: ProblemOptions & Limits,
): Promise<Answer> {
  const start = performance.now();
  refuseUnknownOptions(algorithm.name, options, [...PROBLEM_OPTIONS, ...LIMIT_OPTIONS]);
  const problem = compileProblem(graph, options);
  const refusal = findUnsupportedRule(algorithm, problem.instance) ?? algorithm.refuses?.(problem.instance);
  if (refusal !== undefined) throw new InputError("conflicting-options", refusal);
  const run = new Tracker(problem.instance, readLimits(options));
  if (hasNetwork(problem.instance)) await algorithm.solve(problem.instance, run);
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
