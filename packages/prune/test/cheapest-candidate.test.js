import { findCycle } from "@biconnect/cycles/kernel";
import { total } from "@biconnect/graph/kernel";
import { biconnectedGraphs, bruteForceOptimum, isSurvivable, prunerConformance, runs } from "@biconnect/testing";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { pruneFactor, pruneToQuota } from "../src/kernel.js";
import { RootConnector } from "../src/lemma-4-6.js";
import {
  expectValid,
  farthestPair,
  grid,
  measures,
  problemFrom,
  problemsOn,
  pruneProblems,
  ROUNDING,
  wholeProblem,
} from "./support.js";

test("the network is valid, and costs at most 8Tρk + 2L and no more than H", async () => {
  const reached = { pruned: 0, bitingBound: 0, severalAlphas: 0 };
  await fc.assert(
    fc.asyncProperty(pruneProblems, async (problem) => {
      const alphas = new Set();
      const edges = await pruneToQuota(problem, { onMerge: ({ alpha }) => alphas.add(alpha) });
      const { cost, density, tierCount, lightest, terminalCount } = measures(problem);
      const bound = 8 * tierCount * density * problem.k + 2 * farthestPair(problem);
      expectValid(problem, edges);
      expect(pruneFactor(problem.k, lightest, terminalCount)).toBe(8 * tierCount);
      expect(total(problem.graph.cost, edges)).toBeLessThanOrEqual(Math.min(cost, bound * ROUNDING));
      if (total(problem.graph.cost, edges) < cost) reached.pruned++;
      if (bound < cost) reached.bitingBound++;
      if (alphas.size > 1) reached.severalAlphas++;
    }),
    { numRuns: runs(70) },
  );
  expect(reached.pruned).toBeGreaterThan(35);
  expect(reached.bitingBound).toBeGreaterThan(2);
  expect(reached.severalAlphas).toBeGreaterThan(10);
});

test("on small graphs it costs the optimum or more, and exactly that when any one terminal is enough", async () => {
  await fc.assert(
    fc.asyncProperty(problemsOn(biconnectedGraphs({ maxEdges: 10 })), async (problem) => {
      const { graph, weight, k } = problem;
      const required = new Uint8Array(graph.nodeCount);
      const instance = { ...problem, required, connectivity: "vertex", objective: { kind: "quota", quota: k } };
      const [cost, best] = [total(graph.cost, await pruneToQuota(problem)), bruteForceOptimum(instance).cost];
      expect(cost * ROUNDING).toBeGreaterThanOrEqual(best);
      if (weight.every((own) => own === 0 || own >= k)) expect(cost).toBeLessThanOrEqual(best * ROUNDING);
    }),
  );
});

describe("with an H that may miss the root", () => {
  test.each(prunerConformance((problem) => pruneToQuota(problem)))("it $name", (check) => check.run());
});

test("the factor is 8⌈log₂ k⌉ for unit weights, and never below 8 nor above 8⌈log₂ 2ℓ⌉", () => {
  expect([1, 2, 3, 4, 5, 1024, 1025].map((k) => pruneFactor(k))).toEqual([8, 8, 16, 16, 24, 80, 88]);
  expect([pruneFactor(1, 0.25), pruneFactor(1, 5), pruneFactor(1e12, 1e-6, 100)]).toEqual([16, 8, 64]);
});

