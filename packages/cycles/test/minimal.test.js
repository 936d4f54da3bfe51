import { subgraph } from "@biconnect/graph/kernel";
import { biconnectedGraphs, isSurvivable, multigraphs, runs, simpleCycles } from "@biconnect/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { minimalEdges } from "../src/minimal.js";
import { grid, ring, terminalCount } from "./support.js";

/** The terminals of each simple cycle within `edges`. */
function terminalsByCycle(graph, weight, edges) {
  const part = subgraph(graph, edges);
  return simpleCycles(part.graph).map((cycle) =>
    Array.from(subgraph(part.graph, cycle).nodes, (node) => part.nodes[node]).filter((node) => weight[node] > 0),
  );
}

/** Two terminals are 2-connected exactly when a cycle holds both. */
function connectedPairs(graph, weight, edges) {
  const pairs = (nodes) => nodes.flatMap((u) => nodes.filter((v) => u < v).map((v) => `${u}-${v}`));
  return new Set(terminalsByCycle(graph, weight, edges).flatMap(pairs));
}

test("terminals stay 2-connected, every edge is needed for that, and every cycle is non-trivial", () => {
  const graphs = fc.oneof(multigraphs({ maxEdges: 10 }), biconnectedGraphs({ maxEdges: 10 }));
  fc.assert(
    fc.property(graphs, ({ compact, weight }) => {
      const kept = minimalEdges(compact, weight);
      const pairs = connectedPairs(compact, weight, kept);
      expect(pairs).toEqual(connectedPairs(compact, weight, [...compact.cost.keys()]));
      for (const [index] of kept.entries()) {
        expect(connectedPairs(compact, weight, kept.toSpliced(index, 1)).size).toBeLessThan(pairs.size);
      }
      for (const terminals of terminalsByCycle(compact, weight, kept)) expect(terminals.length).toBeGreaterThan(1);
    }),
    { numRuns: runs(200) },
  );
});

test("a grid keeps its terminals in one block", () => {
  const { compact, weight } = grid(14, 0.2);
  const kept = minimalEdges(compact, weight);
  expect(isSurvivable(compact, kept)).toBe(true);
  expect(terminalCount(subgraph(compact, kept).nodes, weight)).toBe(terminalCount([...weight.keys()], weight));
});

test("a ring of 200,000 nodes is kept whole", () => {
  const { compact, weight } = ring(200_000);
  expect(minimalEdges(compact, weight)).toHaveLength(200_000);
});
