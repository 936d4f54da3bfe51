import { graphFrom, problems } from "@biconnect/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { routes, solve } from "../src/index.js";
import { keysOf } from "./support.js";

test("any two served sites have two routes inside the answer that share no edge, and no node but the root", () => {
  const holds = fc.asyncProperty(problems({ objectives: ["quota"] }), async ({ graph, options }) => {
    const answer = await solve(graph, { ...options, algorithm: "search", threads: 1, gap: 1 });
    const [site, ...others] = answer.nodes;
    for (const other of others) {
      const pair = routes(graph, answer, site, other);
      for (const { nodes, edges } of pair) {
        expect([nodes[0], nodes.at(-1)]).toEqual([site, other]);
        expect(edges.map((edge, i) => graph.opposite(nodes[i], edge))).toEqual(nodes.slice(1));
      }
      const edges = pair.flatMap((path) => path.edges);
      const inner = pair.flatMap(({ nodes }) => nodes.slice(1, -1)).filter((node) => node !== answer.root);
      expect(keysOf(answer)).toEqual(expect.arrayContaining(edges));
      expect(new Set(edges).size).toBe(edges.length);
      if (answer.connectivity === "vertex") expect(new Set(inner).size).toBe(inner.length);
    }
  });
  return fc.assert(holds);
});

test("routes lead to the root by default, and through it between two of its rings", async () => {
  const graph = graphFrom("ab1 bc1 ca1 cd1 de1 ec1");
  const answer = await solve(graph, { root: "c" });
  expect(routes(graph, answer, "a").map(({ nodes, cost }) => [nodes.join(""), cost])).toEqual([
    ["ac", 1],
    ["abc", 2],
  ]);
  for (const { nodes } of routes(graph, answer, "a", "e")) expect(nodes).toContain("c");
});

test("a question with no two routes is refused, with the cause", async () => {
  const graph = graphFrom("ab1 bc1 ca1 cd1");
  const answer = await solve(graph, { k: 3 });
  expect(() => routes(graph, answer, "a")).toThrow(/no root/);
  expect(() => routes(graph, answer, "a", "a")).toThrow(/two different ends/);
  expect(() => routes(graph, answer, "a", "d")).toThrow(/"d" is not served/);
  expect(() => routes(graph, answer, "a", "z")).toThrow(/"z" is not a node/);
  expect(() => routes(graph, { ...answer, edges: answer.edges.slice(1) }, "a", "b")).toThrow(/no two disjoint/);
  expect(() => routes(graphFrom("ab1 bd1 da1"), answer, "a", "b")).toThrow(/edge "1" .* not in the graph/);
});
