import { checkNetwork, hasNetwork, Tracker } from "@biconnect/graph/kernel";
import { bruteForceOptimum, isValidNetwork, problemsWithRules, runs } from "@biconnect/testing";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { searchAlgorithm } from "../src/kernel.js";
import { solve } from "./support.js";

describe.each(["quota", "budget", "prize"])("under design rules and a %s", (objective) => {
  test("the search reaches the brute-force optimum", async () => {
    await fc.assert(
      fc.asyncProperty(problemsWithRules({ objectives: [objective] }), async ({ instance }) => {
        const optimum = bruteForceOptimum(instance);
        const run = new Tracker(instance, { workLimit: 4e7 });
        const isOptimal = ({ score, cost }) =>
          score - optimum.score <= 1e-10 * Math.abs(optimum.score) &&
          (objective !== "budget" || cost <= optimum.cost * (1 + 1e-10));
        run.onChange = () => isOptimal(run.best) && run.halt();
        if (!optimum || !run.best || !isOptimal(run.best)) await searchAlgorithm.solve(instance, run);
        expect(run.best === undefined).toBe(optimum === undefined);
        if (!optimum) return;
        expect(isValidNetwork(instance, run.best.edges)).toBe(true);
        expect(isOptimal(run.best)).toBe(true);
      }),
      { numRuns: runs(60), endOnFailure: true },
    );
  });
});

test("under design rules every offer is valid, and a quota that can be met is met", async () => {
  const larger = problemsWithRules({ maxNodes: 20, maxEdges: 40, objectives: ["quota", "prize"] });
  await fc.assert(
    fc.asyncProperty(larger, fc.nat(), async ({ instance }, seed) => {
      fc.pre(hasNetwork(instance));
      const before = structuredClone(instance);
      const first = await solve(instance, { workLimit: 6e5, seed });
      expect(first.run.best).toBeDefined();
      for (const edges of first.offers) expect(checkNetwork(instance, edges).faults).toEqual([]);
      expect((await solve(instance, { workLimit: 6e5, seed })).offers).toEqual(first.offers);
      expect(instance).toEqual(before);
    }),
    { numRuns: runs(40), endOnFailure: true },
  );
});