describe("Lemma 4.6", () => {
  // The stretch is the triangles abc and def, joined by cd.
  const TEXT = "ab1 bc1 ca1 cd1 de1 ef1 fd1 rc1 rd1 ra9 rf9";
  const STRETCH = [0, 1, 2, 3, 4, 5, 6];

  test("fails for arbitrary terminals of the end clusters, and holds for ends that are no cut vertices", () => {
    const problem = problemFrom(TEXT, 6, "r");
    const connector = new RootConnector(problem);
    const literal = connector.connect({ edges: STRETCH, ends: [2, 3] });
    expect(isSurvivable(problem.graph, literal, "vertex", problem.root)).toBe(false);
    expectValid(problem, connector.connect(connector.toChain(STRETCH)));
  });

  test("drops an end block whose only terminal is its cut vertex", () => {
    const problem = problemFrom(`${TEXT} c=1 d=1 e=1`, 3, "r");
    const connector = new RootConnector(problem);
    const chain = connector.toChain(STRETCH);
    expect(chain.edges.toSorted()).toEqual([3, 4, 5, 6]);
    expectValid(problem, connector.connect(chain));
  });

  test("finds the routes to the root outside H", async () => {
    const problem = { ...problemFrom("ab1 bc1 ca1 ra5 rb5", 3, "r"), edges: [0, 1, 2] };
    expectValid(problem, await pruneToQuota(problem));
  });

  test("tries every stretch of a cycle", async () => {
    const ring = "ab1 bc1 cd1 de1 ef1 fg1 gh1 ha1";
    for (const near of ["ra1 rb1", "rc1 rd1", "rf1 rg1", "rh1 ra1"]) {
      const problem = { ...problemFrom(`${ring} ${near}`, 2, "r"), edges: [0, 1, 2, 3, 4, 5, 6, 7] };
      expect(total(problem.graph.cost, await pruneToQuota(problem))).toBe(3);
    }
  });
});

describe("a small k", () => {
  test("of 1, where log k is 0, gives the cheapest cycle through the root and a terminal", async () => {
    expect(await pruneToQuota(problemFrom("ra5 ab5 br5 bx1 xr1 rc9 ca9 a=1 b=1 c=1", 1, "r"))).toEqual([2, 3, 4]);
  });

  test("with ℓ ≤ 8k·log k, where the paper keeps everything, is still pruned", async () => {
    const problem = wholeProblem(grid(8, 1), 16);
    const edges = await pruneToQuota(problem);
    expectValid(problem, edges);
    expect(total(problem.graph.cost, edges)).toBeLessThan(total(problem.graph.cost) / 4);
  });
});

test("stopping after any number of steps gives a valid network, and no further search", async () => {
  const problem = wholeProblem(grid(6, 2), 5);
  for (let allowed = 0; allowed < 40; allowed += 3) {
    const calls = { spend: 0, pause: 0, late: 0 };
    const edges = await pruneToQuota(problem, {
      spend: () => ++calls.spend > allowed,
      pause: async () => calls.pause++,
      cycleFinder(graph, weight) {
        if (calls.spend > allowed) calls.late++;
        return findCycle(graph, weight);
      },
    });
    expectValid(problem, edges);
    expect(calls).toEqual({ spend: allowed + 1, pause: allowed + 1, late: 0 });
  }
});

test("a stop keeps what the first large cluster gave", async () => {
  const problem = wholeProblem(grid(12, 3), 8);
  let hasLarge = false;
  const onMerge = ({ cluster }) => {
    hasLarge ||= cluster.isLarge;
  };
  const edges = await pruneToQuota(problem, { onMerge, spend: () => hasLarge });
  expectValid(problem, edges);
  expect(total(problem.graph.cost, edges)).toBeLessThan(total(problem.graph.cost) / 4);
});

test.each([
  ["a path", (cycle) => ({ ...cycle, nodes: cycle.nodes.slice(1), edges: cycle.edges.slice(1) })],
  ["edges out of order", (cycle) => ({ ...cycle, edges: cycle.edges.toReversed() })],
  ["nothing but totals", (cycle) => ({ ...cycle, nodes: [], edges: [] })],
])("a finder that gives %s is refused", async (_name, spoil) => {
  const broken = (graph, weight) => spoil(findCycle(graph, weight));
  await expect(pruneToQuota(wholeProblem(grid(4, 1), 5), { cycleFinder: broken })).rejects.toThrow(
    "cycleFinder gave no",
  );
});
