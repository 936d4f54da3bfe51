import { Tracker } from "@biconnect/graph/kernel";
import { bruteForceOptimum, isValidNetwork, problemsWithRules, runs } from "@biconnect/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { exactAlgorithm } from "../src/kernel.js";

const slack = (score) => 2e-11 * Math.abs(score);

test.each([
  ["spurs", ["maxSpur"]],
  ["a ring limit", ["maxRing"]],
  ["risk groups", ["risk"]],
  ["any mix of rules", ["hubs", "dualHoming", "maxRing", "maxSpur", "risk"]],
])("under %s the optimum is that of brute force, and is proved", async (_, rules) => {
  const property = fc.asyncProperty(problemsWithRules({ rules }), async ({ instance }) => {
    const optimum = bruteForceOptimum(instance);
    const run = new Tracker(instance);
    await exactAlgorithm.solve(instance, run);
    expect(run.notes).toEqual([]);
    if (!optimum) return void expect([run.best, run.bound]).toEqual([undefined, Infinity]);
    expect(isValidNetwork(instance, run.best.edges)).toBe(true);
    expect(Math.abs(run.best.score - optimum.score)).toBeLessThanOrEqual(slack(optimum.score));
    expect(Math.abs(run.bound - optimum.score)).toBeLessThanOrEqual(slack(optimum.score));
  });
  await fc.assert(property, { numRuns: runs(150) });
});
