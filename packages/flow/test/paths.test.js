import { buildGraph } from "@biconnect/graph/kernel";
import { biconnectedGraphs, graphCase, multigraphs, runs } from "@biconnect/testing";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { DisjointPaths, pairsFromSource } from "../src/kernel.js";
import { cheapestByEnumeration, checkPaths, connectivities, expectClose, hasPotentials, without } from "./oracles.js";

const small = fc.oneof(multigraphs({ maxEdges: 15 }), biconnectedGraphs({ maxNodes: 9, maxEdges: 16 }));
const larger = (options) =>
  fc.oneof(
    multigraphs({ minNodes: 15, maxNodes: 30, maxEdges: 120, ...options }),
    biconnectedGraphs({ minNodes: 20, maxNodes: 50, ...options }),
  );
const pick = fc.nat(999);
const absent = fc.array(pick, { maxLength: 2 });

function ring(size) {
  const nodes = Int32Array.from({ length: size }, (_, node) => node);
  const successors = nodes.map((node) => (node + 1) % size);
  return buildGraph(size, nodes, successors, new Float64Array(size).fill(1));
}

describe("DisjointPaths", () => {
  const queries = fc.record({
    from: pick,
    offsets: fc.array(pick, { minLength: 1, maxLength: 4 }),
    count: fc.integer({ min: 1, max: 3 }),
    fan: fc.boolean(),
    removed: absent,
  });

  test("each of a series of queries on one finder costs what enumeration finds", () => {
    const series = fc.array(queries, { minLength: 3, maxLength: 6 });
    const property = fc.property(small, connectivities, series, ({ compact }, connectivity, drawn) => {
      const finder = new DisjointPaths(compact, connectivity);
      const n = compact.nodeCount;
      for (const { from, offsets, count, fan, removed } of drawn) {
        const source = from % n;
        const targets = offsets.slice(0, fan ? undefined : 1).map((offset) => (source + 1 + (offset % (n - 1))) % n);
        const cost = without(compact, removed);
        const query = { source, targets, count, connectivity, fan, cost };
        const found = fan
          ? finder.toSet(source, targets, count, cost)
          : finder.between(source, targets[0], count, cost);
        expectClose(found?.cost ?? Infinity, cheapestByEnumeration(compact, query));
        if (found) expectClose(checkPaths(compact, found.paths, query), found.cost);
        const marks = Uint8Array.from({ length: n }, (_, node) => 2 * targets.includes(node));
        if (fan) expect(finder.toMarked(source, marks, count, cost)).toEqual(found);
      }
    });
    fc.assert(property, { numRuns: runs(1500) });
  });

  test("on larger graphs the residual graph has potentials, for every number of paths", () => {
    const graphs = larger({ costs: ["zeros", "ties", "integers"] });
    const property = fc.property(graphs, connectivities, ({ compact }, connectivity) => {
      const finder = new DisjointPaths(compact, connectivity);
      for (let count = 1, found = finder.between(0, 1, 1); found; found = finder.between(0, 1, ++count)) {
        checkPaths(compact, found.paths, { source: 0, targets: [1], count, connectivity, cost: compact.cost });
        expect(hasPotentials(compact, found.paths, 0, connectivity)).toBe(true);
      }
    });
    fc.assert(property, { numRuns: runs(300) });
  });

  test("the certificate refuses a pair that is not the cheapest", () => {
    expect(hasPotentials(graphCase("ab1 ab2 ab3").compact, [[0], [2]], 0, "vertex")).toBe(false);
  });

  test("a query between close nodes scans little of a large graph", () => {
    const finder = new DisjointPaths(ring(100_000), "vertex");
    expect(finder.toSet(10, [5, 15], 2).cost).toBe(10);
    expect(finder.work).toBeLessThan(100);
  });

  test("the source is never its own target", () => {
    const finder = new DisjointPaths(ring(5), "edge");
    expect(finder.between(0, 0, 2)).toBeUndefined();
    expect(finder.toSet(0, [0, 2], 2).cost).toBe(5);
  });
});

describe("pairsFromSource", () => {
  const agreesWith = (graphs, oracle) =>
    fc.property(graphs, connectivities, pick, absent, ({ compact }, connectivity, from, removed) => {
      const source = from % compact.nodeCount;
      const cost = without(compact, removed);
      const pairs = pairsFromSource(compact, source, connectivity, cost);
      expect([pairs.cost[source], pairs.paths(source)]).toEqual([0, [[], []]]);
      for (let node = 0; node < compact.nodeCount; node++) {
        if (node === source) continue;
        const query = { source, targets: [node], count: 2, connectivity, cost };
        expectClose(pairs.cost[node], oracle(compact, query));
        if (pairs.cost[node] === Infinity) expect(pairs.paths(node)).toEqual([[], []]);
        else expectClose(checkPaths(compact, pairs.paths(node), query), pairs.cost[node]);
      }
    });

  test("every pair costs what enumeration finds", () => {
    fc.assert(agreesWith(small, cheapestByEnumeration), { numRuns: runs(1000) });
  });

  test("on larger graphs every pair costs what a search for it alone finds", () => {
    const alone = (graph, { source, targets, connectivity, cost }) =>
      new DisjointPaths(graph, connectivity).between(source, targets[0], 2, cost)?.cost ?? Infinity;
    fc.assert(agreesWith(larger(), alone), { numRuns: runs(400) });
  });

  test.each(["vertex", "edge"])("a ring of 200,000 nodes needs no deep stack (%s)", (connectivity) => {
    const pairs = pairsFromSource(ring(200_000), 0, connectivity);
    expect(new Set(pairs.cost)).toEqual(new Set([0, 200_000]));
    expect(new Set(pairs.paths(50_000).map((path) => path.length))).toEqual(new Set([50_000, 150_000]));
  });
});
