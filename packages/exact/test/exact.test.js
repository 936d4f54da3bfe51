import { Tracker } from "@biconnect/graph/kernel";
import { bruteForceOptimum, isValidNetwork, problemCase, problems, runs } from "@biconnect/testing";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { exact } from "../src/index.js";
import { CutPool, createExact, exactAlgorithm } from "../src/kernel.js";

async function solved(instance, limits, algorithm = exactAlgorithm) {
  const run = new Tracker(instance, limits);
  await algorithm.solve(instance, run);
  return run;
}

const slack = (score) => 2e-11 * Math.abs(score);

async function agreesWithBruteForce({ instance }) {
  const optimum = bruteForceOptimum(instance);
  const run = await solved(instance);
  expect(run.notes).toEqual([]);
  if (!optimum) return void expect([run.best, run.bound]).toEqual([undefined, Infinity]);
  expect(isValidNetwork(instance, run.best.edges)).toBe(true);
  expect(Math.abs(run.best.score - optimum.score)).toBeLessThanOrEqual(slack(optimum.score));
  expect(Math.abs(run.bound - optimum.score)).toBeLessThanOrEqual(slack(optimum.score));
  if (instance.objective.kind === "budget" && run.best.score === optimum.score) {
    expect(run.best.cost).toBeLessThanOrEqual(optimum.cost + slack(optimum.cost));
  }
}

describe("against brute force", () => {
  test.each(["quota", "budget", "prize"])("the %s objective is solved and proved", async (objective) => {
    await fc.assert(fc.asyncProperty(problems({ objectives: [objective] }), agreesWithBruteForce), {
      numRuns: runs(250),
    });
  });

  test("costs and weights from 1e-6 to 1e12, mixed, leave the proof true", async () => {
    const cases = problems({ costs: ["mixed"], weights: ["costs", "unit"] });
    await fc.assert(fc.asyncProperty(cases, agreesWithBruteForce), { numRuns: runs(400) });
  });

  test("the bound is true wherever the run is stopped", async () => {
    const property = fc.asyncProperty(problems(), fc.nat(150_000), async ({ instance }, workLimit) => {
      const optimum = bruteForceOptimum(instance);
      fc.pre(optimum !== undefined);
      const run = await solved(instance, { workLimit });
      expect(run.bound).toBeLessThanOrEqual(optimum.score + slack(optimum.score));
    });
    await fc.assert(property, { numRuns: runs(200) });
  });

  test("cuts carried between quotas, in any order, cut off no optimum", async () => {
    const shares = fc.array(fc.integer({ min: 1, max: 10 }), { minLength: 2, maxLength: 5 });
    const property = fc.asyncProperty(problems({ objectives: ["quota"] }), shares, async ({ instance }, tenths) => {
      const algorithm = createExact({ cuts: new CutPool() });
      const whole = instance.weight.reduce((sum, weight) => sum + weight, 0);
      fc.pre(whole > 0);
      for (const tenth of tenths) {
        const asked = { ...instance, objective: { kind: "quota", quota: (whole * tenth) / 10.5 } };
        const optimum = bruteForceOptimum(asked)?.score ?? Infinity;
        const { bound } = await solved(asked, {}, algorithm);
        expect(bound === optimum || Math.abs(bound - optimum) <= slack(optimum)).toBe(true);
      }
    });
    await fc.assert(property, { numRuns: runs(60) });
  });
});

test("a node may be a cut vertex only if it is the root", async () => {
  const { graph } = problemCase("ab1 bc1 ca1 cd1 de1 ec1 ad10");
  expect(await exact(graph, { k: 5 })).toMatchObject({ status: "optimal", cost: 14, bound: 14 });
  expect(await exact(graph, { k: 5, required: ["c"] })).toMatchObject({ status: "optimal", cost: 14 });
  expect(await exact(graph, { k: 4, root: "c" })).toMatchObject({ status: "optimal", cost: 6 });
  expect(await exact(graph, { k: 5, connectivity: "edge" })).toMatchObject({ status: "optimal", cost: 6 });
});

test("a budget too small for the required nodes is proved infeasible", async () => {
  const { graph } = problemCase("ab1 bc1 ca1 cd5 da5");
  expect(await exact(graph, { budget: 10, required: ["d"] })).toMatchObject({ status: "infeasible", bound: null });
  expect(await exact(graph, { budget: 11, required: ["d"] })).toMatchObject({ status: "optimal", weight: 3 });
});

test("a quota missed by less than the LP's tolerance is still missed", async () => {
  const { graph } = problemCase("ab1 bc1 ca1 cd5 da5");
  const weight = (node) => (node === "b" ? 1 - 1e-10 : 1);
  expect(await exact(graph, { k: 3, weight })).toMatchObject({ status: "optimal", cost: 11 });
});
