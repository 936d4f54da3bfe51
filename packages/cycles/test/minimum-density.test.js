import { subgraph } from "@biconnect/graph/kernel";
import { biconnectedGraphs, graphCase, leastDensityCycle, multigraphs, runs } from "@biconnect/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { findCycle } from "../src/find-cycle.js";
import { findMinimumDensityCycle } from "../src/minimum-density.js";
import { expectSimpleCycle, grid, necklace, ROUNDING } from "./support.js";

const solve = (text) => {
  const { compact, weight } = graphCase(text);
  return findMinimumDensityCycle(compact, weight);
};

/**
 * The least density of a simple cycle, by walking along every simple path. It reaches larger graphs than the oracle.
 */
function leastDensityByWalking({ nodeCount, firstArc, arcHead, arcEdge, cost }, weight) {
  let least = Infinity;
  const visited = new Uint8Array(nodeCount);
  const walk = (start, node, via, spent, gained) => {
    visited[node] = 1;
    for (let arc = firstArc[node]; arc < firstArc[node + 1]; arc++) {
      const [head, edge] = [arcHead[arc], arcEdge[arc]];
      if (head === start && edge !== via && gained > 0) least = Math.min(least, (spent + cost[edge]) / gained);
      if (head > start && !visited[head]) walk(start, head, edge, spent + cost[edge], gained + weight[head]);
    }
    visited[node] = 0;
  };
  for (let start = 0; start < nodeCount; start++) walk(start, start, -1, 0, weight[start]);
  return least;
}

test("the cycle is the least dense of all, in any multigraph", () => {
  fc.assert(
    fc.property(multigraphs({ maxEdges: 10 }), ({ compact, weight }) => {
      const [cycle, best] = [findMinimumDensityCycle(compact, weight), leastDensityCycle(compact, weight)];
      expect(cycle === undefined).toBe(best === undefined);
      if (!cycle) return;
      expectSimpleCycle(compact, weight, cycle);
      expect(cycle.density).toBeLessThanOrEqual(best.density * ROUNDING);
    }),
    { numRuns: runs(300) },
  );
});

test("it is so in graphs of up to 24 nodes, where the first guess is often not", () => {
  let improved = 0;
  fc.assert(
    fc.property(biconnectedGraphs({ minNodes: 14, maxNodes: 24, maxEdges: 36 }), ({ compact, weight }) => {
      const cycle = findMinimumDensityCycle(compact, weight);
      expectSimpleCycle(compact, weight, cycle);
      expect(cycle.density).toBeLessThanOrEqual(leastDensityByWalking(compact, weight) * ROUNDING);
      if (cycle.density * ROUNDING < findCycle(compact, weight).density) improved++;
    }),
    { numRuns: runs(300) },
  );
  expect(improved).toBeGreaterThan(15);
});

test("a cheap edge walked there and back is no cycle", () => {
  expect(solve("ab0 bc6 ca6")).toMatchObject({ cost: 12, density: 4 });
});

test("two rings joined by a cheap path, a dumbbell, are no cycle", () => {
  // Round one triangle, along the path, round the other and back has density 18 / 12, with no U-turn.
  const cycle = solve("ab3 bc3 ca3 cx0 xy0 yd0 de3 ef3 fd3 af100");
  expect(cycle).toMatchObject({ cost: 9, density: 3 });
});

test("a free cycle with no terminal is infinitely dense", () => {
  expect(solve("ab0 bc0 ca0 ad1 db1 d=1")).toMatchObject({ cost: 2, weight: 1 });
  expect(solve("ab0 bc0 ca0 d=1")).toBeUndefined();
});

test("a difference far below the rounding of the large lengths is seen", () => {
  // Every cycle through h has density 1 or more. The ring x–y–z is less dense by one part in a million.
  const cycle = solve("ha5e11 hb5e11 ab0 ax1 by1 xy1e-6 yz1e-6 zx0.999997e-6 h=1e12 x=1e-6 y=1e-6 z=1e-6");
  expect(cycle.density).toBeCloseTo(0.999999, 9);
});

test("one terminal is enough", () => {
  const { compact, weight } = graphCase("ab1 bc1 ca1 cd9 da9 b=1 d=1");
  expect(findMinimumDensityCycle(compact, weight)).toMatchObject({ cost: 3, weight: 1 });
});

test("on a large graph the least density does not depend on the order of the edges", () => {
  const { compact, weight } = grid(40, 0.3);
  const reversed = subgraph(compact, [...compact.cost.keys()].reverse());
  const own = Float64Array.from(reversed.nodes, (node) => weight[node]);
  const cycle = findMinimumDensityCycle(compact, weight);
  expectSimpleCycle(compact, weight, cycle);
  expect(findMinimumDensityCycle(reversed.graph, own).density).toBe(cycle.density);
});

test("a necklace of 2,000 triangles is best walked through every terminal", () => {
  const { compact, weight } = necklace(2000);
  expect(findMinimumDensityCycle(compact, weight)).toMatchObject({ cost: 4000, weight: 2000 });
});
