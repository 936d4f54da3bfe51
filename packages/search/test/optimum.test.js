import { Tracker } from "@biconnect/graph/kernel";
import { bruteForceOptimum, isValidNetwork, problems, runs } from "@biconnect/testing";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { searchAlgorithm } from "../src/kernel.js";
import { solve } from "./support.js";

describe.each(["quota", "budget", "prize"])("under a %s", (objective) => {
  describe.each(["vertex", "edge"])("with %s connectivity", (connectivity) => {
    test.each([true, false])("the search reaches the brute-force optimum (rooted: %s)", async (rooted) => {
      await fc.assert(
        fc.asyncProperty(problems({ objectives: [objective], connectivity, rooted }), async ({ instance }) => {
          const optimum = bruteForceOptimum(instance);
          const run = new Tracker(instance, { workLimit: 2e7 });
          if (optimum && objective !== "budget") run.proveBound(optimum.score);
          run.onChange = () => run.best.score === optimum.score && run.best.cost <= optimum.cost && run.halt();
          await searchAlgorithm.solve(instance, run);
          expect(run.best === undefined).toBe(optimum === undefined);
          if (!optimum) return;
          expect(isValidNetwork(instance, run.best.edges)).toBe(true);
          expect(run.best.score - optimum.score).toBeLessThanOrEqual(1e-10 * Math.abs(optimum.score));
          if (objective === "budget") expect(run.best.cost).toBeLessThanOrEqual(optimum.cost * (1 + 1e-10));
        }),
        { numRuns: runs(40), endOnFailure: true },
      );
    });
  });
});

test("no offer holds a smaller network that is as good", async () => {
  await fc.assert(
    fc.asyncProperty(problems({ maxEdges: 10 }), async ({ instance }) => {
      const { source, target } = instance.graph;
      const touches = (edges, node) => edges.some((edge) => source[edge] === node || target[edge] === node);
      const { offers } = await solve(instance, { workLimit: 1e5 });
      for (const edges of offers) {
        for (let subset = 1; subset < 2 ** edges.length - 1; subset++) {
          const part = edges.filter((_, index) => (subset >> index) & 1);
          if (!isValidNetwork(instance, part)) continue;
          // Under a quota any valid part is as good. Under the others it must have lost weight.
          expect(instance.objective.kind).not.toBe("quota");
          expect(
            instance.weight.some((weight, node) => weight > 0 && touches(edges, node) && !touches(part, node)),
          ).toBe(true);
        }
        expect(isValidNetwork(instance, edges)).toBe(true);
      }
    }),
    { numRuns: runs(150) },
  );
});
