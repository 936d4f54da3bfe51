import { compileProblem } from "@biconnect/graph/kernel";
import { bruteForceOptimum, runs } from "@biconnect/testing";
import fc from "fast-check";
import { MultiUndirectedGraph } from "graphology";
import { expect, test } from "vitest";
import { frontier, solve } from "../src/index.js";

const RULES = [
  { rule: { isGeographic: false, scale: 1, offset: 0 }, cost: (a, b) => Math.hypot(a.x - b.x, a.y - b.y) },
  {
    rule: { isGeographic: false, scale: 1, offset: -0.5 },
    cost: (a, b) => Math.round(Math.hypot(a.x - b.x, a.y - b.y)),
  },
  {
    rule: { isGeographic: true, scale: 57, offset: 0 },
    cost(a, b) {
      const [x, p, q] = [a.x - b.x, a.y, b.y].map((degrees) => (degrees * Math.PI) / 180);
      const haversine = Math.sin((p - q) / 2) ** 2 + Math.cos(p) * Math.cos(q) * Math.sin(x / 2) ** 2;
      return 57 * 2 * Math.asin(Math.sqrt(haversine));
    },
  },
];

/** The graph of all pairs of `nodes`, and one that lists the pairs which `isListed` accepts. */
function graphsOf(nodes, { rule, cost }, isListed) {
  const [whole, listed] = [new MultiUndirectedGraph(), new MultiUndirectedGraph()];
  for (const graph of [whole, listed]) for (const [key, node] of nodes.entries()) graph.addNode(key, node);
  listed.setAttribute("anyPair", rule);
  for (let a = 0; a < nodes.length; a++) {
    for (let b = a + 1; b < nodes.length; b++) {
      const attributes = { cost: cost(nodes[a], nodes[b]) };
      if (isListed(whole.size)) listed.addEdge(a, b, attributes);
      whole.addEdge(a, b, attributes);
    }
  }
  return { whole, listed };
}

const cases = fc.record({
  nodes: fc
    .array(fc.record({ x: fc.nat(20), y: fc.nat(20), weight: fc.nat(2) }), { minLength: 4, maxLength: 5 })
    .map((nodes) => nodes.with(2, { ...nodes[2], weight: 1 })),
  pricing: fc.constantFrom(...RULES),
  mask: fc.array(fc.nat(3), { minLength: 10, maxLength: 10 }),
  goal: fc.oneof(
    fc.constantFrom({}, { prizes: true }),
    fc.record({ k: fc.integer({ min: 1, max: 5 }) }),
    fc.record({ budget: fc.nat(60) }),
  ),
  rules: fc.constantFrom(
    {},
    { required: ["3"] },
    { root: "0", connectivity: "edge" },
    { root: "0", maxRing: 35 },
    { root: "0", maxSpur: 8 },
    { maxSpur: "any" },
    { hubs: ["0", "1"] },
    { hubs: ["0", "1"], dualHoming: true },
  ),
});

test("where any pair may be linked, every status and bound holds for all pairs, whichever are listed", async () => {
  const property = fc.asyncProperty(cases, async ({ nodes, pricing, mask, goal, rules }) => {
    const { whole, listed } = graphsOf(nodes, pricing, (pair) => pair === 0 || mask[pair] > 0);
    const options = { ...goal, ...rules };
    const optimum = bruteForceOptimum(compileProblem(whole, options).instance);
    const answer = await solve(listed, { ...options, threads: 1, workLimit: 1e7 });
    if (!optimum) expect(answer.cost).toBeNull();
    if (!optimum) return;
    const score = (value) => (answer.objective === "budget" ? 0 - value : value);
    expect(answer.status).not.toBe("infeasible");
    for (const { bound } of [answer, ...answer.history]) expect(score(bound)).toBeLessThanOrEqual(optimum.score + 1e-9);
    if (answer.status === "optimal") expect(score(answer.value)).toBeCloseTo(optimum.score, 8);
  });
  await fc.assert(property, { numRuns: runs(150) });
});

test("a frontier's bounds hold for all pairs, and a tour that the geometry proves is optimal", async () => {
  const square = [0, 1, 2, 3].map((corner) => ({ x: corner & 1, y: corner >> 1 }));
  const options = { from: 3, threads: 1 };
  const crossed = await frontier(graphsOf(square, RULES[0], (pair) => pair !== 0).listed, options);
  expect(crossed.points.at(-1)).toMatchObject({ status: "feasible", bound: expect.closeTo(4, 9) });
  expect(crossed.points.at(-1).cost).toBeCloseTo(2 + 2 * Math.SQRT2, 9);
  const around = await frontier(graphsOf(square, RULES[0], (pair) => pair !== 2).listed, options);
  expect(around.points.at(-1)).toMatchObject({ status: "optimal", cost: 4 });
});
