import { findMinimumDensityCycle, isNontrivial } from "@biconnect/cycles/kernel";
import { compileProblem } from "@biconnect/graph/kernel";
import { biconnectedGraphs, graphFrom, leastDensityCycle, multigraphs, runs } from "@biconnect/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { bestCycle } from "../src/index.js";
import { grid } from "./support.js";

/** The same graph with a free ring at one terminal, so that the least dense of all cycles is never the answer. */
function withDecoy(graph) {
  const copy = graph.copy();
  const { weight } = compileProblem(graph, { k: 1 }).instance;
  const decoy = graph.nodes()[weight.findIndex((own) => own > 0)];
  for (const [index, node] of graph.nodes().entries()) copy.setNodeAttribute(node, "weight", weight[index]);
  copy.addNode("decoy", { weight: 0 });
  if (decoy !== undefined) for (const key of ["there", "back"]) copy.addEdgeWithKey(key, decoy, "decoy", { cost: 0 });
  return copy;
}

const graphs = (options) =>
  fc.oneof(
    multigraphs({ maxEdges: 12, ...options }),
    biconnectedGraphs({ minNodes: 5, maxNodes: 9, maxEdges: 13, ...options }).map((drawn) => ({
      graph: withDecoy(drawn.graph),
      toString: () => `withDecoy(${drawn}.graph)`,
    })),
  );

function leastDensity(graph) {
  const { instance } = compileProblem(graph, { k: 1 });
  return leastDensityCycle(instance.graph, instance.weight, 2)?.density;
}

/** Checks a cycle against the graph itself. */
function expectCycle(graph, { nodes, edges, density }) {
  const { instance, nodeKeys } = compileProblem(graph, { k: 1 });
  const weights = nodes.map((node) => instance.weight[nodeKeys.indexOf(node)]).filter(Boolean);
  const sum = (values) => values.reduce((a, b) => a + b, 0);
  expect([new Set(nodes).size, new Set(edges).size]).toEqual([edges.length, nodes.length]);
  for (const [i, edge] of edges.entries()) {
    expect(graph.extremities(edge).sort()).toEqual([nodes[i], nodes[(i + 1) % nodes.length]].sort());
  }
  expect(weights.length).toBeGreaterThanOrEqual(2);
  const cost = sum(edges.map((edge) => graph.getEdgeAttribute(edge, "cost")));
  expect(Math.abs(density - cost / sum(weights))).toBeLessThanOrEqual(1e-12 * density);
}

test("no cycle through two terminals is less dense, and that is proved", async () => {
  const property = fc.asyncProperty(
    graphs({ costs: ["ties", "zeros", "integers", "fractions"] }),
    async ({ graph }) => {
      const [found, least] = [await bestCycle(graph), leastDensity(graph)];
      if (least === undefined) return void expect(found).toBeNull();
      expectCycle(graph, found);
      expect(found).toMatchObject({ status: "optimal", bound: found.density });
      expect(found.density).toBeLessThanOrEqual(least * (1 + 1e-9));
    },
  );
  await fc.assert(property, { numRuns: runs(150) });
});

test("at any magnitudes, and wherever it is stopped, the cycle is real and the bound is true", async () => {
  const property = fc.asyncProperty(
    graphs(),
    fc.option(fc.nat(60_000), { nil: undefined }),
    async ({ graph }, workLimit) => {
      const found = await bestCycle(graph, { workLimit });
      fc.pre(found !== null);
      expectCycle(graph, found);
      expect(found.bound).toBeLessThanOrEqual(leastDensity(graph) * (1 + 1e-9));
      expect(found.status === "optimal").toBe(found.bound === found.density);
    },
  );
  await fc.assert(property, { numRuns: runs(100) });
});

test("on grids too large to list their cycles, it agrees with the polynomial method where that applies", async () => {
  for (let seed = 1, compared = 0; compared < runs(6); seed++) {
    const graph = grid(9, seed);
    // With few terminals the exact method works on routes, and with many on edges.
    graph.forEachNode((node) => graph.setNodeAttribute(node, "weight", Number(node % (seed % 2 ? 2 : 5) === 0)));
    const { instance } = compileProblem(graph, { k: 1 });
    const least = findMinimumDensityCycle(instance.graph, instance.weight);
    if (!isNontrivial(least, instance.weight)) continue;
    compared++;
    const found = await bestCycle(withDecoy(graph));
    expect(found.status).toBe("optimal");
    expect(found.density).toBeCloseTo(least.density, 9);
  }
});

test("with no time it gives a cycle that it does not call optimal", async () => {
  const graph = withDecoy(grid(9));
  const [hurried, best] = [await bestCycle(graph, { timeLimit: 0 }), await bestCycle(graph)];
  expectCycle(graph, hurried);
  expect(hurried.status).toBe("feasible");
  expect(hurried.bound).toBeLessThan(best.density);
});

test("a less dense ring with one terminal is passed over", async () => {
  const graph = graphFrom("ax1 xy1 ya1 ab5 bc5 ca5");
  expect(await bestCycle(graph, { terminals: ["a", "b", "c"] })).toMatchObject({ density: 5, status: "optimal" });
  expect(await bestCycle(graph, { terminals: ["x", "b"] })).toBeNull();
  await expect(bestCycle(graph, { timelimit: 1 })).rejects.toThrow('Did you mean "timeLimit"?');
});
