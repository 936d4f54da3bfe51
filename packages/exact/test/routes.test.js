import { allEdges, hasNetwork, Tracker, viableRegions } from "@biconnect/graph/kernel";
import {
  bruteForceOptimum,
  isValidNetwork,
  problemCase,
  problems,
  problemsOnMaps,
  problemsWithRules,
  runs,
} from "@biconnect/testing";
import fc from "fast-check";
import { UndirectedGraph } from "graphology";
import { describe, expect, test } from "vitest";
import { findRouteCuts } from "../src/branch-and-price/route-cuts.js";
import { entry } from "../src/branch-and-price/route-row.js";
import { proveByRoutes } from "../src/branch-and-price/station-tree.js";
import { findStations, needsTwoStations } from "../src/branch-and-price/stations.js";
import { createModel } from "../src/model/model.js";
import { Thresholds } from "../src/model/thresholds.js";
import { BranchAndCut } from "../src/tree/branch-and-cut.js";
import { crossings, towns, townsWithRingLimit } from "./streets.js";

/** Makes the tree branch on edges, however few are left. */
const ON_EDGES = { fewEdges: 0 };

const slack = (score) => 2e-11 * Math.abs(score);

/** Solves by routes, starting from a poor network: a whole region, every edge, or no edge. */
async function solveByRoutes(instance, limits, options) {
  const run = new Tracker(instance, limits);
  const stations = hasNetwork(instance) ? findStations(instance) : undefined;
  fc.pre(stations !== undefined);
  if (!run.best) run.offer(instance.rules ? allEdges(instance) : viableRegions(instance)[0].edges);
  fc.pre(run.best !== undefined && needsTwoStations(stations, new Thresholds(instance, run).quota));
  await proveByRoutes(instance, stations, run, options);
  return run;
}

function expectOptimum(instance, run, score) {
  expect(isValidNetwork(instance, run.best.edges)).toBe(true);
  expect(Math.abs(run.best.score - score)).toBeLessThanOrEqual(slack(score));
  expect(Math.abs(run.bound - score)).toBeLessThanOrEqual(slack(score));
}

describe("against brute force", () => {
  test.each([
    ["with no rules", problems()],
    ["with costs and weights from 1e-6 to 1e12", problems({ costs: ["mixed"], weights: ["costs", "unit"] })],
    ["with hubs and spurs", problemsWithRules({ rules: ["hubs", "dualHoming", "maxSpur"] })],
  ])("the optimum is found and proved %s", async (_, cases) => {
    const property = fc.asyncProperty(cases, async ({ instance }) => {
      expectOptimum(instance, await solveByRoutes(instance), bruteForceOptimum(instance).score);
    });
    await fc.assert(property, { numRuns: runs(120) });
  });

  test.each([
    ["a ring limit", problemsWithRules({ rules: ["hubs", "dualHoming", "maxRing"] })],
    ["any rules", problemsWithRules()],
    ["a separation", problemsOnMaps()],
  ])("branching on edges finds and proves the optimum under %s", async (_, cases) => {
    const property = fc.asyncProperty(cases, async ({ instance }) => {
      fc.pre(instance.root >= 0);
      expectOptimum(instance, await solveByRoutes(instance, {}, ON_EDGES), bruteForceOptimum(instance).score);
    });
    await fc.assert(property, { numRuns: runs(40) });
  });

  test("a link that costs 1e13 times the budget is no obstacle", async () => {
    const { instance } = problemCase("dc1* cd0.000004 ce1 ca1 bd70000000 ab1 ed1", { budget: 0.000004, root: "a" });
    expectOptimum(instance, await solveByRoutes(instance), bruteForceOptimum(instance).score);
  });

  test("the bound is true wherever the run is stopped", async () => {
    const property = fc.asyncProperty(problems(), fc.nat(300_000), async ({ instance }, workLimit) => {
      const { bound } = await solveByRoutes(instance, { workLimit });
      const { score } = bruteForceOptimum(instance);
      expect(bound).toBeLessThanOrEqual(score + slack(score));
    });
    await fc.assert(property, { numRuns: runs(120) });
  });
});

test.each([
  ["towns", towns],
  ["cheap crossings", crossings],
])("on %s too large for brute force it agrees with the branch and cut over edges", async (_, cases) => {
  const property = fc.asyncProperty(cases, async ({ instance }) => {
    const run = await solveByRoutes(instance);
    const other = new Tracker(instance);
    await new BranchAndCut(createModel(instance, other)).solve();
    expectOptimum(instance, run, other.best.score);
  });
  await fc.assert(property, { numRuns: runs(40) });
});

test("under a ring limit on streets, branching on edges agrees with the branch and cut, and its bounds are true", async () => {
  const property = fc.asyncProperty(townsWithRingLimit, fc.nat(3e6), async ({ instance }, workLimit) => {
    const run = await solveByRoutes(instance, {}, ON_EDGES);
    const other = new Tracker(instance);
    await new BranchAndCut(createModel(instance, other)).solve();
    const { score } = other.best;
    expectOptimum(instance, run, score);
    expect((await solveByRoutes(instance, { workLimit }, ON_EDGES)).bound).toBeLessThanOrEqual(score + slack(score));
  });
  await fc.assert(property, { numRuns: runs(20) });
});

test.each([
  ["vertex", true],
  ["edge", false],
])("a figure of eight around a crossing is cut off under %s connectivity: %s", (connectivity, isCutOff) => {
  const graph = new UndirectedGraph();
  for (const node of "abcdx") graph.addNode(node, { weight: Number(node !== "x") });
  for (const [from, to] of ["ab", "bx", "xc", "cd", "dx", "xa", "ad"]) graph.addEdge(from, to, { cost: 1 });
  const { instance } = problemCase(graph, { k: 4, weight: "weight", connectivity });
  const route = (from, to, ...edges) => ({ from, to, edges: new Set(edges), cost: edges.length });
  const eight = [route(0, 1, 0), route(1, 2, 1, 2), route(2, 3, 3), route(3, 0, 4, 5)];
  const model = { instance, stations: findStations(instance), run: new Tracker(instance) };
  const point = { quota: 4, weight: model.stations.weight, y: new Float64Array(4).fill(1) };
  const support = eight.map((used) => ({ route: used, value: 1 }));
  const rows = findRouteCuts(model, support, point, 0);
  expect(rows.length > 0).toBe(isCutOff);
  for (const row of rows) {
    expect([...eight, route(3, 0, 6)].map((used) => entry(row, used))).toEqual([0, 0, 0, 0, 1]);
    expect(row.lower - row.values.reduce((sum, value) => sum + value)).toBe(1);
  }
});
