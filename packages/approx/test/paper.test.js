import { Tracker, total } from "@biconnect/graph/kernel";
import { LinearProgram } from "@biconnect/lp/kernel";
import {
  algorithmConformance,
  bruteForceOptimum,
  isValidNetwork,
  problemCase,
  problems,
  runs,
} from "@biconnect/testing";
import fc from "fast-check";
import { afterEach, describe, expect, test, vi } from "vitest";
import { guessOptimum } from "../src/guess-optimum.js";
import { paper } from "../src/index.js";
import { guaranteeFactor } from "../src/kernel.js";
import { everything, runApprox, runLoopWith, runPaper, wheel } from "./approx-support.js";

afterEach(() => vi.restoreAllMocks());

const costs = async (problem) => [(await runPaper(problem)).best.cost, (await runApprox(problem)).best.cost];

test.each(algorithmConformance(paper, { numRuns: runs(25) }))("it $name", (check) => check.run());

test("bound ≤ optimum ≤ answer ≤ guarantee × bound, and a run that ends establishes the guarantee", async () => {
  const ordinary = { costs: ["ties", "zeros", "integers", "fractions"], weights: ["unit", "terminals", "integers"] };
  await fc.assert(
    fc.asyncProperty(problems({ ...ordinary, objectives: ["quota"], required: false }), async (problem) => {
      const run = await runPaper(problem);
      const best = bruteForceOptimum(problem.instance);
      expect(run.bound).toBeLessThanOrEqual(best?.cost ?? Infinity);
      if (!best) return;
      expect(isValidNetwork(problem.instance, run.best.edges)).toBe(true);
      expect(run.guarantee).toBe(guaranteeFactor(problem.instance));
      expect(run.best.cost).toBeLessThanOrEqual(run.guarantee * run.bound);
      expect(run.notes).toEqual(["paper ran to its end."]);
    }),
  );
});

describe("none of the heuristics of approx is used", () => {
  test("a ring of at most 8k·log k terminals is kept whole, with no shortcut or pruning", async () => {
    // The least dense subgraph goes round the whole rim.
    const problem = problemCase(wheel(12, 3), { root: "r", k: 3 });
    expect((await runPaper(problem)).best.weight).toBe(12);
    expect((await runApprox(problem)).best.weight).toBe(3);
  });

  test("the least dense ring is bought first, and stays although the next one is enough alone", async () => {
    expect(await costs(problemCase("ra1 ra1 rb3 bc3 cd3 de3 er3", { root: "r", k: 4 }))).toEqual([17, 15]);
  });

  test("edges that are bought cost as much as before", async () => {
    // With the ring r a b c free, the ear a x c would cost 6. It costs 8 with its way to the root, and r x r costs 7.
    const problem = problemCase("ra1 ab1 bc1 cr1 ax3 xc3 rx3.5 rx3.5", { root: "r", k: 4 });
    const { cost } = problem.instance.graph;
    expect(total(cost, await runLoopWith(problem, {}))).toBe(11);
    expect(total(cost, await runLoopWith(problem, { boughtAreFree: true }))).toBe(10);
  });
});

