import { findCycleByEarrings } from "@biconnect/cycles/kernel";
import { total } from "@biconnect/graph/kernel";
import { prunerConformance, runs } from "@biconnect/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { pruneAsPublished } from "../src/kernel.js";
import {
  expectValid,
  farthestPair,
  grid,
  measures,
  problemFrom,
  pruneProblems,
  ROUNDING,
  wholeProblem,
} from "./support.js";

/** A ring of `count` terminals n0, n1 … as H, with each joined twice to the root r outside H. */
function ringWithSpokes(count, k, costOf = () => 1) {
  const ring = Array.from({ length: count }, (_, i) => `n${i}-n${(i + 1) % count}:${costOf(i)}`);
  const spokes = ring.map((_, i) => `r-n${i}:0 r-n${i}:0`);
  return { ...problemFrom([...ring, ...spokes].join(" "), k, "r"), edges: [...ring.keys()] };
}

test.each(prunerConformance(pruneAsPublished, { numRuns: runs(30) }))("it $name", (check) => check.run());

test("the network is valid, and costs at most 8Tρk + 2L", async () => {
  let bitingBounds = 0;
  await fc.assert(
    fc.asyncProperty(pruneProblems, async (problem) => {
      const edges = await pruneAsPublished(problem);
      const { cost, density, tierCount } = measures(problem);
      const bound = 8 * tierCount * density * problem.k + 2 * farthestPair(problem);
      expectValid(problem, edges);
      expect(total(problem.graph.cost, edges)).toBeLessThanOrEqual(bound * ROUNDING);
      if (bound < cost) bitingBounds++;
    }),
    { numRuns: runs(70) },
  );
  expect(bitingBounds).toBeGreaterThan(2);
});

test.each([
  [16, 16],
  [17, 1],
])("at k = 2, where 8k·log k is 16, a ring of %i terminals keeps %i of its edges", async (count, kept) => {
  const edges = await pruneAsPublished(ringWithSpokes(count, 2));
  expect(edges.filter((edge) => edge < count)).toHaveLength(kept);
});

test("the cheapest stretch of a large cluster is taken", async () => {
  const edges = await pruneAsPublished(ringWithSpokes(20, 2, (i) => (i === 13 ? 0.5 : 1)));
  expect(edges).toContain(13);
  expect(edges).toHaveLength(5);
});

test("of several large clusters, the least dense is taken", async () => {
  // Each pair is a ring of two edges, and §3.2 finds these rings before the costly one through all of them.
  const pairs = Array.from({ length: 10 }, (_, i) => `p${i}-q${i}:${i === 6 ? 1 : 2}`);
  const between = pairs.map((_, i) => `q${i}-p${(i + 1) % 10}:50`);
  const spokes = pairs.map((_, i) => `r-p${i}:1 r-q${i}:1`);
  const problem = problemFrom([...pairs, ...pairs, ...between, ...spokes].join(" "), 2, "r");
  const inH = Array.from({ length: 30 }, (_, edge) => edge);
  const edges = await pruneAsPublished({ ...problem, edges: inH }, { cycleFinder: findCycleByEarrings });
  expect(total(problem.graph.cost, edges)).toBeLessThanOrEqual(4);
  expect(edges.some((edge) => edge === 6 || edge === 16)).toBe(true);
});

test("the two nodes nearest to the root are the ends, so that each is within L", async () => {
  const problem = { ...problemFrom("ax9 xb9 ab1 ra1 ra1 rb1 rb1 a=1 b=1", 2, "r"), edges: [0, 1, 2] };
  expect(total(problem.graph.cost, await pruneAsPublished(problem))).toBe(19 + 2 + 2);
});

test("the paths to the root are each end's own cheapest, with no discount on what is bought", async () => {
  // The end a is best served by its two edges to the root. With the ring free, one edge from each end would do.
  const problem = { ...problemFrom("ab9 ab9 ra1 ra1 rb1 rb1", 2, "r"), edges: [0, 1] };
  expect(total(problem.graph.cost, await pruneAsPublished(problem))).toBe(22);
});

test("a terminal of weight k gives the cheapest cycle through such a terminal and the root", async () => {
  const edges = await pruneAsPublished(problemFrom("ra5 ab5 br5 bx1 xr1 rc9 ca9 a=1 b=1 c=1", 1, "r"));
  expect(edges.toSorted()).toEqual([2, 3, 4]);
});

test("a stop keeps all of H, and no further cycle is sought", async () => {
  const problem = wholeProblem(grid(8, 2), 2);
  let searches = 0;
  const edges = await pruneAsPublished(problem, { spend: () => ++searches > 0 });
  expect([searches, edges.length]).toEqual([1, problem.edges.length]);
});
