import { allEdges, hasNetwork, Tracker, viableRegions } from "@biconnect/graph/kernel";
import { bruteForceOptimum, isValidNetwork, problemCase, problems, problemsWithRules, runs } from "@biconnect/testing";
import fc from "fast-check";
import { UndirectedGraph } from "graphology";
import { describe, expect, test } from "vitest";
import { createModel } from "../src/model/model.js";
import { Thresholds } from "../src/model/thresholds.js";
import { proveByRoutes } from "../src/routes/site-tree.js";
import { findSites, needsTwoSites } from "../src/routes/sites.js";
import { BranchAndCut } from "../src/tree/branch-and-cut.js";

const slack = (score) => 2e-11 * Math.abs(score);

/** Solves by routes, starting from a poor network: a whole region, every edge, or no edge. */
async function solveByRoutes(instance, limits) {
  const run = new Tracker(instance, limits);
  const sites = hasNetwork(instance) ? findSites(instance) : undefined;
  fc.pre(sites !== undefined);
  if (!run.best) run.offer(instance.rules ? allEdges(instance) : viableRegions(instance)[0].edges);
  fc.pre(run.best !== undefined && needsTwoSites(sites, new Thresholds(instance, run).quota));
  await proveByRoutes(instance, sites, run);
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

test("on towns too large for brute force it agrees with the branch and cut over edges", async () => {
  const property = fc.asyncProperty(towns, async ({ instance }) => {
    const run = await solveByRoutes(instance);
    const other = new Tracker(instance);
    await new BranchAndCut(createModel(instance, other)).solve();
    expectOptimum(instance, run, other.best.score);
  });
  await fc.assert(property, { numRuns: runs(40) });
});