describe("the steps of §2", () => {
  test("a terminal farther than the guess of OPT is deleted, however dense its ring is", async () => {
    // The long ring is the less dense, and would be kept whole. It costs 17, and no guess passes the 6 of the short one.
    const far = Array.from({ length: 15 }, (_, i) => `n${i}-n${i + 1}:1`).join(" ");
    expect((await runPaper(problemCase(`r-n0:1 ${far} n15-r:1 ra2 ab2 br2`, { root: "r", k: 2 }))).best.cost).toBe(6);
  });

  test("the guess doubles until it takes in a ring that is cheaper in all", async () => {
    const problem = problemCase("ra5 ra5 rb5 rb5 rc5 rc5 rd4 de4 ef4 fr4", { root: "r", k: 3 });
    expect((await runPaper(problem)).best.cost).toBe(16);
  });

  test("a bound found under a small guess is not claimed for the whole graph", async () => {
    // Under the first guess the rings of a, b and c are all that is left, and they cost 30.
    const run = await runPaper(problemCase("ra5 ra5 rb5 rb5 rc5 rc5 rd4 de4 ef4 fr4", { root: "r", k: 3 }));
    expect(run.bound).toBeLessThanOrEqual(16);
  });

  test("each guess is twice the last, so one is below 2·OPT", async () => {
    // The terminals' rings cost 2, 3, 4, 7, 9, 16 and 17, and the guesses are 2, 4, 8, 16 and 20.
    const rings = [2, 3, 4, 7, 9, 16, 17].map((cost, i) => `r-n${i}:${cost} r-n${i}:0`);
    const { instance } = problemCase(rings.join(" "), { root: "r", k: 1 });
    const kept = [];
    const heuristics = { solveForGuess: (task) => kept.push(total(task.instance.weight)) };
    await guessOptimum({
      instance,
      quota: 1,
      heuristics,
      control: new Tracker(instance),
      costToBeat: () => 20,
      proveBound() {},
    });
    expect(kept).toEqual([1, 3, 4, 6, 7]);
  });

  test("a subgraph of exactly the missing weight is bought whole, even when it is several blocks", async () => {
    const denseSubgraph = vi.fn((_task, rest) => everything(rest));
    await runLoopWith(problemCase("ra1 ra1 rb2 rb2", { root: "r", k: 2 }), { denseSubgraph });
    expect(denseSubgraph).toHaveBeenCalledTimes(1);
  });

  test("the pruner is asked for k′, the weight that is still missing", async () => {
    const pruner = vi.fn(({ edges }) => edges);
    await runLoopWith(problemCase("ra1 ra1 rb3 bc3 cd3 de3 er3", { root: "r", k: 3 }), { pruner });
    expect(pruner.mock.calls.map(([{ k }]) => k)).toEqual([2]);
  });

  test("a subgraph of more than 8k·log k terminals is pruned", async () => {
    const { best } = await runPaper(problemCase(wheel(60, 3), { root: "r", k: 2 }));
    // The whole rim would cost 65. One edge of it costs 1, and each of its ends has paths to the root for L = 7.
    expect(best.cost).toBeLessThanOrEqual(1 + 2 * 7);
  });

  test("at k = 1 the answer is optimal", async () => {
    const cases = problems({ objectives: ["quota"], required: false, weights: ["terminals"], costs: ["integers"] });
    await fc.assert(
      fc.asyncProperty(cases, async ({ graph, options }) => {
        const problem = problemCase(graph, { ...options, k: 1 });
        expect((await runPaper(problem)).best?.cost).toBe(bruteForceOptimum(problem.instance)?.cost);
      }),
      { numRuns: runs(30) },
    );
  });

  test("with no root every guess is tried, however many come before the best", async () => {
    const decoys = Array.from({ length: 30 }, (_, i) => `p${i}-q${i}:1 p${i}-q${i}:2`).join(" ");
    const run = await runPaper(problemCase(`${decoys} xy1 xy1`, { k: 2 }));
    expect(run.best.cost).toBe(2);
    expect(run.bound).toBeCloseTo(2, 6);
  });
});

test.each([
  [{ budget: 22 }, "several values of k"],
  [{ prizes: true, weight: () => 2 }, "several values of k"],
  [{ required: ["d"], k: 4 }, "no required nodes"],
])("%j, which the paper does not cover, has a note that says so and no guarantee", async (question, note) => {
  const problem = problemCase("ra1 ab1 br1 rc5 cd5 de5 er5", { root: "r", ...question });
  const run = await runPaper(problem);
  expect(isValidNetwork(problem.instance, run.best.edges)).toBe(true);
  expect(run.best.edges.length).toBeGreaterThan(0);
  expect(run.guarantee).toBeUndefined();
  expect(run.notes.at(-1)).toContain(note);
});

describe("a run that is stopped", () => {
  const problem = problemCase(wheel(40, 3), { k: 10 });

  test("before its first network gives every usable edge, and says so", async () => {
    const run = await runPaper(problem, { signal: AbortSignal.abort() });
    expect(run.best.edges).toHaveLength(80);
    expect(run.guarantee).toBeUndefined();
    expect(run.notes).toEqual(["paper was stopped before its end.", expect.stringContaining("no network yet")]);
  });

  test("by a signal solves no further linear program", async () => {
    const controller = new AbortController();
    const { solve } = LinearProgram.prototype;
    const spy = vi.spyOn(LinearProgram.prototype, "solve").mockImplementation(function (...args) {
      if (spy.mock.calls.length === 5) controller.abort();
      return solve.apply(this, args);
    });
    const run = await runPaper(problem, { signal: controller.signal });
    expect(spy).toHaveBeenCalledTimes(5);
    expect(isValidNetwork(problem.instance, run.best.edges)).toBe(true);
  });
});
