import fc from "fast-check";
import { type ProblemCase, problemCase } from "./cases.js";
import { problemsOnMaps } from "./map-problems.js";
import type { ProblemsOptions } from "./problems.js";
import { problemsWithRules, type RuleProblemsOptions } from "./rule-problems.js";

/**
 * Problems with a hub and a price for cable, most of them with a ring capacity, on up to 6 nodes and 9 edges unless told
 * otherwise. They mix the design rules but for risk groups, unless `rules` is given.
 */
export function problemsWithCable(options: RuleProblemsOptions = {}): fc.Arbitrary<ProblemCase> {
  const questions = problemsWithRules({
    maxNodes: 6,
    maxEdges: 9,
    rules: ["hubs", "dualHoming", "maxRing", "maxSpur"],
    ...options,
  });
  return withCable(questions);
}

/** The same on small maps with a separation, of up to 8 edges unless told otherwise. */
export function problemsOnMapsWithCable(options: ProblemsOptions = {}): fc.Arbitrary<ProblemCase> {
  return withCable(problemsOnMaps({ maxEdges: 8, ...options }).filter(({ instance }) => !instance.rules?.risk));
}

function withCable(questions: fc.Arbitrary<ProblemCase>): fc.Arbitrary<ProblemCase> {
  return fc
    .tuple(
      questions.filter(({ instance }) => instance.root >= 0),
      fc.noBias(fc.constantFrom(1, 0.05, 0.5, 2, 10)),
      fc.noBias(fc.constantFrom(1, 1.5, 2, 3, undefined)),
    )
    .map(([{ graph, options: question, instance }, cable, sitesPerRing]) => {
      const heaviest = Math.max(...instance.weight) || 1;
      return problemCase(graph, { ...question, cable, ...(sitesPerRing && { ringCapacity: sitesPerRing * heaviest }) });
    });
}
