import { verifyAnswer } from "@biconnect/graph";
import { allEdges, checkNetwork } from "@biconnect/graph/kernel";
import { bruteForceOptimum, isValidNetwork, problemsOnMaps, runs, servedNodes } from "@biconnect/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { solve } from "../src/index.js";

test("the verifier serves the weight that the definition of the separation gives", () => {
  const property = fc.property(problemsOnMaps(), fc.infiniteStream(fc.nat(5)), ({ instance }, picks) => {
    const edges = allEdges(instance).filter(() => picks.next().value > 0);
    const { network, faults } = checkNetwork(instance, edges);
    const weight = servedNodes(instance, edges).reduce((sum, node) => sum + instance.weight[node], 0);
    fc.pre(instance.rules !== undefined && !instance.unprotectable);
    expect(network.weight).toBeCloseTo(weight, 6);
    expect(faults.length === 0).toBe(isValidNetwork(instance, edges));
  });
  fc.assert(property, { numRuns: runs(400) });
});

test.each(["exact", "search"])(
  "%s agrees with brute force on small maps",
  async (algorithm) => {
    const property = fc.asyncProperty(problemsOnMaps({ maxEdges: 10 }), async ({ graph, options, instance }) => {
      const answer = await solve(graph, {
        ...options,
        algorithm,
        threads: 1,
        workLimit: algorithm === "exact" ? 1e9 : 3e6,
      });
      const optimum = instance.unprotectable ? undefined : bruteForceOptimum(instance);
      expect(answer.notes.filter((note) => /failed/.test(note))).toEqual([]);
      if (!optimum) return void expect(answer.cost).toBe(null);
      const sign = instance.objective.kind === "budget" ? -1 : 1;
      expect(sign * answer.bound).toBeLessThanOrEqual(optimum.score + 1e-9);
      if (algorithm === "exact")
        expect([answer.status, sign * answer.value + 0]).toEqual(["optimal", optimum.score + 0]);
      if (answer.cost === null) return void expect(instance.objective.kind).toBe("budget");
      expect(verifyAnswer(graph, answer, options).faults).toEqual([]);
    });
    await fc.assert(property, { numRuns: runs(150), endOnFailure: true });
  },
  300000,
);
