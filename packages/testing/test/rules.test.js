import { allEdges, checkNetwork, compileProblem, findService, hasNetwork, restrict } from "@biconnect/graph/kernel";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { bruteForceOptimum, isValidNetwork, problemCase, problemsWithRules, runs, servedNodes } from "../src/index.js";

const SQUARE = "ha1@d ab1 bc1 ch1@d hb3";

test.each([
  [{ k: 3 }, 4],
  [{ k: 3, length: "unit", maxRing: 3 }, 7],
  [{ k: 2, length: "unit", maxRing: 3 }, 5],
  [{ k: 2, maxSpur: 1 }, 2],
  [{ k: 3, maxSpur: "any" }, 3],
  [{ k: 3, risk: "risk" }, 7],
  [{ k: 2, hubs: ["h", "c"], dualHoming: true }, 3],
  [{ k: 1, hubs: ["h", "b"] }, 2],
])("the optimum of a square with one diagonal under %j is %d", (question, cost) => {
  expect(bruteForceOptimum(problemCase(SQUARE, { hubs: ["h"], ...question }).instance).cost).toBe(cost);
});

test.each([
  ["['d1', 'd2']", "['d1']", 7],
  ['["d, e","f"]', "d, e", 7],
  ["{d1,d2}", "{d2}", 7],
  ['c("d1", "d2")', "(2:d2,d3)", 7],
  ["7", "7.0", 7],
  ["1.1", "1.10", 4],
  ["['d1']", "['d2']", 4],
  ...["NA", "NULL", "nan", "None", "[]", "\\N"].map((missing) => [missing, missing, 4]),
])("with the risk groups %s and %s on the two links at the hub, the optimum is %d", (first, second, cost) => {
  const { graph, options } = problemCase(SQUARE, { hubs: ["h"], k: 3 });
  const risk = (_, __, source, target) => ({ ha: first, ch: second })[source + target];
  expect(bruteForceOptimum(compileProblem(graph, { ...options, risk }).instance).cost).toBe(cost);
});

describe("the verifier under design rules", () => {
  const networks = fc.tuple(problemsWithRules(), fc.infiniteStream(fc.nat(3))).map(([problem, picks]) => ({
    problem,
    edges: [...problem.instance.graph.source.keys()].filter(() => picks.next().value > 0),
    toString() {
      return `${problem} with the edges [${this.edges}]`;
    },
  }));

  test("serves the weight that the definitions give, and accepts the same networks", () => {
    fc.assert(
      fc.property(networks, ({ problem: { instance }, edges }) => {
        const { network, faults } = checkNetwork(instance, edges);
        expect(faults.length === 0).toBe(isValidNetwork(instance, edges));
        fc.pre(instance.rules !== undefined);
        const weight = servedNodes(instance, edges).reduce((sum, node) => sum + instance.weight[node], 0);
        expect(network.weight).toBeCloseTo(weight, 6);
      }),
      { numRuns: runs(600) },
    );
  });

  test("gives the same service on an instance that is restricted to the network", () => {
    fc.assert(
      fc.property(networks, ({ problem: { instance }, edges }) => {
        const part = restrict(instance, edges);
        fc.pre(instance.rules !== undefined && part.instance.root >= 0);
        const { isServed } = findService(part.instance, allEdges(part.instance));
        const served = [...part.nodes].filter((_, node) => isServed[node]);
        expect(new Set(served)).toEqual(new Set(servedNodes(instance, edges)));
      }),
    );
  });

  test("says that there is a network exactly when brute force finds one", () => {
    fc.assert(
      fc.property(problemsWithRules({ objectives: ["quota"] }), ({ instance }) => {
        const optimum = bruteForceOptimum(instance);
        fc.pre(optimum?.edges.length !== 0);
        expect(hasNetwork(instance)).toBe(optimum !== undefined);
      }),
    );
  });
});
