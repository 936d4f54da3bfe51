import { viableRegions } from "@biconnect/graph/kernel";
import { bruteForceOptimum, graphFrom, isValidNetwork, problemCase, problems, runs } from "@biconnect/testing";
import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { iterativeRounding } from "../src/index.js";
import { CutProgram } from "../src/paper/cut-program.js";
import { roundIteratively } from "../src/paper/iterative-rounding.js";
import { roundLpDens } from "../src/paper/lemma-2-1.js";
import { clusteredProblem, flowProgramValue, freely, terminalsOf } from "./paper-oracles.js";

const PETERSEN = "ab1 bc1 cd1 de1 ea1 af1 bg1 ch1 di1 ej1 fh1 hj1 jg1 gi1 if1";

afterEach(() => vi.restoreAllMocks());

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
      const found = await iterativeRounding(graph, { root: options.root, connectivity: options.connectivity });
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
      const found = await iterativeRounding(graph, { root: options.root, connectivity: options.connectivity });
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

test("no round buys an edge below ½, and a round of the paper's buys every other", async () => {
  const rounds = [];
  const { fixAtOne } = CutProgram.prototype;
  vi.spyOn(CutProgram.prototype, "fixAtOne").mockImplementation(function (bought) {
    const atLeast = (least) => [...this.values.keys()].filter((edge) => this.values[edge] > least - 1e-6);
    rounds.push({ bought: bought.toSorted((a, b) => a - b), halves: atLeast(0.5), support: atLeast(0.01) });
    fixAtOne.call(this, bought);
  });
  // The first basic solution of this Petersen graph has edges below ½.
  const problem = problemCase("ab6 bc6 cd6 de6 ea6 af4 bg5 ch5 di5 ej5 fh6 hj6 jg4 gi6 if5", { root: "a" }).instance;

  await roundIteratively({ ...problem, terminals: terminalsOf(problem.weight), roots: [problem.root] }, freely);
  expect(rounds[0].support.length).toBeGreaterThan(rounds[0].halves.length);
  for (const { bought, halves } of rounds.splice(0)) expect(halves).toEqual(expect.arrayContaining(bought));

  await roundLpDens({ ...problem, quota: problem.graph.nodeCount - 1 }, freely);
  expect(rounds[0].support.length).toBeGreaterThan(rounds[0].halves.length);
  for (const { bought, halves } of rounds) expect(bought).toEqual(halves);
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
