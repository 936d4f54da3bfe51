import { findCycle } from "@biconnect/cycles/kernel";
import { pairsFromSource } from "@biconnect/flow/kernel";
import { findRegions, total } from "@biconnect/graph/kernel";
import { HighsFailure, LinearProgram } from "@biconnect/lp/kernel";
import { pruneAsPublished, pruneFactor, pruneToQuota } from "@biconnect/prune/kernel";
import {
  biconnectedGraphs,
  bruteForceOptimum,
  isSurvivable,
  isValidNetwork,
  problemCase,
  problems,
  runs,
} from "@biconnect/testing";
import fc from "fast-check";
import { afterEach, describe, expect, test, vi } from "vitest";
import { createHeuristics } from "../src/heuristics/index.js";
import { guaranteeFactor } from "../src/kernel.js";
import { everything, runApprox, runLoopWith, wheel } from "./approx-support.js";

const ENDED = "approx ran to its end.";

afterEach(() => vi.restoreAllMocks());

describe("against brute force", () => {
  test("bound ≤ optimum ≤ answer ≤ guarantee × bound, and the guarantee is always established", async () => {
    await fc.assert(
      fc.asyncProperty(problems({ objectives: ["quota"], required: false }), async (problem) => {
        const run = await runApprox(problem);
        const best = bruteForceOptimum(problem.instance);
        if (!best) {
          expect(run.bound).toBe(Infinity);
          return;
        }
        expect(isValidNetwork(problem.instance, run.best.edges)).toBe(true);
        expect(run.bound).toBeLessThanOrEqual(best.cost);
        expect(run.guarantee).toBe(guaranteeFactor(problem.instance));
        expect(run.best.cost).toBeLessThanOrEqual(run.guarantee * run.bound);
        expect(run.notes).toEqual([ENDED]);
      }),
      { numRuns: runs(200) },
    );
  });

  test("budgets, prizes and required nodes get a valid network, a true bound and no guarantee", async () => {
    const cases = problems().filter(({ options }) => options.k === undefined || options.required);
    await fc.assert(
      fc.asyncProperty(cases, async (problem) => {
        const run = await runApprox(problem);
        const best = bruteForceOptimum(problem.instance);
        expect(run.guarantee).toBeUndefined();
        expect(run.bound).toBeLessThanOrEqual(best?.score ?? Infinity);
        // Whether required nodes fit a budget is as hard as finding their cheapest network.
        const mayMiss = problem.options.budget !== undefined && problem.options.required;
        if (best && !mayMiss) expect(run.best).toBeDefined();
        if (run.best) expect(isValidNetwork(problem.instance, run.best.edges)).toBe(true);
      }),
    );
  });

  test.each([
    ["paper", pruneAsPublished, (_instance, pruner) => ({ pruner })],
    ["approx", pruneToQuota, (instance, pruner) => createHeuristics(instance, { pruner })],
  ])("the main loop of %s proves a true bound B and costs at most (F − 4)·B + 2L", async (_, prune, heuristicsOf) => {
    const pruned = { vertex: 0, edge: 0 };
    const graphs = biconnectedGraphs({ minNodes: 5, maxNodes: 9, maxEdges: 13 });
    const cases = problems({ graphs, objectives: ["quota"], rooted: true, required: false }).filter(
      ({ instance }) => findRegions(instance)[0].weight >= instance.objective.quota,
    );
    await fc.assert(
      fc.asyncProperty(cases, async (problem) => {
        const { instance } = problem;
        const pruner = (input, context) => {
          pruned[instance.connectivity]++;
          expect(isSurvivable(input.graph, input.edges)).toBe(true);
          expect(Math.max(...input.weight)).toBeLessThanOrEqual(input.k);
          return prune(input, context);
        };
        const bounds = [0];
        const edges = await runLoopWith(problem, heuristicsOf(instance, pruner), (bound) => bounds.push(bound));
        const bound = Math.max(...bounds);
        const reach = Math.max(...pairsFromSource(instance.graph, instance.root, instance.connectivity).cost);
        expect(isValidNetwork(instance, edges)).toBe(true);
        expect(bound).toBeLessThanOrEqual(bruteForceOptimum(instance).cost);
        expect(total(instance.graph.cost, edges)).toBeLessThanOrEqual(
          (guaranteeFactor(instance) - 4) * bound + 2 * reach,
        );
      }),
    );
    expect(Math.min(pruned.vertex, pruned.edge)).toBeGreaterThan(5);
  });
});

