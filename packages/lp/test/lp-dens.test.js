import { buildGraph, findRegions, subgraph, total } from "@biconnect/graph/kernel";
import { bruteForceOptimum, graphFrom, isValidNetwork, problemCase, problems, runs } from "@biconnect/testing";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { CUT_TOLERANCE, findDenseSubgraph } from "../src/heuristics/quick-dense-subgraph.js";
import { denseSubgraph } from "../src/index.js";
import { bestPrefix, roundLpDens } from "../src/paper/lemma-2-1.js";
import { solveLpDens } from "../src/paper/lp-dens.js";
import { clusteredProblem, cycleProgramValue, flowProgramValue, freely, terminalsOf } from "./paper-oracles.js";

const ORDINARY = {
  costs: ["ties", "zeros", "integers", "fractions"],
  weights: ["unit", "terminals", "integers", "fractions"],
};
const rooted = (options) =>
  problems({ rooted: true, objectives: ["quota"], required: false, ...options }).filter(
    ({ instance }) => findRegions(instance)[0]?.weight >= instance.objective.quota,
  );
const harmonic = (count) => Array.from({ length: count }, (_, i) => 1 / (i + 1)).reduce((a, b) => a + b, 0);
const prefixLoss = (weight) => {
  const weights = weight.filter((own) => own > 0);
  return Math.min(weights.length, harmonic(Math.ceil(total(weights) / Math.min(...weights))));
};

describe("LP-dens", () => {
  test("the cut form has the value of the paper's program over all cycles", async () => {
    await fc.assert(
      fc.asyncProperty(rooted({ ...ORDINARY, connectivity: "vertex" }), async ({ instance }) => {
        const { bound } = await solveLpDens(instance, freely);
        expect(bound).toBeCloseTo(await cycleProgramValue(instance), 5);
      }),
    );
  });

  test("with a quota it has the value of the flow program, under either connectivity", async () => {
    await fc.assert(
      fc.asyncProperty(rooted({ ...ORDINARY, maxNodes: 10 }), async ({ instance }) => {
        const { quota } = instance.objective;
        const { bound } = await solveLpDens({ ...instance, quota }, freely);
        expect(bound * quota).toBeCloseTo(await flowProgramValue(instance, quota), 4);
      }),
      { numRuns: runs(60) },
    );
  });

  test.each(["vertex", "edge"])("a lone edge to the root does not count twice (%s)", async (connectivity) => {
    const { instance } = problemCase("ra1 ab10 br10", { root: "r", terminals: ["a"], connectivity });
    expect((await solveLpDens(instance, freely)).bound).toBeCloseTo(21, 6);
  });

  test.each([
    ["vertex", 24],
    ["edge", 6],
  ])("two routes share a node only under edge connectivity (%s)", async (connectivity, value) => {
    const { instance } = problemCase("ra1 ac1 rc1 cb1 bt1 ct1 rt22", { root: "r", terminals: ["t"], connectivity });
    expect((await solveLpDens(instance, freely)).bound).toBeCloseTo(value, 6);
  });

  test.each([1, 2, 3, 4])("pricing reaches the value that all edges of a complete graph give (%i)", async (seed) => {
    const problem = clusteredProblem(seed, seed % 2 ? "vertex" : "edge");
    const { bound } = await solveLpDens({ ...problem, quota: 4 }, freely);
    expect(4 * bound).toBeCloseTo(await flowProgramValue(problem, 4), 4);
  });

  test("leaving cuts violated by 5% loses at most 5%", async () => {
    await fc.assert(
      fc.asyncProperty(rooted({ ...ORDINARY, minNodes: 15 }), async ({ instance }) => {
        const exact = (await solveLpDens(instance, freely)).bound;
        const { bound } = await solveLpDens(instance, freely, CUT_TOLERANCE);
        expect(bound).toBeLessThanOrEqual(exact + 1e-6);
        expect(bound).toBeGreaterThanOrEqual(0.95 * exact - 1e-6);
      }),
      { numRuns: runs(30) },
    );
  });

  test("its bound never exceeds the optimum, with costs and weights from 1e-6 to 1e12", async () => {
    await fc.assert(
      fc.asyncProperty(rooted({ costs: ["mixed"] }), async ({ instance }) => {
        const { quota } = instance.objective;
        const { bound } = await solveLpDens({ ...instance, quota }, freely, CUT_TOLERANCE);
        const best = bruteForceOptimum(instance);
        expect(bound).toBeLessThanOrEqual(best.cost / best.weight);
      }),
    );
  });
});

