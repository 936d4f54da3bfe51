import { InputError } from "@biconnect/graph";
import { graphFrom } from "@biconnect/testing";
import { MultiDirectedGraph } from "graphology";
import { expect, test } from "vitest";
import { disjointPairs, disjointPaths, disjointPathsToSet, maxFlow } from "../src/index.js";

const spell = (routes) => routes.paths.map((path) => path.nodes.join(""));
const bowtie = graphFrom("ab1 bc1 ca1 cd1 de1 ec1");

//     a ---3--- t
//   1/  \1     /1
//   s -3- b --'
test("a pair is found where removing the shortest path leaves none", () => {
  const routes = disjointPaths(graphFrom("sa1 ab1 bt1 sb3 at3"), "s", "t");
  expect(routes.cost).toBe(8);
  expect(spell(routes).sort()).toEqual(["sat", "sbt"]);
});

test("parallel edges are distinct paths, cheapest first", () => {
  const graph = graphFrom("ab999 ab2 ab1");
  expect(disjointPaths(graph, "a", "b").paths.map((path) => path.edges)).toEqual([["2"], ["1"]]);
  expect(disjointPaths(graph, "a", "b", { count: 3 }).cost).toBe(1002);
  expect(disjointPaths(graph, "a", "b", { count: 4 })).toBeNull();
});

test("a cut vertex stops vertex-disjoint paths only", () => {
  expect(disjointPaths(bowtie, "a", "e")).toBeNull();
  expect(disjointPaths(bowtie, "a", "e", { connectivity: "edge" }).cost).toBe(6);
  const pairs = disjointPairs(bowtie, "a");
  expect(Object.fromEntries(pairs.costs)).toEqual({ b: 3, c: 3 });
  expect([spell(pairs.to("c")), pairs.to("e")]).toEqual([["ac", "abc"], null]);
  expect(disjointPairs(bowtie, "a", { connectivity: "edge" }).costs.get("e")).toBe(6);
});

test("paths to a set share an end only under edge connectivity", () => {
  const graph = graphFrom("ab1 ab1 ac5");
  expect(spell(disjointPathsToSet(graph, "a", ["b", "c"]))).toEqual(["ab", "ac"]);
  expect(spell(disjointPathsToSet(graph, "a", ["b", "c"], { connectivity: "edge" }))).toEqual(["ab", "ab"]);
  expect(disjointPathsToSet(graph, "a", [])).toBeNull();
});

test("a two-way street is one path, with the capacity of its narrower arc", () => {
  const graph = new MultiDirectedGraph();
  graph.mergeEdgeWithKey("there", "a", "b", { cost: 1, capacity: 5 });
  graph.mergeEdgeWithKey("back", "b", "a", { cost: 1, capacity: 3 });
  expect(disjointPaths(graph, "a", "b")).toBeNull();
  expect(maxFlow(graph, "a", "b").flows).toEqual(new Map([["back", -3]]));
});

test("a node capacity puts the node in the cut", () => {
  const options = { capacity: () => Infinity, nodeCapacity: (node) => (node === "c" ? 0.5 : undefined) };
  expect(maxFlow(bowtie, "a", "e", options)).toMatchObject({
    value: 0.5,
    sourceCut: { edges: [], nodes: ["c"], side: ["a", "b"] },
    sinkCut: { edges: [], nodes: ["c"], side: ["d", "e"] },
  });
});

test("no function changes the graph", () => {
  const before = JSON.stringify(bowtie);
  disjointPaths(bowtie, "a", "c");
  disjointPathsToSet(bowtie, "a", ["b", "c"]);
  disjointPairs(bowtie, "a").to("b");
  expect(maxFlow(bowtie, "a", "e", { capacity: "cost" }).value).toBe(2);
  expect(JSON.stringify(bowtie)).toBe(before);
});

test.each([
  ['The target "z" is not a node', () => disjointPaths(bowtie, "a", "z")],
  ['The source "z" is not a node', () => disjointPairs(bowtie, "z")],
  ['The source "a" cannot also be', () => disjointPathsToSet(bowtie, "a", ["b", "a"])],
  ["The targets must be a list", () => disjointPathsToSet(bowtie, "a", "bc")],
  ["count must be a whole number, at least 1, not 1.5", () => disjointPaths(bowtie, "a", "b", { count: 1.5 })],
  ["connectivity must be", () => disjointPaths(bowtie, "a", "b", { connectivity: "node" })],
  ['Edge "0" (a – b) has no cost', () => disjointPaths(bowtie, "a", "b", { cost: "length" })],
  ['Edge "0" (a – b) has no capacity', () => maxFlow(bowtie, "a", "b")],
  ['Node "a" has the capacity -1', () => maxFlow(bowtie, "a", "b", { capacity: "cost", nodeCapacity: () => -1 })],
  ["No node has the capacity attribute", () => maxFlow(bowtie, "a", "b", { capacity: "cost", nodeCapacity: "ports" })],
  ["No capacity limits the flow", () => maxFlow(bowtie, "a", "b", { capacity: () => Infinity })],
])("bad input is refused with its cause: %s", (message, call) => {
  expect(call).toThrow(InputError);
  expect(call).toThrow(message);
});

test("each function refuses a misspelt option", () => {
  const ring = graphFrom("ab1 bc1 ca1");
  expect(() => disjointPaths(ring, "a", "b", { cuont: 1, count: 1 })).toThrow(/disjointPaths.*"cuont".*"count"/);
  expect(() => disjointPathsToSet(ring, "a", ["b"], { costs: "km" })).toThrow(/disjointPathsToSet.*"costs"/);
  expect(() => disjointPairs(ring, "a", { count: 3 })).toThrow(/disjointPairs.*"count"/);
  expect(() => maxFlow(ring, "a", "b", { capacity: "cost", nodeCapacty: "ports" })).toThrow(/maxFlow.*"nodeCapacty"/);
});
