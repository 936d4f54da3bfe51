import { buildGraph, checkNetwork, compileProblem, isBetter, viableRegions } from "@biconnect/graph/kernel";
import { isValidNetwork, problemCase, problems, runs } from "@biconnect/testing";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { BlockForest } from "../../graph/src/algorithms/block-forest.js";
import { trim } from "../../graph/src/algorithms/trim.js";
import { trimDesign } from "../src/api/trim-design.js";

const trimmed = (instance, edges) => trim(instance, checkNetwork(instance, edges).network);
const allEdges = ({ graph }) => Array.from(graph.cost.keys());

/** The maximal path of two-edge nodes, the root aside, that `edge` lies on. */
function chainOf({ graph, root }, edges, edge) {
  const chain = new Set([edge]);
  for (const member of chain) {
    for (const node of [graph.source[member], graph.target[member]]) {
      const there = edges.filter((other) => graph.source[other] === node || graph.target[other] === node);
      if (there.length === 2 && node !== root) for (const other of there) chain.add(other);
    }
  }
  return chain;
}

test("a trimmed network is valid and no worse, and no edge or chain can be removed from it without loss", () => {
  let shrunk = 0;
  const cases = problems({
    maxNodes: 16,
    maxEdges: 34,
    weights: ["unit", "terminals", "integers"],
    costs: ["ties", "zeros"],
  });
  const property = fc.property(cases, ({ instance }) => {
    const [region] = viableRegions(instance);
    fc.pre(region !== undefined && isValidNetwork(instance, region.edges));
    const before = checkNetwork(instance, region.edges).network;
    const after = trim(instance, before);
    const edges = [...after.edges];
    expect(isValidNetwork(instance, edges)).toBe(true);
    expect(isBetter(before, after)).toBe(false);
    if (edges.length < before.edges.length) shrunk++;
    for (const edge of edges) {
      const chain = chainOf(instance, edges, edge);
      const rest = edges.filter((other) => !chain.has(other));
      if (rest.length === 0 || !isValidNetwork(instance, rest)) continue;
      expect(checkNetwork(instance, rest).network.score).toBeGreaterThan(after.score);
    }
  });
  fc.assert(property, { numRuns: runs(1000) });
  expect(shrunk).toBeGreaterThan(300);
});

test("the dearest spare edge goes first", () => {
  const { instance } = problemCase("ab1 ab999 ab2");
  expect([...trimmed(instance, [0, 1, 2]).edges]).toEqual([0, 2]);
});

test("a free ring that serves nobody is dropped, under edge connectivity and at a root", () => {
  for (const options of [{ connectivity: "edge" }, { root: "c" }]) {
    const { instance } = problemCase("ab1 bc1 ca1 cx0 xy0 yc0", { terminals: ["a", "b"], ...options });
    expect([...trimmed(instance, allEdges(instance)).edges]).toEqual([0, 1, 2]);
  }
});

test("trimming a necklace of triangles reads n log n edges, although each test of a chord spans the whole ring", () => {
  const edgesRead = (beads) => {
    const [sources, targets] = [[], []];
    for (let bead = 0; bead < beads; bead++) {
      const next = (2 * bead + 2) % (2 * beads);
      sources.push(2 * bead, 2 * bead + 1, 2 * bead);
      targets.push(2 * bead + 1, next, next);
    }
    const instance = {
      graph: buildGraph(2 * beads, sources, targets, new Float64Array(3 * beads)),
      weight: new Float64Array(2 * beads).map((_, node) => node % 2),
      required: new Uint8Array(2 * beads),
      root: -1,
      connectivity: "vertex",
      objective: { kind: "quota", quota: 3 },
    };
    const shrink = vi.spyOn(BlockForest.prototype, "shrink");
    expect(trimmed(instance, allEdges(instance)).edges.length).toBe(2 * beads);
    const read = shrink.mock.results.reduce((sum, { value }) => sum + value.edgeList.sources.length, 0);
    shrink.mockRestore();
    return read;
  };
  expect(edgesRead(4000)).toBeLessThan(16 * edgesRead(400));
});

test("trimming that runs out of time at any moment leaves a valid network", () => {
  const { instance } = problemCase("ab1 ac1 ad1 ae1 bc1 bd1 be1 cd1 ce1 de1");
  const whole = checkNetwork(instance, allEdges(instance)).network;
  const sizes = Array.from({ length: 30 }, (_, patience) => {
    let asked = 0;
    const { edges } = trim(instance, whole, () => asked++ >= patience);
    expect(isValidNetwork(instance, edges)).toBe(true);
    return edges.length;
  });
  expect(sizes[0]).toBe(10);
  expect(new Set(sizes).size).toBeGreaterThan(2);
});

test("with prizes, a spur that paid only for two sites goes once one of them is given up", () => {
  const { graph, options } = problemCase("ha5 ab4 a=3 b=3 h=0", { hubs: ["h"], prizes: true, maxSpur: "any" });
  const problem = compileProblem(graph, options);
  const { network } = checkNetwork(problem.instance, [0, 1]);
  expect([...trimDesign(problem, network, 0, () => false).edges]).toEqual([]);
});
