import { pairsFromSource } from "@biconnect/flow/kernel";
import { checkNetwork, findRegions, subgraph, Tracker, total } from "@biconnect/graph/kernel";
import { pruneToQuota } from "@biconnect/prune/kernel";
import { bruteForceOptimum, isSurvivable, isValidNetwork, problemCase, problems, runs } from "@biconnect/testing";
import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { toVertexProblem } from "../src/corollary-1-2.js";
import { subdivide } from "../src/guess-edge.js";
import { takeShortcuts } from "../src/heuristics/shortcuts.js";
import { everything, rings, runApprox, runMainLoop, wheel } from "./approx-support.js";

const quotas = (options) => problems({ objectives: ["quota"], required: false, ...options });
const costOf = ({ instance }, edges) => total(instance.graph.cost, edges);

describe("weights", () => {
  test("are capped at what is missing, so a far heavy terminal does not look dense", async () => {
    const problem = problemCase("ra1 ab1 br1 rz50 rz50 a=1 b=1 z=1000", { root: "r", k: 2 });
    const denseSubgraph = vi.fn(everything);
    expect(costOf(problem, await runMainLoop(problem))).toBe(3);
    await runMainLoop(problem, { denseSubgraph });
    expect(Math.max(...denseSubgraph.mock.calls[0][0].weight)).toBe(2);
  });
});

describe("a dense subgraph that is several blocks at the root", () => {
  test("with one terminal in each has no cycle to prune by, and its cheapest blocks are bought", async () => {
    const problem = problemCase("ra4 ra4 rb1 rb1 rc3 rc3 rd2 rd2", { root: "r", k: 2 });
    const pruner = vi.fn(pruneToQuota);
    expect(costOf(problem, await runMainLoop(problem, { denseSubgraph: everything, pruner }))).toBe(6);
    expect(pruner).not.toHaveBeenCalled();
  });

  test("reaches the pruner as its least dense block alone", async () => {
    const problem = problemCase("ra9 ab9 bc9 cr9 rd1 de1 ef1 fr1", { root: "r", k: 2 });
    const pruner = vi.fn(pruneToQuota);
    await runMainLoop(problem, { denseSubgraph: everything, pruner });
    expect(pruner.mock.calls.map(([{ edges }]) => edges)).toEqual([[4, 5, 6, 7]]);
  });
});

describe("small k", () => {
  test("at k = 1 the main loop takes the cheapest cycle, though a denser one exists", async () => {
    const problem = problemCase("ra2 ra2 rb1 bc1 cd1 de1 ef1 fr1", { root: "r", k: 1 });
    expect(costOf(problem, await runMainLoop(problem))).toBe(4);
  });

  test("at k = 1 the rooted answer is optimal", async () => {
    await fc.assert(
      fc.asyncProperty(quotas({ weights: ["terminals"], rooted: true }), async ({ graph, options }) => {
        const problem = problemCase(graph, { ...options, k: 1 });
        expect((await runApprox(problem)).best?.cost).toBe(bruteForceOptimum(problem.instance)?.cost);
      }),
      { numRuns: runs(40) },
    );
  });

  test.each([
    ["below", 24, 4],
    ["above", 60, 2],
  ])("a subgraph %s 8k·log k terminals is pruned, not kept whole", async (_, count, k) => {
    const problem = problemCase(wheel(count, 2), { root: "r", k });
    const ring = [1, 3, ...Array.from({ length: count - 1 }, (_, i) => 2 * i + 2)];
    const edges = await runMainLoop(problem, { denseSubgraph: () => ring });
    expect(isValidNetwork(problem.instance, edges)).toBe(true);
    expect(costOf(problem, edges)).toBeLessThan(0.7 * costOf(problem, ring));
  });
});

describe("the guess of OPT", () => {
  test("starts with the nearest terminals, and doubles until it takes in a ring that is cheaper in all", async () => {
    const problem = problemCase("ra5 ra5 rb5 rb5 rc5 rc5 rd4 de4 ef4 fr4 rx90 xy1 yz1 zr90", { root: "r", k: 3 });
    const seen = new Set();
    const denseSubgraph = (input) => {
      seen.add(input.graph.nodeCount);
      return everything(input);
    };
    expect((await runApprox(problem, { denseSubgraph })).best.cost).toBe(16);
    expect([...seen]).toEqual([4, 7]);
  });

  test("a bound found within a short reach is not claimed for the whole graph", async () => {
    const run = await runApprox(problemCase("ra5 ra5 rb5 rb5 rc5 rc5 rd4 de4 ef4 fr4", { root: "r", k: 3 }), {});
    expect(run.best.cost).toBe(16);
    expect(run.bound).toBeLessThanOrEqual(16);
  });

  test("on a ring so long that sums along it are off by 10⁻¹² of its cost, the least reach is a true bound", async () => {
    const run = await runApprox(rings([200_000], 0.1, 1), {}, { workLimit: 2e7 });
    expect(run.bound).toBeGreaterThan(19_999.99);
    expect(run.bound).toBeLessThanOrEqual(20_000);
  });

  test("all of such a ring is within the reach of its nearest node", async () => {
    const { instance } = rings([3, 200_000], 0.7, 3);
    const { cost } = pairsFromSource(instance.graph, 0, "vertex");
    instance.weight.fill(0, 3)[cost.indexOf(cost.subarray(3).reduce((a, b) => Math.min(a, b)))] = 1;
    const denseSubgraph = ({ graph }) => Promise.reject(new Error(`given ${graph.edgeCount} edges`));
    await expect(runApprox({ instance }, { denseSubgraph })).rejects.toThrow("given 200003 edges");
  });

  test("a least reach of 0, which doubling never leaves, ends the run", async () => {
    const run = await runApprox(problemCase("ra0 ra0 rb0 rb0 ab3", { root: "r", k: 2 }));
    expect(run.best.cost).toBe(0);
  });
});

