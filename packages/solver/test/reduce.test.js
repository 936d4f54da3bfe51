import { checkNetwork, viableRegions } from "@biconnect/graph/kernel";
import { bruteForceOptimum, isValidNetwork, problemCase, problems, problemsWithRules, runs } from "@biconnect/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { reduce } from "../src/preprocess/reduce.js";
import { findUsefulEdges } from "../src/preprocess/useful-edges.js";

const reduced = (instance) => reduce(instance, findUsefulEdges(instance));

test("a reduction keeps the optimum, has no self-loop, and carries valid networks both ways", () => {
  let smaller = 0;
  const property = fc.property(problems({ costs: ["ties", "zeros", "integers"] }), ({ instance }) => {
    fc.pre(viableRegions(instance).length > 0);
    const { instance: small, offset, lift, project } = reduced(instance);
    const { source, target, edgeCount } = small.graph;
    if (edgeCount < instance.graph.edgeCount) smaller++;
    expect(source.some((node, edge) => node === target[edge])).toBe(false);
    const [whole, part] = [bruteForceOptimum(instance), bruteForceOptimum(small)];
    expect(part === undefined).toBe(whole === undefined);
    if (!whole) return;
    expect(part.score + offset).toBeCloseTo(whole.score, 3);
    expect(isValidNetwork(instance, lift(part.edges))).toBe(true);
    expect(checkNetwork(instance, lift(part.edges)).network.cost).toBe(part.cost);
    expect(isValidNetwork(small, project(whole.edges))).toBe(true);
  });
  fc.assert(property, { numRuns: runs(400) });
  expect(smaller).toBeGreaterThan(100);
});

test("under any mix of design rules a reduction keeps the optimum, and carries valid networks both ways", () => {
  let smaller = 0;
  const cases = problemsWithRules({ costs: ["ties", "zeros", "integers"], maxEdges: 10 });
  const property = fc.property(cases, ({ instance }) => {
    const whole = bruteForceOptimum(instance);
    if (findUsefulEdges(instance).length === 0) {
      expect(whole?.edges.length ?? 0).toBe(0);
      return;
    }
    const { instance: small, offset, lift, project } = reduced(instance);
    if (small.graph.edgeCount < instance.graph.edgeCount) smaller++;
    const part = bruteForceOptimum(small);
    expect(part === undefined).toBe(whole === undefined);
    if (!whole) return;
    expect(part.score + offset).toBeCloseTo(whole.score, 3);
    expect(isValidNetwork(instance, lift(part.edges))).toBe(true);
    expect(checkNetwork(small, project(whole.edges))).toMatchObject({ faults: [], network: { score: part.score } });
  });
  fc.assert(property, { numRuns: runs(400) });
  expect(smaller).toBeGreaterThan(60);
});

test("a chain stays whole where a spur must end inside it", () => {
  // The duct cuts s off, but not w, which is protected and one step away.
  const options = { hubs: ["h"], terminals: ["s"], risk: "risk", maxSpur: 1 };
  const { instance } = reduced(problemCase("hs9@d sw1@d wh9", options).instance);
  expect(bruteForceOptimum(instance).cost).toBe(19);
});

test("a ring with one terminal becomes two parallel edges", () => {
  const { instance, lift } = reduced(problemCase("ab1 bc2 cd3 da4", { terminals: ["a"] }).instance);
  expect(instance.graph).toMatchObject({ nodeCount: 2, edgeCount: 2 });
  expect(lift([0, 1]).sort()).toEqual([0, 1, 2, 3]);
});

test("of parallel edges and chains the two cheapest stay, and stand in for the others", () => {
  const { instance, lift, project } = reduced(problemCase("ab9 ax1 xb1 ab7 ab3", { terminals: ["a", "b"] }).instance);
  expect([...instance.graph.cost].sort()).toEqual([2, 3]);
  expect(lift(project([0, 3])).sort()).toEqual([1, 2, 4]);
});

test("prizes outside every region go to the offset", () => {
  expect(reduced(problemCase("ab1 bc1 ca1 cd1 a=1 d=7", { prizes: true }).instance).offset).toBe(7);
});
