import { InputError } from "@biconnect/graph";
import { graphFrom } from "@biconnect/testing";
import { MultiDirectedGraph, MultiUndirectedGraph } from "graphology";
import { expect, test } from "vitest";
import { lowDensityCycle, minimalSubgraph, minimumDensityCycle } from "../src/index.js";

const functions = [lowDensityCycle, minimumDensityCycle, minimalSubgraph];

test.each(["auto", "ears", "earrings"])("the method %s gives keys, with parallel edges told apart", (method) => {
  const cycle = lowDensityCycle(graphFrom("ab1 ab999 ab2"), { method });
  expect({ ...cycle, nodes: cycle.nodes.toSorted(), edges: cycle.edges.toSorted() }).toEqual({
    nodes: ["a", "b"],
    edges: ["0", "2"],
    cost: 3,
    weight: 2,
    density: 1.5,
  });
});

test("costs, weights and terminals come from the options", () => {
  const graph = graphFrom("ab1 bc1 ca1 cd1 de1 ec1");
  const cycle = lowDensityCycle(graph, { cost: () => 2, terminals: ["d", "e"], weight: () => 3 });
  expect(cycle).toMatchObject({ cost: 6, weight: 6 });
  expect(cycle.nodes.toSorted()).toEqual(["c", "d", "e"]);
});

test("only the exact minimum may hold one terminal", () => {
  const graph = graphFrom("ab1 bc1 ca1 cd9 da9 b=1 d=1");
  expect([minimumDensityCycle(graph).cost, lowDensityCycle(graph).cost]).toEqual([3, 20]);
});

test("the reduction drops the costliest edges", () => {
  expect(minimalSubgraph(graphFrom("ac9 ab1 bc1 cd1 da1 bd9"))).toEqual(["1", "2", "3", "4"]);
});

test("there is no cycle in an empty graph, a path, a loop, or a two-way street", () => {
  const street = new MultiDirectedGraph();
  street.mergeEdge("a", "b", { cost: 1 });
  street.mergeEdge("b", "a", { cost: 1 });
  for (const graph of [new MultiUndirectedGraph(), graphFrom("ab1 bc1"), graphFrom("aa1 ab1"), street]) {
    expect(functions.map((find) => find(graph))).toEqual([null, null, []]);
  }
});

test("the graph is left as it was", () => {
  const graph = graphFrom("ab1 bc2 ca3 cd1 da1");
  const before = JSON.stringify(graph);
  for (const find of functions) find(graph);
  expect(JSON.stringify(graph)).toBe(before);
});

test("bad input is named", () => {
  const graph = graphFrom("ab1 bc1 ca1");
  expect(() => lowDensityCycle(graph, { method: "constructor" })).toThrow(/method must be .* not "constructor"/);
  for (const find of functions) {
    expect(() => find(graph, { cost: "length" })).toThrow(InputError);
    expect(() => find(graph, { terminals: ["z"] })).toThrow('"z" is not a node');
    expect(() => find(graph, { weight: () => -1 })).toThrow("has the weight -1");
  }
});
