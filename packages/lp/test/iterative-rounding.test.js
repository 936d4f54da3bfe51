import { viableRegions } from "@biconnect/graph/kernel";
import { bruteForceOptimum, graphFrom, isValidNetwork, problemCase, problems, runs } from "@biconnect/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { iterativeRounding } from "../src/index.js";
import { roundIteratively } from "../src/paper/iterative-rounding.js";
import { clusteredProblem, flowProgramValue, freely, terminalsOf } from "./paper-oracles.js";

const PETERSEN = "ab1 bc1 cd1 de1 ea1 af1 bg1 ch1 di1 ej1 fh1 hj1 jg1 gi1 if1";

/** The same question with every terminal required. */
function spanning({ graph, options: { root, connectivity } }) {
  const terminals = terminalsOf(problemCase(graph, { prizes: true }).instance.weight).map(
    (node) => graph.nodes()[node],
  );
  return problemCase(graph, { root, connectivity, required: terminals.filter((node) => node !== root), k: 0 });
}

test("LP value ≤ optimum ≤ cost ≤ 2 × LP value, with or without a root", async () => {
  await fc.assert(
    fc.asyncProperty(problems({ existing: false }).map(spanning), async ({ graph, options, instance }) => {
      const found = await iterativeRounding(graph, options);
      const best = bruteForceOptimum(instance);
      if (!best) {
        expect(found).toBeNull();
        return;
      }
      expect(isValidNetwork(instance, found.edges.map(Number))).toBe(true);
      expect(found.bound).toBeLessThanOrEqual(best.cost);
      expect(found.cost).toBeLessThanOrEqual(2.0001 * found.bound);
    }),
    { numRuns: runs(200) },
  );
});

test("on larger graphs, some with a fractional LP, the network is valid and costs at most twice the LP", async () => {
  let fractional = 0;
  const cases = problems({ existing: false, minNodes: 20, maxEdges: 100, costs: ["ties", "integers"] })
    .map(spanning)
    .filter(({ instance }) => viableRegions(instance).length > 0);
  await fc.assert(
    fc.asyncProperty(cases, async ({ graph, options, instance }) => {
      const found = await iterativeRounding(graph, options);
      expect(isValidNetwork(instance, found.edges.map(Number))).toBe(true);
      expect(found.cost).toBeLessThanOrEqual(2 * found.bound);
      if (found.cost > found.bound + 0.01) fractional++;
    }),
    { numRuns: runs(60) },
  );
  expect(fractional).toBeGreaterThan(0);
});

test("the Petersen graph, whose LP has no whole optimum, is rounded", async () => {
  const found = await iterativeRounding(graphFrom(PETERSEN));
  expect(isValidNetwork(problemCase(PETERSEN).instance, found.edges.map(Number))).toBe(true);
  expect(found.bound).toBeCloseTo(10, 6);
  expect(found.cost).toBeGreaterThanOrEqual(11);
  expect(found.cost).toBeLessThan(15);
});

test("with no root, no terminal becomes a cut vertex", async () => {
  const bowtie = graphFrom("ab1 bc1 ca1 ad1 de1 ea1 bd10");
  expect((await iterativeRounding(bowtie)).cost).toBe(14);
  expect((await iterativeRounding(bowtie, { root: "a" })).cost).toBe(6);
  expect((await iterativeRounding(bowtie, { connectivity: "edge" })).cost).toBe(6);
});

test.each([1, 2, 3, 4])("pricing reaches the value that all edges of a complete graph give (%i)", async (seed) => {
  const problem = clusteredProblem(seed, seed % 2 ? "vertex" : "edge");
  const { bound } = await roundIteratively({ ...problem, terminals: terminalsOf(problem.weight), roots: [0] }, freely);
  expect(bound).toBeCloseTo(await flowProgramValue(problem, 5), 4);
});

test("a lone terminal, a bad cost and an aborted signal are each refused by name", async () => {
  const graph = graphFrom(PETERSEN);
  await expect(iterativeRounding(graph, { terminals: ["a"] })).rejects.toThrow("two terminals");
  await expect(iterativeRounding(graph, { cost: "length" })).rejects.toMatchObject({ code: "bad-cost" });
  await expect(iterativeRounding(graph, { signal: AbortSignal.abort(new Error("enough")) })).rejects.toThrow("enough");
});
