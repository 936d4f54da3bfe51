import { graphFrom } from "@biconnect/testing";
import { MultiUndirectedGraph } from "graphology";
import { describe, expect, test } from "vitest";
import { inspect, solve, verify } from "../src/index.js";
import { keysOf, quick, ring } from "./support.js";

const TWO_TRIANGLES = "ab1 bc1 ca1 de1 ef1 fd1";
const BOW_TIE = "ab1 bc1 ca1 cd1 de1 ec1";

describe.each(["auto", "exact", "search", "approx"])("%s", (algorithm) => {
  const ask = (text, options) => solve(graphFrom(text), { ...quick, algorithm, ...options });

  test.each([
    [TWO_TRIANGLES, { k: 3 }, 3],
    [`${BOW_TIE} ad10`, { k: 5 }, 14],
    [`${BOW_TIE} ad10`, { k: 5, connectivity: "edge" }, 6],
    [BOW_TIE, { k: 4, root: "c" }, 6],
    ["ab1 bc1 ca1 ax0 xy0 yb0", { terminals: ["a", "b", "c"] }, 2],
    ["ab0 bc0 cd0 ad5 ac2 bd2", { k: 4 }, 4],
    ["sa1 ab1 bt1 sb3 at3", { terminals: ["s", "t"] }, 8],
  ])("%s with %j has the optimum %d", async (text, options, optimum) => {
    const answer = await ask(text, options);
    expect(verify(graphFrom(text), keysOf(answer), options)).toMatchObject({ valid: true, cost: answer.cost });
    expect(answer.bound).toBeLessThanOrEqual(optimum);
    expect(answer.bound).toBeGreaterThan(0);
    if (algorithm === "approx") expect(answer.cost).toBeLessThanOrEqual(answer.guarantee * optimum);
    else expect(answer.cost).toBe(optimum);
    if (algorithm === "auto" || algorithm === "exact") expect(answer.status).toBe("optimal");
  });

  test("two triangles cannot serve four, and the most is three", async () => {
    expect(await ask(TWO_TRIANGLES, { k: 4 })).toMatchObject({
      status: "infeasible",
      cost: null,
      bound: null,
      largestK: 3,
      obstacles: [{ cause: "disconnected", sites: ["d", "e", "f"] }],
    });
  });

  test("a bow tie cannot serve five, because of its knot", async () => {
    const { status, obstacles } = await ask(BOW_TIE, { k: 5 });
    expect(status).toBe("infeasible");
    expect(obstacles).toMatchObject([{ cause: "cut-vertex", node: "c" }]);
  });

  test("two parallel edges are a ring, and one edge is not", async () => {
    expect(keysOf(await ask("ab1 ab2 ab999", { k: 2 }))).toEqual(["0", "1"]);
    expect(await ask("ab1", { k: 1 })).toMatchObject({
      status: "infeasible",
      largestK: 0,
      obstacles: [{ cause: "bridge", edge: { key: "0" }, sites: ["a", "b"] }],
    });
  });

  test("K4 at no cost gives a ring of four, with a note", async () => {
    const answer = await ask("ab0 ac0 ad0 bc0 bd0 cd0", { k: 4 });
    expect(answer).toMatchObject({
      status: "optimal",
      cost: 0,
      gap: 0,
      notes: expect.arrayContaining([expect.stringMatching(/All costs are 0/)]),
    });
    expect(answer.edges).toHaveLength(4);
  });

  test("a ring of ten with three terminals gives its ten original edges", async () => {
    const graph = ring(10);
    expect(keysOf(await solve(graph, { ...quick, algorithm, terminals: ["0", "3", "4"] }))).toEqual(graph.edges());
  });

  test("awkward names stay six distinct nodes", async () => {
    const names = ["__proto__", "constructor", "007", "7", "<b>", "=1+1"];
    const graph = new MultiUndirectedGraph();
    for (const name of names) graph.addNode(name);
    // graphology keeps neighbours in plain objects, so it cannot itself hold an edge to such a name.
    const edges = names.map((name, i) => [String(i), { cost: 1 }, name, names[(i + 1) % 6], {}, {}, true]);
    graph.forEachEdge = (visit) => {
      for (const edge of edges) visit(...edge);
    };
    const answer = await solve(graph, { ...quick, algorithm, root: "__proto__" });
    expect(JSON.parse(JSON.stringify(answer))).toMatchObject({ cost: 6, weight: 5, root: "__proto__", nodes: names });
  });
});

test("a ring and a path of 200,000 nodes overflow no stack", async () => {
  const closed = ring(200_000);
  expect(await solve(closed, { threads: 1, timeLimit: 100 })).toMatchObject({ status: "optimal", cost: 200_000 });
  closed.dropEdge(closed.edges()[0]);
  expect(await solve(closed, { k: 2 })).toMatchObject({ status: "infeasible", largestK: 0 });
  expect(inspect(closed).bridges).toHaveLength(199_999);
});
