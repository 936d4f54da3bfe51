import { allEdges, hasNetwork, Tracker, viableRegions } from "@biconnect/graph/kernel";
import { bruteForceOptimum, isValidNetwork, problemCase, problems, problemsWithRules, runs } from "@biconnect/testing";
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

const slack = (score) => 2e-11 * Math.abs(score);

/** Solves by routes, starting from a poor network: a whole region, every edge, or no edge. */
async function solveByRoutes(instance, limits) {
  const run = new Tracker(instance, limits);
  const stations = hasNetwork(instance) ? findStations(instance) : undefined;
  fc.pre(stations !== undefined);
  if (!run.best) run.offer(instance.rules ? allEdges(instance) : viableRegions(instance)[0].edges);
  fc.pre(run.best !== undefined && needsTwoStations(stations, new Thresholds(instance, run).quota));
  await proveByRoutes(instance, stations, run);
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

/** Street grids with some streets missing, and sites at corners or at the ends of drops. */
const towns = fc
  .noBias(
    fc.record({
      side: fc.integer({ min: 4, max: 6 }),
      costs: fc.array(fc.integer({ min: 0, max: 12 }), { minLength: 72, maxLength: 72 }),
      sites: fc.uniqueArray(
        fc.record({ place: fc.nat(35), weight: fc.integer({ min: 1, max: 30 }), hasDrop: fc.boolean() }),
        { minLength: 4, maxLength: 9 },
      ),
      objective: fc.constantFrom("k", "k", "budget", "prizes"),
      share: fc.integer({ min: 3, max: 10 }),
      isRooted: fc.boolean(),
      connectivity: fc.constantFrom("vertex", "edge"),
    }),
  )
  .map(({ side, costs, sites, objective, share, isRooted, connectivity }) => {
    const graph = new UndirectedGraph();
    for (let node = 0; node < side * side; node++) graph.addNode(node, { weight: 0 });
    for (let node = 0; node < side * side; node++) {
      if ((node + 1) % side && costs[2 * node]) graph.addEdge(node, node + 1, { cost: costs[2 * node] });
      if (node + side < side * side && costs[2 * node + 1])
        graph.addEdge(node, node + side, { cost: costs[2 * node + 1] });
    }
    for (const [index, { place, weight, hasDrop }] of sites.entries()) {
      graph.mergeNode(hasDrop ? `site ${index}` : place % (side * side), { weight });
      if (hasDrop) graph.addEdge(`site ${index}`, place % (side * side), { cost: index });
    }
    const whole = graph.reduceNodes((sum, _, { weight }) => sum + weight, 0);
    const question = {
      k: { k: Math.ceil((whole * share) / 12) },
      budget: { budget: 12 * share },
      prizes: { prizes: true },
    }[objective];
    const root = isRooted ? String(side + 1) : undefined;
    return problemCase(graph, { ...question, weight: "weight", root, connectivity, maxSpur: "needed" });
  });

/** Grids in which the streets at a few crossings are far cheaper, so that both routes of a site want to pass there. */
const crossings = fc
  .noBias(
    fc.record({
      costs: fc.array(fc.integer({ min: 5, max: 30 }), { minLength: 50, maxLength: 50 }),
      cheap: fc.subarray([6, 7, 8, 11, 12, 13, 16, 17, 18], { minLength: 1, maxLength: 3 }),
      sites: fc.uniqueArray(fc.nat(24), { minLength: 3, maxLength: 8 }),
      unserved: fc.nat(1),
      isRooted: fc.boolean(),
    }),
  )
  .map(({ costs, cheap, sites, unserved, isRooted }) => {
    const graph = new UndirectedGraph();
    for (let node = 0; node < 25; node++) graph.addNode(node, { weight: Number(sites.includes(node)) });
    const link = (from, to, cost) =>
      graph.addEdge(from, to, { cost: cheap.includes(from) || cheap.includes(to) ? 1 : cost });
    for (let node = 0; node < 25; node++) {
      if ((node + 1) % 5) link(node, node + 1, costs[2 * node]);
      if (node < 20) link(node, node + 5, costs[2 * node + 1]);
    }
    const root = isRooted ? String(sites[0]) : undefined;
    return problemCase(graph, { k: sites.length - unserved, weight: "weight", root });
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