describe("Lemma 2.1", () => {
  test("a single terminal, for which the paper has no bucket, is connected", async () => {
    const found = await denseSubgraph(graphFrom("ra1 ab1 br1 ra7"), { root: "r", terminals: ["a"] });
    expect(found.edges).toEqual(["0", "1", "2"]);
    expect(found.bound).toBeCloseTo(3, 6);
  });

  test("the prefix goes by weight, not by the number of terminals", () => {
    expect(bestPrefix([0.5, 0.5, 0.01], new Float64Array([1, 1, 0.5]))).toEqual([0, 1]);
    expect(bestPrefix([0.5, 0.5, 0.01], new Float64Array([1, 1, 500]))).toEqual([0, 1, 2]);
  });

  test("the best prefix loses at most H(total weight / least weight), and at most ℓ", () => {
    const terminals = fc.array(fc.tuple(fc.integer({ min: 1, max: 1000 }), fc.integer({ min: 10, max: 60 })), {
      minLength: 1,
      size: "+1",
    });
    fc.assert(
      fc.property(terminals, (drawn) => {
        const y = drawn.map(([level]) => 1 / level);
        const weight = Float64Array.from(drawn, ([, tenths]) => tenths / 10);
        const prefix = bestPrefix(y, weight);
        const product = total(weight, prefix) * Math.min(...prefix.map((node) => y[node]));
        expect(product * prefixLoss(weight)).toBeGreaterThanOrEqual(total(y.map((v, i) => v * weight[i])) - 1e-9);
      }),
    );
  });

  describe.each([
    ["as published", roundLpDens, 2],
    ["with cuts left violated", findDenseSubgraph, 2 / 0.95],
  ])("%s", (_, find, roundingLoss) => {
    async function expectWithinFactor(instance, quota) {
      const { edges, bound } = await find({ ...instance, quota }, freely);
      const active = Uint8Array.from(instance.graph.cost, (_, edge) => edges.includes(edge));
      const density = total(instance.graph.cost, edges) / findRegions(instance, active)[0].weight;
      expect(density).toBeLessThanOrEqual(roundingLoss * prefixLoss(instance.weight) * bound + 1e-6);
    }

    test("the density is at most H times the loss of rounding times the value of the program", async () => {
      await fc.assert(
        fc.asyncProperty(rooted({ ...ORDINARY, maxNodes: 20 }), fc.boolean(), ({ instance }, withQuota) =>
          expectWithinFactor(instance, withQuota ? instance.objective.quota : 0),
        ),
        { numRuns: runs(60) },
      );
    });

    test("that holds too when only many terminals together pay for the way to the root", async () => {
      await fc.assert(
        fc.asyncProperty(fc.integer({ min: 12, max: 20 }), fc.integer({ min: 500, max: 5000 }), (count, way) => {
          const wheel = Array.from({ length: count }, (_, i) => `n${i}-n${(i + 1) % count}:1 r-n${i}:${way + i}`);
          return expectWithinFactor(problemCase(wheel.join(" "), { root: "r" }).instance, 0);
        }),
        { numRuns: runs(3) },
      );
    });

    // Only the choice of a prefix keeps the factor here: to connect every terminal of positive y would buy the ring.
    test("that holds too when the program needs a tiny share of a very costly terminal", async () => {
      const cases = rooted({ costs: ["integers"], weights: ["unit", "integers"] });
      await fc.assert(
        fc.asyncProperty(cases, fc.integer({ min: 500, max: 5000 }), ({ instance }, times) => {
          const { nodeCount: far, source, target, cost } = instance.graph;
          const [{ weight: near }] = findRegions(instance);
          const price = times * (1 + total(cost));
          const { root } = instance;
          const graph = buildGraph(far + 1, [...source, root, root], [...target, far, far], [...cost, price, price]);
          const weight = Float64Array.of(...instance.weight, 1);
          return expectWithinFactor({ ...instance, graph, weight }, near + 1 / times);
        }),
        { numRuns: runs(20) },
      );
    });
  });

  test("as published, no cut is left violated, where leaving 5% would lower the value", async () => {
    const { instance } = problemCase("ab8 bc4 cd3 de9 ef4 fg3 gh9 hi5 ij9 ja9 ae2 bf6 cj3 db7 ej5 fg2", { root: "a" });
    const problem = { ...instance, quota: 4.1 };
    const value = (await flowProgramValue(problem, problem.quota)) / problem.quota;
    expect((await findDenseSubgraph(problem, freely)).bound).toBeLessThan(0.9999 * value);
    expect((await roundLpDens(problem, freely)).bound).toBeCloseTo(value, 4);
  });

  test("denseSubgraph returns a valid network whatever the numbers, and no lower density than its bound", async () => {
    await fc.assert(
      fc.asyncProperty(rooted({ existing: false }), async ({ graph, options, instance }) => {
        const found = await denseSubgraph(graph, { ...options, k: undefined });
        const edges = found.edges.map(Number);
        expect(isValidNetwork({ ...instance, objective: { kind: "prize" } }, edges)).toBe(true);
        expect(terminalsOf(instance.weight).some((node) => subgraph(instance.graph, edges).nodes.includes(node))).toBe(
          true,
        );
        expect(found.bound).toBeLessThanOrEqual(found.cost / found.weight);
      }),
    );
  });

  test("a terminal 30 million times as heavy as another is not lost in the tolerances", async () => {
    const found = await denseSubgraph(graphFrom("ab1 ba1 ac1 cb5e8 b=1 c=3e7"), { root: "a" });
    expect(found.cost / found.weight).toBe(2);
  });

  test("denseSubgraph gives null where no terminal can be protected, and refuses a missing root", async () => {
    expect(await denseSubgraph(graphFrom("ra1 ab1 bc1 ca1"), { root: "r" })).toBeNull();
    await expect(denseSubgraph(graphFrom("ab1 ab1"), {})).rejects.toMatchObject({ code: "bad-option" });
  });
});