test.each([
  ["vertex", "r"],
  ["edge", "r"],
  ["vertex", undefined],
  ["edge", undefined],
])("approx takes its bound from LP-dens, and prunes by Theorem 1.3 (%s, root %s)", async (connectivity, root) => {
  // From the hub the least reach is only 7. The LP spreads over the whole rim, which has more weight than k.
  const problem = problemCase(wheel(16, 3), { root, connectivity, k: 8 });
  const cycleFinder = vi.fn(findCycle);
  const run = await runApprox(problem, { cycleFinder });
  expect(run.bound).toBeGreaterThan(7.5);
  expect(cycleFinder).toHaveBeenCalled();
});

describe("the other questions", () => {
  const twoRings = "ra1 ab1 br1 rc5 cd5 de5 er5";

  test.each([
    [{ budget: 2.9 }, 0, 0],
    [{ budget: 3 }, 3, 2],
    [{ budget: 22 }, 20, 3],
    [{ budget: 23 }, 23, 5],
    [{ prizes: true, weight: () => 2 }, 3, 4],
    [{ prizes: true, weight: () => 7 }, 23, 35],
    [{ required: ["d"], k: 0 }, 20, 3],
    [{ required: ["d"], k: 4 }, 23, 5],
    [{ required: ["r"], k: 0 }, 3, 2],
  ])("%j costs %d for weight %d", async (question, cost, weight) => {
    const run = await runApprox(problemCase(twoRings, { root: "r", ...question }));
    expect(run.best).toMatchObject({ cost, weight });
  });
});

describe("the guarantee", () => {
  test("for unit weights it is 2·H(ℓ)·(H(k) + the pruner's factor) / 0.95 + 4, rounded up", () => {
    const harmonic = (count) => total(Array.from({ length: count }, (_, i) => 1 / (i + 1)));
    for (const k of [2, 3, 8, 9, 40]) {
      const exact = (2 * harmonic(40) * (harmonic(k) + pruneFactor(k, 1, 40))) / 0.95 + 4;
      const factor = guaranteeFactor(problemCase(wheel(40, 3), { root: "r", k }).instance);
      expect(factor).toBeGreaterThanOrEqual(exact);
      expect(factor).toBeLessThan(exact + 1.2);
    }
  });

  test("a run that is stopped at once has a valid network, no guarantee, and a note that says so", async () => {
    const problem = problemCase(wheel(40, 3), { k: 10 });
    const run = await runApprox(problem, {}, { workLimit: 1 });
    expect(isValidNetwork(problem.instance, run.best.edges)).toBe(true);
    expect(run.guarantee).toBeUndefined();
    expect(run.notes).toEqual(["approx was stopped before its end."]);
  });

  test("wherever a run is stopped, its network is valid and its bound is true", async () => {
    await fc.assert(
      fc.asyncProperty(problems({ objectives: ["quota"] }), fc.nat(150_000), async (problem, workLimit) => {
        const run = await runApprox(problem, {}, { workLimit });
        const best = bruteForceOptimum(problem.instance);
        expect(run.bound).toBeLessThanOrEqual(best?.cost ?? Infinity);
        if (best) expect(isValidNetwork(problem.instance, run.best.edges)).toBe(true);
      }),
    );
  });
});

describe("steps that fail", () => {
  const problem = problemCase(wheel(12, 3), { root: "r", k: 6 });

  test("a replaced step that returns nonsense is named in a note, and the network is still valid", async () => {
    for (const [steps, name] of [
      [{ denseSubgraph: () => [0, 9999, -1] }, "dense-subgraph step"],
      [{ denseSubgraph: everything, pruner: () => [] }, "pruner"],
    ]) {
      const run = await runApprox(problem, steps);
      expect(isValidNetwork(problem.instance, run.best.edges)).toBe(true);
      expect(run.notes[0]).toContain(`The ${name} connected no terminal`);
    }
  });

  test("the pruner is given the replaced cycle finder", async () => {
    const cycleFinder = vi.fn(() => undefined);
    const run = await runApprox(problem, { denseSubgraph: everything, cycleFinder });
    expect(cycleFinder).toHaveBeenCalled();
    expect(isValidNetwork(problem.instance, run.best.edges)).toBe(true);
  });

  test("when HiGHS aborts every time, cheapest cycles stand in and a note says so", async () => {
    vi.spyOn(LinearProgram.prototype, "solve").mockRejectedValue(
      new HighsFailure(new WebAssembly.RuntimeError("Aborted")),
    );
    const run = await runApprox(problem);
    expect(run.best.cost).toBeLessThan(24);
    expect(run.notes).toEqual([expect.stringContaining("HiGHS failed: Aborted"), ENDED]);
  });
});
