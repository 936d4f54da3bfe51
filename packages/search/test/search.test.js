import { InputError, verify } from "@biconnect/graph";
import { buildGraph, checkNetwork, createRandom, total } from "@biconnect/graph/kernel";
import { graphFrom, problems, runs } from "@biconnect/testing";
import fc from "fast-check";
import { UndirectedGraph } from "graphology";
import { expect, test } from "vitest";
import { search } from "../src/index.js";
import { grid, instanceOn, solve } from "./support.js";

test.each([
  ["ab1 bc1 ca1 de1 ef1 fd1", { k: 3 }, 3],
  ["ab1 bc1 ca1 cd1 de1 ec1 ad10", { k: 5 }, 14],
  ["ab1 bc1 ca1 cd1 de1 ec1 ad10", { k: 5, connectivity: "edge" }, 6],
  ["ab1 bc1 ca1 cd1 de1 ec1", { k: 4, root: "c" }, 6],
  ["ab1 ab2 ab999", { k: 2 }, 3],
  ["ab1 bc1 ca1 ax0 xy0 yb0", { terminals: ["a", "b", "c"] }, 2],
  ["ab0 bc0 cd0 ad5 ac2 bd2", { k: 4 }, 4],
  ["ca1 ec1 ce1 ae1 a=0 c=1 e=0", { k: 1, connectivity: "edge" }, 2],
])("%s with %j costs %d", async (edges, options, cost) => {
  const graph = graphFrom(edges);
  const answer = await search(graph, { ...options, workLimit: 1e6 });
  expect(answer.cost).toBe(cost);
  expect(
    verify(
      graph,
      answer.edges.map(({ key }) => key),
      options,
    ).valid,
  ).toBe(true);
});

test("under prizes a required root can get a ring with no site on it", async () => {
  const graph = graphFrom("df2 fb0 fa0 eg2 ge2 ga1 ag1 ac0 cd0 dg0 bc2 a=0 b=1 c=0 d=0 e=1 f=0 g=1");
  const answer = await search(graph, { prizes: true, root: "g", required: ["g"], workLimit: 2e7 });
  expect([answer.value, answer.weight]).toEqual([3, 0]);
});

test("an impossible quota is infeasible, and a bad one is refused", async () => {
  const graph = graphFrom("ab1 bc1 ca1 de1 ef1 fd1");
  expect((await search(graph, { k: 4 })).status).toBe("infeasible");
  await expect(search(graph, { k: -1 })).rejects.toThrow(InputError);
});

test("one seed and one work limit give one series of offers, and the instance is left alone", async () => {
  await fc.assert(
    fc.asyncProperty(problems({ maxNodes: 20, maxEdges: 45 }), fc.nat(), async ({ instance }, seed) => {
      const before = structuredClone(instance);
      const first = await solve(instance, { workLimit: 4e5, seed });
      const second = await solve(instance, { workLimit: 4e5, seed });
      expect([second.offers, second.run.work]).toEqual([first.offers, first.run.work]);
      expect(instance).toEqual(before);
    }),
    { numRuns: runs(12) },
  );
});

test("a run that is stopped from the start still gets an answer", async () => {
  const { run } = await solve(instanceOn(grid(30, 1), { kind: "quota", quota: 400 }), { workLimit: 0 });
  expect(run.best.weight).toBeGreaterThanOrEqual(400);
});

test("the search goes on from a starting solution", async () => {
  const instance = instanceOn(grid(30, 1), { kind: "quota", quota: 900 });
  const good = (await solve(instance, { workLimit: 8e6 })).run.best;
  const spare = [...instance.graph.cost.keys()].find((edge) => !good.edges.includes(edge));
  const limits = { workLimit: 1e6 };
  expect((await solve(instance, limits)).run.best.cost).toBeGreaterThan(good.cost);
  const { run } = await solve(instance, limits, (warm) => warm.offer([...good.edges, spare]));
  expect(run.best.cost).toBeLessThanOrEqual(good.cost);
});

