import { bruteForceOptimum, graphFrom, problems, runs } from "@biconnect/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { frontier, verify } from "../src/index.js";
import { grid, keysOf, timeless } from "./support.js";

const quotasOf = async (graph, options) => (await frontier(graph, options)).points.map(({ k }) => k);

test("every point is proved, and costs what brute force finds for its k", () => {
  const holds = fc.asyncProperty(problems({ objectives: ["quota"] }), async ({ graph, options, instance }) => {
    const { k: _, ...question } = options;
    const { points, largestK } = await frontier(graph, { ...question, threads: 1 });
    expect(points.at(-1)?.k ?? 0).toBe(largestK);
    for (const { k, status, cost } of points.filter((_, i) => i % Math.ceil(points.length / 6) === 0)) {
      const optimum = bruteForceOptimum({ ...instance, objective: { kind: "quota", quota: k } });
      expect(status).toBe("optimal");
      expect(Math.abs(cost - optimum.cost)).toBeLessThanOrEqual(1e-10 * optimum.cost);
    }
  });
  return fc.assert(holds, { numRuns: runs(50) });
});

test.each(["auto", "search"])(
  "cut short, %s still serves every k, cost and bound never fall, and it repeats",
  async (algorithm) => {
    const graph = grid(9);
    const options = { algorithm, step: 4, threads: 1, workLimit: 3e6 };
    const { points } = await frontier(graph, options);
    for (const point of points) expect(verify(graph, keysOf(point), { k: point.k }).valid).toBe(true);
    for (const field of ["cost", "bound"]) {
      const column = points.map((point) => point[field]);
      expect(column).toEqual(column.toSorted((a, b) => a - b));
    }
    expect(points.some(({ status }) => status === "feasible")).toBe(true);
    expect((await frontier(graph, options)).points.map(timeless)).toEqual(points.map(timeless));
  },
);

test("a proved network of weight w settles every k up to w with no further run", async () => {
  const visited = new Set();
  const graph = graphFrom("ab1 bc1 cd1 de1 ea1 ac50");
  const { points } = await frontier(graph, { algorithm: "approx", onProgress: ({ k }) => visited.add(k) });
  expect(points.map(({ cost }) => cost)).toEqual([5, 5, 5, 5, 5]);
  expect([...visited]).toEqual([1]);
});

test("a range ends with its last k, which is at most the largest", async () => {
  const graph = graphFrom("ab1 bc1 cd1 de1 ef1 fa1 fg1");
  expect(await quotasOf(graph)).toEqual([1, 2, 3, 4, 5, 6]);
  expect(await quotasOf(graph, { step: 4 })).toEqual([4, 6]);
  expect(await quotasOf(graph, { from: 2, to: 5, step: 2 })).toEqual([2, 4, 5]);
  expect(await quotasOf(graph, { from: 0.1, to: 0.4, step: 0.1 })).toEqual([0.1, 0.2, 0.3, 0.4]);
  expect(await frontier(graph, { from: 6, to: 9 })).toMatchObject({
    points: [{ k: 6 }],
    notes: [/above 6/].map((text) => expect.stringMatching(text)),
  });
  expect(await frontier(graph, { from: 7 })).toMatchObject({ points: [], largestK: 6 });
});

test("heavy weights get a round step", async () => {
  const { points, notes } = await frontier(graphFrom("ab1 ab1 a=30000 b=4567"));
  expect([points.length, points[0].k, points.at(-1).k]).toEqual([35, 1000, 34_567]);
  expect(notes[0]).toMatch(/steps of 1000/);
});

test.each([
  [{ k: 2 }, /k has no place/],
  [{ prizes: true }, /prizes has no place/],
  [{ step: 0 }, /step must be/],
  [{ from: 3, to: 2 }, /greater than/],
  [{ step: 1e-9 }, /more than 10000 points/],
])("%j is refused", (options, message) => expect(frontier(graphFrom("ab1 bc1 ca1"), options)).rejects.toThrow(message));

test("a tiny cost inside a chain does not leave a point unproved", async () => {
  const graph = graphFrom("cd1 dc1 bc1 da0.000001 ab80000 dc1 a=0 b=1 c=1 d=1");
  const { points } = await frontier(graph, { threads: 1 });
  expect(points.at(-1)).toMatchObject({ k: 3, status: "optimal", cost: 80002.000001 });
});
