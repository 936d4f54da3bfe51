import { type Frontier, InputError } from "@biconnect/graph";
import { compileProblem, PROBLEM_OPTIONS, quote, refuseUnknownOptions, SOLVING_OPTIONS } from "@biconnect/graph/kernel";
import type { AbstractGraph, Attributes } from "graphology-types";
import { type Restatement, restatements } from "../api/any-pair.js";
import { Clock } from "../api/clock.js";
import { readMethod, type SolveOptions } from "../api/options.js";
import { findLargestK } from "../explain/infeasible.js";
import { graphNotes } from "../explain/notes.js";
import { checkServes } from "../portfolio/run-algorithm.js";
import { solveEachQuota } from "./cable-frontier.js";
import { FrontierSolver } from "./frontier-solver.js";
import type { FrontierOptions } from "./options.js";
import { checkRange, listQuotas } from "./range.js";
import { sweepRingLimit } from "./ring-sweep.js";

/** The cheapest network for each k in a range, or for each ring limit. Cost never falls as k grows. */
export async function frontier<N extends Attributes, E extends Attributes>(
  graph: AbstractGraph<N, E>,
  options: FrontierOptions<N, E> = {},
): Promise<Frontier> {
  const clock = new Clock();
  refuseUnknownOptions("frontier", options, [...PROBLEM_OPTIONS, ...SOLVING_OPTIONS, "from", "to", "step", "sweep"]);
  const method = readMethod(options);
  const { sweep = "k" } = options;
  if (sweep !== "k" && sweep !== "maxRing") {
    throw new InputError("bad-option", `sweep must be "k" or "maxRing", not ${quote(sweep)}.`);
  }
  const { budget, prizes, start } = options as SolveOptions;
  const given = { [sweep]: options[sweep], budget, prizes: prizes || undefined, start };
  const conflict = Object.keys(given).find((name) => given[name] !== undefined);
  if (conflict) {
    throw new InputError(
      "conflicting-options",
      `${conflict} has no place in a frontier, which takes from, to and step.`,
    );
  }
  checkRange(options);
  if (sweep === "maxRing") return sweepRingLimit(graph, options, method, clock);

  // With no k every terminal is asked for, which may mark some as required. That must not hold for smaller k.
  const all = compileProblem(graph, options);
  const problem = all.instance.required.includes(1) ? compileProblem(graph, { ...options, prizes: true }) : all;
  checkServes(method, all.instance);
  const largestK = findLargestK(problem.instance);
  const { quotas, notes } = listQuotas(options, largestK, problem.instance.weight);
  let points: Frontier["points"] = [];
  if (problem.instance.rules?.cable) {
    points = await solveEachQuota(graph, options, { instance: all.instance, quotas }, method, clock);
  } else if (quotas.length > 0) {
    const restateFor = restatements(graph, problem, method.limits, clock);
    const restate = new Map(
      quotas.map((quota) => [quota, restateFor({ ...problem.instance, objective: { kind: "quota", quota } })]),
    );
    const report: FrontierOptions["onProgress"] = (progress) =>
      options.onProgress?.(restate.get(progress.k)?.progress(progress) ?? progress);
    const solver = new FrontierSolver(problem, quotas, method, clock, report);
    await solver.solve();
    points = solver.answers().map((point) => (restate.get(point.k) as Restatement).answer(point));
  }
  return { schemaVersion: 1, points, largestK, seconds: clock.seconds, notes: [...graphNotes(problem), ...notes] };
}
