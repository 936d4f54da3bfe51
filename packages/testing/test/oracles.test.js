import { checkNetwork, findRegions, total, viableRegions } from "@biconnect/graph/kernel";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  bruteForceOptimum,
  graphCase,
  isSurvivable,
  isValidNetwork,
  leastDensityCycle,
  problemCase,
  problems,
  runs,
  simpleCycles,
} from "../src/index.js";

const subsets = (count) =>
  Array.from({ length: 2 ** count }, (_, set) => [...Array(count).keys()].filter((edge) => set & (1 << edge)));

const BOW_TIE = "ab1 bc1 ca1 cd1 de1 ec1";

describe("the oracles, on cases worked out on paper", () => {
  test.each([
    ["ab1 bc1 ca1 de1 ef1 fd1", { k: 3 }, 3],
    ["ab1 bc1 ca1 de1 ef1 fd1", { k: 4 }, undefined],
    [`${BOW_TIE} ad10`, { k: 5 }, 14],
    [`${BOW_TIE} ad10`, { k: 5, connectivity: "edge" }, 6],
    [BOW_TIE, { k: 5 }, undefined],
    [BOW_TIE, { k: 4, root: "c" }, 6],
    ["ab1 ab2 ab999", { k: 2 }, 3],
    ["ab1 aa1", { k: 1 }, undefined],
    ["ab1 bc1 ca1 ax0 xy0 yb0", { terminals: ["a", "b", "c"] }, 2],
    ["ab0 bc0 cd0 ad5 ac2 bd2", { k: 4 }, 4],
    ["ab0.1 ab0.2", { budget: 0.3 }, -2],
    ["ab1 bc1 ca1", { budget: 2 }, 0],
    ["ab1 bc1 ca1", { budget: 2, required: ["a"] }, undefined],
    ["ab1 bc1 ca1 cd5 da5 a=2 b=2 c=2 d=3", { prizes: true }, 6],
    ["ab9* bc1 ca1", {}, 2],
  ])("%s with %j has the best score %s", (text, options, score) => {
    expect(bruteForceOptimum(problemCase(text, options).instance)?.score).toBe(score);
  });

  test("K4 has 7 simple cycles, and three parallel edges have 3", () => {
    expect(simpleCycles(graphCase("ab1 ac1 ad1 bc1 bd1 cd1").compact)).toHaveLength(7);
    expect(simpleCycles(graphCase("ab1 ab1 ab1 aa1").compact)).toHaveLength(3);
  });

  test("the least dense cycle depends on how many terminals it must have", () => {
    const { compact, weight } = graphCase("ab1 ab1 bc4 ca4 a=1 c=1");
    expect(leastDensityCycle(compact, weight)).toMatchObject({ edges: [0, 1], density: 2 });
    expect(leastDensityCycle(compact, weight, 2)).toMatchObject({ cost: 9, density: 4.5 });
    expect(leastDensityCycle(compact, weight, 3)).toBeUndefined();
  });
});

describe("@biconnect/graph against the oracles", () => {
  const small = problems({ maxNodes: 6, maxEdges: 8 });

  test("the verifier accepts exactly the valid sets of edges", () => {
    const property = fc.property(small, ({ instance }) =>
      subsets(instance.graph.edgeCount).every(
        (edges) => (checkNetwork(instance, edges).faults.length === 0) === isValidNetwork(instance, edges),
      ),
    );
    fc.assert(property, { numRuns: runs(300) });
  });

  test("both refuse repeated and unknown edges", () => {
    const { instance } = problemCase("ab1 ab1");
    for (const edges of [
      [0, 0],
      [0, 1, 1],
      [0, 1, 2],
      [0, 1, -1],
    ]) {
      expect(isValidNetwork(instance, edges)).toBe(false);
      expect(checkNetwork(instance, edges).faults).not.toEqual([]);
    }
  });

  test("the verifier gives the optimum the same totals", () => {
    fc.assert(
      fc.property(problems(), ({ instance }) => {
        const best = bruteForceOptimum(instance);
        fc.pre(best !== undefined);
        expect(checkNetwork(instance, best.edges)).toEqual({ network: best, faults: [] });
      }),
    );
  });

  test("the regions are the survivable sets that no other contains", () => {
    const property = fc.property(small, ({ instance }) => {
      const { graph, connectivity, root } = instance;
      const sets = subsets(graph.edgeCount).filter((edges) => isSurvivable(graph, edges, connectivity, root));
      const maximal = sets.filter((a) => !sets.some((b) => b.length > a.length && a.every((edge) => b.includes(edge))));
      const regions = findRegions(instance);
      expect(regions.map(({ edges }) => edges.join()).sort()).toEqual(maximal.map(String).sort());
      for (const region of regions) expect(region.weight).toBe(total(instance.weight, region.nodes));
    });
    fc.assert(property, { numRuns: runs(300) });
  });

  test("a quota can be met exactly when some region is viable", () => {
    fc.assert(
      fc.property(problems({ objectives: ["quota"] }), ({ instance }) => {
        expect(viableRegions(instance).length > 0).toBe(bruteForceOptimum(instance) !== undefined);
      }),
    );
  });
});
