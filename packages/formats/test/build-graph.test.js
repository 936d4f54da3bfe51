import { runs } from "@biconnect/testing";
import fc from "fast-check";
import { MultiGraph } from "graphology";
import { expect, test } from "vitest";
import { readNetwork } from "../src/index.js";

const NODES = ["a", "b", "7", "2000"];
const node = fc.constantFrom(...NODES);
const step = fc.oneof(
  fc.tuple(fc.constant("dropEdge"), fc.nat(7).map(String)),
  fc.tuple(fc.constantFrom("dropNode", "neighbors", "clearEdges", "addNode"), node),
  fc.tuple(fc.constant("addEdgeWithKey"), fc.constantFrom("p", "q"), node, node),
  fc.tuple(fc.constant("replaceNodeAttributes"), node, fc.constant({ label: "new" })),
);

function describeGraph(graph) {
  return {
    counts: [graph.order, graph.size, graph.undirectedSize, graph.selfLoopCount],
    nodes: graph.mapNodes((id) => [
      graph.degree(id),
      graph.degreeWithoutSelfLoops(id),
      graph.edges(id),
      graph.neighbors(id),
    ]),
    copy: graph.copy().export(),
  };
}

function attempt(graph, [method, ...args]) {
  try {
    return Array.isArray(graph[method](...args));
  } catch (error) {
    return error.message;
  }
}

test("a graph that was read behaves as one that graphology's methods built, also when it is changed", async () => {
  await fc.assert(
    fc.asyncProperty(
      fc.array(fc.tuple(node, node), { minLength: 1, maxLength: 8 }),
      fc.array(step, { maxLength: 4 }),
      async (ends, steps) => {
        const text = JSON.stringify({ directed: false, nodes: NODES, links: ends.map((pair) => [...pair, 1]) });
        const { graph } = await readNetwork(text);
        const built = new MultiGraph({ type: "undirected" });
        for (const id of NODES) built.addNode(id);
        for (const [key, pair] of ends.entries()) built.addEdgeWithKey(key, ...pair, { cost: 1 });
        for (const change of steps) expect(attempt(graph, change)).toBe(attempt(built, change));
        expect(describeGraph(graph)).toEqual(describeGraph(built));
      },
    ),
    { numRuns: runs(200) },
  );
});