test("pauses come at least every million units of work", async () => {
  const marks = [0];
  const { run } = await solve(instanceOn(grid(40, 2), { kind: "budget", budget: 3e4 }), { workLimit: 1e7 }, (run) => {
    run.pause = async () => marks.push(run.work);
  });
  marks.push(run.work);
  expect(Math.max(...marks.slice(1).map((mark, index) => mark - marks[index]))).toBeLessThan(1e6);
});

test("a ring of 200,000 nodes takes linear work, and the search then ends by itself", async () => {
  const count = 200_000;
  const nodes = [...Array(count).keys()];
  const ring = buildGraph(
    count,
    nodes,
    nodes.map((node) => (node + 1) % count),
    nodes.map(() => 1),
  );
  const { run } = await solve(instanceOn(ring, { kind: "quota", quota: count / 2 }), { workLimit: 1e9 });
  expect(run.best.cost).toBe(count);
  expect(run.work).toBeLessThan(500 * count);
});

test("the cheapest of many regions is found", async () => {
  const random = createRandom(3);
  const nodes = [...Array(1500).keys()];
  const sides = Array.from({ length: 500 }, () => 1 + Math.floor(1e6 * random()));
  const triangles = buildGraph(
    nodes.length,
    nodes,
    nodes.map((node) => (node % 3 === 2 ? node - 2 : node + 1)),
    nodes.map((node) => sides[Math.floor(node / 3)]),
  );
  const { run } = await solve(instanceOn(triangles, { kind: "quota", quota: 3 }), { workLimit: 3e7 });
  expect(run.best.cost).toBe(3 * Math.min(...sides));
});

test("points in convex position get the ring around them", async () => {
  const random = createRandom(4);
  const angles = Array.from({ length: 120 }, () => 2 * Math.PI * random());
  const chord = (a, b) => Math.abs(2 * Math.sin((a - b) / 2));
  const pairs = angles.flatMap((_, a) => angles.slice(0, a).map((_, b) => [a, b]));
  const graph = buildGraph(
    angles.length,
    pairs.map(([a]) => a),
    pairs.map(([, b]) => b),
    pairs.map(([a, b]) => chord(angles[a], angles[b])),
  );
  const perimeter = angles.toSorted((a, b) => a - b).reduce((sum, a, i, all) => sum + chord(a, all.at(i - 1)), 0);
  const { run } = await solve(instanceOn(graph, { kind: "quota", quota: 120 }), { workLimit: 1e7 });
  expect(run.best.cost).toBeCloseTo(perimeter, 9);
});

test("with few sites among many streets, every offer is valid", async () => {
  const graph = grid(26, 5);
  await fc.assert(
    fc.asyncProperty(fc.nat(), fc.constantFrom("vertex", "edge"), async (seed, connectivity) => {
      const random = createRandom(seed);
      const weight = new Float64Array(graph.nodeCount).map(() => Number(random() < 0.04));
      const objective = { kind: "quota", quota: Math.ceil(random() * total(weight)) };
      const instance = { ...instanceOn(graph, objective), weight, connectivity, root: seed % 2 ? 0 : -1 };
      const { offers } = await solve(instance, { workLimit: 2e6, seed });
      expect(offers.length).toBeGreaterThan(0);
      for (const edges of offers) expect(checkNetwork(instance, edges).faults).toEqual([]);
    }),
    { numRuns: runs(6) },
  );
});

test("where any two sites may be linked, a short search comes near the result of a long one", async () => {
  const random = createRandom(1);
  const points = Array.from({ length: 200 }, () => [1000 * random(), 1000 * random()]);
  const graph = new UndirectedGraph();
  for (const [a, [x, y]] of points.entries())
    for (const [b, [u, v]] of points.slice(0, a).entries()) graph.mergeEdge(a, b, { cost: Math.hypot(x - u, y - v) });
  const costAfter = async (workLimit) => (await search(graph, { k: 100, root: "0", workLimit })).cost;
  expect(await costAfter(3e6)).toBeLessThan(1.15 * (await costAfter(4e7)));
});
