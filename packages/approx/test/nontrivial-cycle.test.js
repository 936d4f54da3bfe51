import { lowDensityCycle } from "@biconnect/cycles";
import { biconnectedGraphs, graphFrom, leastDensityCycle, multigraphs, simpleCycles } from "@biconnect/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { minimumDensityNontrivialCycle } from "../src/index.js";

test("the cycle is simple and non-trivial, and bound ≤ least density ≤ its density ≤ guarantee × bound", async () => {
  await fc.assert(
    fc.asyncProperty(fc.oneof(biconnectedGraphs(), multigraphs()), async ({ graph, compact, weight }) => {
      const found = await minimumDensityNontrivialCycle(graph);
      const best = leastDensityCycle(compact, weight, 2);
      if (!best) {
        expect(found).toBeNull();
        return;
      }
      expect(simpleCycles(compact)).toContainEqual(found.edges.map(Number).sort((a, b) => a - b));
      expect(found.nodes.filter((node) => weight[graph.nodes().indexOf(node)] > 0).length).toBeGreaterThan(1);
      expect(found.bound).toBeLessThanOrEqual(best.density);
      expect(found.density).toBeLessThanOrEqual(found.guarantee * found.bound);
    }),
  );
});

test("a cheaper cycle through one terminal is passed over", async () => {
  const graph = graphFrom("ax1 xa1 ab5 bc5 ca5 bd9 dc9");
  const found = await minimumDensityNontrivialCycle(graph, { terminals: ["a", "b", "c", "d"] });
  expect(found).toMatchObject({ cost: 15, weight: 3, density: 5 });
});

test("the LP finds the least dense cycle where Theorem 1.3 alone does not", async () => {
  const graph = graphFrom("ab25 bc6 cd26 de1 ef27 fg24 gh18 ha19 ah2 bd13 cb3");
  expect(lowDensityCycle(graph).density).toBe(10.5);
  expect((await minimumDensityNontrivialCycle(graph)).density).toBe(4.5);
});

test("the bound is half the LP's, which leaves out the root's weight", async () => {
  const ring = graphFrom("ap0 pq4 qb0 br0 rs4 sc0 ct0 tu4 ua0");
  const found = await minimumDensityNontrivialCycle(ring, { terminals: ["a", "b", "c"] });
  expect(found.density).toBe(4);
  expect(found.bound).toBeCloseTo(12 / 2 / 2, 6);
});

test("the guarantee is established when weights are too far apart for the LP's own bound", async () => {
  const graph = graphFrom("fe1 cf1e-6 ed1 bf5e9 dc1 ef1 eb1 ef1 ea1 fe3e-6 af1 a=1 b=1e11 c=1 d=1 e=1 f=1");
  const found = await minimumDensityNontrivialCycle(graph);
  expect(found.density).toBeLessThanOrEqual(found.guarantee * found.bound);
});

test("a run that is stopped at once still gives a cycle", async () => {
  const found = await minimumDensityNontrivialCycle(graphFrom("ab1 bc1 ca1"), { signal: AbortSignal.abort() });
  expect(found.density).toBe(1);
});
