import { buildGraph, Tracker } from "@biconnect/graph/kernel";
import { bruteForceOptimum, problemCase, problems, problemsWithRules, runs } from "@biconnect/testing";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { DirectedBound } from "../src/directed/directed-bound.js";
import { combinatorialBound, quickBound, usefulEdges } from "../src/kernel.js";
import { boundLifter } from "../src/lift-bound.js";
import { scaleInstance } from "../src/scaled-instance.js";

const unlimited = { spend: () => false, pause: async () => {}, stopped: false };

async function directedBound(instance, known = Infinity) {
  const scaled = scaleInstance(instance);
  if (!scaled) return -Infinity;
  const rounds = new DirectedBound(scaled, quickBound(instance));
  while (!rounds.isDone) await rounds.runRound(unlimited, known);
  return boundLifter(instance, scaled)(rounds.bound);
}

async function fullBound(instance) {
  const run = new Tracker(instance);
  await combinatorialBound.solve(instance, run);
  return run.bound;
}

/** The instance in which the edges that are 0 in `kept` have become self-loops. */
function within(instance, kept) {
  const { nodeCount, source, target, cost } = instance.graph;
  const ends = target.map((node, edge) => (kept[edge] ? node : source[edge]));
  return { ...instance, graph: buildGraph(nodeCount, source, ends, cost) };
}

describe.each([
  ["all rules mixed", problemsWithRules()],
  ["spurs", problemsWithRules({ rules: ["maxSpur"] })],
  ["spurs and costs from 1e-6 to 1e12", problemsWithRules({ rules: ["maxSpur", "hubs"], costs: ["mixed"] })],
  ["no rules", problems({ maxEdges: 11 })],
])("with %s", (_, cases) => {
  test("no bound passes the optimum, and the useful edges hold an optimum", async () => {
    const property = fc.asyncProperty(cases, fc.constantFrom(0, 0, 1, 5), async ({ instance }, excess) => {
      const optimum = bruteForceOptimum(instance);
      const score = optimum?.score ?? Infinity;
      expect(quickBound(instance)).toBeLessThanOrEqual(score);
      expect(await directedBound(instance)).toBeLessThanOrEqual(score);
      expect(await directedBound(instance, score + excess)).toBeLessThanOrEqual(score);
      expect(await fullBound(instance)).toBeLessThanOrEqual(score);
      const remaining = bruteForceOptimum(within(instance, await usefulEdges(instance, score + excess, unlimited)));
      expect(remaining?.score).toBe(optimum?.score);
      if (instance.objective.kind === "budget") expect(remaining?.cost).toBe(optimum?.cost);
    });
    await fc.assert(property, { numRuns: runs(80) });
  });
});

test("under a quota, the quick bound is positive whenever every edge costs something", () => {
  const cases = problemsWithRules({ objectives: ["quota"], costs: ["integers"], existing: false });
  const property = fc.property(cases, ({ instance }) => {
    fc.pre(instance.objective.quota > 0);
    expect(quickBound(instance)).toBeGreaterThan(0);
  });
  fc.assert(property, { numRuns: runs(200) });
});

test.each([
  ["a root", true, 0.9],
  ["no root", false, 0.5],
])("with spurs and %s, the bound is close to the optimum on average", async (_, rooted, least) => {
  const options = { rules: ["maxSpur"], objectives: ["quota"], costs: ["integers"], existing: false, rooted };
  const ratios = [];
  for (const { instance } of fc.sample(problemsWithRules(options), 100)) {
    const optimum = bruteForceOptimum(instance)?.score;
    if (optimum > 0) ratios.push((await fullBound(instance)) / optimum);
  }
  expect(ratios.reduce((sum, ratio) => sum + ratio) / ratios.length).toBeGreaterThan(least);
});

test("directed cuts prove a Steiner tree that undirected ones put at little over half, and remove the dear edge", async () => {
  const { instance } = problemCase("ha1 ab1 bc1 cd1 de1 eh2", { root: "h", maxSpur: "any" });
  expect([quickBound(instance), await directedBound(instance)]).toEqual([3, 5]);
  expect([...(await usefulEdges(instance, 5, unlimited))]).toEqual([1, 1, 1, 1, 1, 0]);
});

test("a site whose spur is too short to reach the root pays for a way back", async () => {
  const { instance } = problemCase("ha5 ab5 bh5 bt1", { root: "h", terminals: ["t"], maxSpur: 1 });
  expect([await directedBound(instance), bruteForceOptimum(instance).score]).toEqual([11, 16]);
});

test("where only bridges can be spurs, the moats pay for the ring and the spur in full", async () => {
  const { instance } = problemCase("ha5 ab5 bh5 bt7", { root: "h", terminals: ["t"], maxSpur: "needed" });
  expect(await fullBound(instance)).toBe(22);
});

test("the directed ascent ends soon, also where its bound passes the score to beat", async () => {
  const problems = problemsWithRules({ rules: ["maxSpur"], rooted: true });
  const property = fc.asyncProperty(problems, fc.constantFrom(0.5, 1), async ({ instance }, share) => {
    let rounds = 0;
    const run = { ...unlimited, spend: () => (run.stopped = ++rounds > 1000) };
    await usefulEdges(instance, share * (bruteForceOptimum(instance)?.score ?? Infinity), run);
    expect(run.stopped).toBe(false);
  });
  await fc.assert(property, { numRuns: runs(200) });
});