describe("no root", () => {
  test("the cheapest answer over all subdivided edges is the optimum, with no paths to add", () => {
    fc.assert(
      fc.property(quotas({ rooted: false, maxNodes: 6, maxEdges: 9 }), ({ instance }) => {
        const { source, target } = instance.graph;
        const guesses = [...source.keys()].filter((edge) => source[edge] !== target[edge]);
        const costs = guesses.map((edge) => bruteForceOptimum(subdivide(instance, edge).instance)?.cost ?? Infinity);
        expect(Math.min(...costs)).toBe(bruteForceOptimum(instance)?.cost ?? Infinity);
      }),
      { numRuns: runs(60) },
    );
  });

  test("the guess does not become a cut vertex", async () => {
    expect((await runApprox(problemCase("ab1 bc1 ca1 cd1 de1 ec1 ad10", { k: 5 }))).best.cost).toBe(14);
  });

  test("guessing goes on past its patience when the promising terminals are all far from optimal", async () => {
    // Each decoy pair is one cheap edge apart but has only a dear ring; the optimum is the ring x–y.
    const decoys = Array.from({ length: 30 }, (_, i) => `p${i}-q${i}:0 p${i}-q${i}:1e6`).join(" ");
    const run = await runApprox(problemCase(`${decoys} xy1 xy1`, { k: 2 }));
    expect(run.best.cost).toBe(2);
    expect(run.guarantee).toBeDefined();
  });
});

describe("edge connectivity", () => {
  test("lets routes cross at a node, and a cycle inside one gadget is no answer", async () => {
    const bowtie = "ab1 bc1 ca1 cd1 de1 ec1 ad10";
    expect((await runApprox(problemCase(bowtie, { k: 5, connectivity: "edge" }))).best.cost).toBe(6);
    expect((await runApprox(problemCase(bowtie, { terminals: ["c"], connectivity: "edge" }))).best.cost).toBe(3);
  });

  test("the reduction has linear size, and keeps every node's cheapest pair of routes", () => {
    const cases = quotas({ rooted: true, connectivity: "edge", maxNodes: 10, maxEdges: 22, costs: ["integers"] });
    fc.assert(
      fc.property(cases, ({ instance }) => {
        const { graph, root } = instance;
        const { problem } = toVertexProblem(instance, []);
        expect(problem.graph.edgeCount).toBeLessThanOrEqual(5 * graph.edgeCount);
        expect(pairsFromSource(problem.graph, root, "vertex").cost.slice(0, graph.nodeCount)).toEqual(
          pairsFromSource(graph, root, "edge").cost,
        );
      }),
    );
  });

  test("two rings that share a node reach the pruner as one 2-connected graph", () => {
    const { instance } = problemCase("ra1 ac1 cr1 cd1 de1 ec1", { root: "r", connectivity: "edge" });
    const block = [...findRegions(instance)[0].edges];
    const { problem, restore } = toVertexProblem(instance, block);
    expect(isSurvivable(instance.graph, block)).toBe(false);
    expect(isSurvivable(problem.graph, problem.edges)).toBe(true);
    expect(total(problem.weight, subgraph(problem.graph, problem.edges).nodes)).toBe(4);
    expect(restore(problem.edges)).toEqual(block);
  });
});

test("spare terminals leave a ring, though no edge of it can simply be dropped", async () => {
  const problem = problemCase("ra1 ab1 bc1 cd1 de1 er1 bd1.5", { root: "r", k: 4 });
  const ring = ({ graph }) => [...graph.cost.keys()].filter((edge) => graph.cost[edge] === 1);
  expect((await runApprox(problem, { denseSubgraph: ring, pruner: ({ edges }) => edges })).best.cost).toBe(5.5);
});

test("the search for shortcuts takes linear work on a long ring with much spare weight", async () => {
  const { instance } = rings([3000], 1, 1);
  const control = new Tracker(instance);
  await takeShortcuts({ instance, quota: 1, control }, checkNetwork(instance, everything(instance)).network);
  expect(control.work).toBeLessThan(100 * 3000);
});
