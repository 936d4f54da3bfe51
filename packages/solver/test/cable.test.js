import { verifyAnswer } from "@biconnect/graph";
import { bruteForceRings, graphFrom, problemsOnMapsWithCable, problemsWithCable, runs } from "@biconnect/testing";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { frontier, solve } from "../src/index.js";

const square = graphFrom("ha1 ab1 bc1 ch1 hb3");
const onSquare = (options) => solve(square, { hubs: ["h"], length: "unit", threads: 1, ...options });
const near = (value) => 1e-9 * Math.abs(value);
const scoreOf = (answer, value) => (answer.objective === "budget" ? -value : value);

test.each([
  [{}, 4, [4], 1],
  [{ ringCapacity: 2 }, 4, [4, 4], 2],
  [{ cable: 1 }, 8, [4], 1],
  [{ ringCapacity: 2, cable: 1 }, 12, [4, 4], 2],
  [{ ringCapacity: 2, cable: 2 }, 19, [3, 3], 2],
])("a square with a diagonal and %j costs %d", async (options, cost, lengths, mostCables) => {
  const answer = await onSquare(options);
  expect(answer).toMatchObject({ status: "optimal", cost, notes: [] });
  expect(answer.rings.map(({ length }) => length)).toEqual(lengths);
  expect(Math.max(...answer.edges.map(({ cables }) => cables))).toBe(mostCables);
  expect(answer.edges.reduce((sum, edge) => sum + edge.cost, answer.cableCost ?? 0)).toBe(cost);
});

describe.each(["quota", "budget", "prize"])("with a price for cable and a %s", (objective) => {
  const problems = fc.oneof(
    ...[problemsWithCable, problemsOnMapsWithCable].map((make) => make({ objectives: [objective] })),
  );

  test("the best list of rings is found and proved", async () => {
    await fc.assert(
      fc.asyncProperty(problems, async ({ graph, options, instance }) => {
        const best = bruteForceRings(instance);
        const answer = await solve(graph, { ...options, threads: 1, workLimit: 2e7 });
        expect(answer.status === "infeasible").toBe(best === undefined);
        if (!best) return;
        // Where amounts differ by ten orders of magnitude, the last digits of the bound are lost to rounding.
        const amounts = [...instance.graph.cost, ...instance.rules.cable, ...instance.weight].filter(Boolean);
        expect(answer.gap).toBeLessThanOrEqual(Math.max(...amounts) > 1e8 * Math.min(...amounts) ? 1e-9 : 0);
        expect(Math.abs(scoreOf(answer, answer.value) - best.score)).toBeLessThanOrEqual(near(best.score));
        if (objective === "budget") expect(answer.cost).toBeLessThanOrEqual(best.cost + near(best.cost));
        expect(verifyAnswer(graph, answer, options).faults).toEqual([]);
      }),
      { numRuns: runs(50), endOnFailure: true },
    );
  });

  test("with no linear program, answers are valid and bounds are true", async () => {
    await fc.assert(
      fc.asyncProperty(problems, async ({ graph, options, instance }) => {
        const best = bruteForceRings(instance);
        fc.pre(best !== undefined);
        const answer = await solve(graph, { ...options, algorithm: "search", threads: 1, workLimit: 2e6 });
        expect(scoreOf(answer, answer.bound)).toBeLessThanOrEqual(best.score + near(best.score));
        expect(scoreOf(answer, answer.value)).toBeGreaterThanOrEqual(best.score - near(best.score));
        expect(verifyAnswer(graph, answer, options).faults).toEqual([]);
      }),
      { numRuns: runs(15), endOnFailure: true },
    );
  });
});

test("a link that only a risk group needs is built, with one cable", async () => {
  const answer = await solve(graphFrom("ha1@x ah1@x ah5"), {
    hubs: ["h"],
    risk: "risk",
    cable: 1,
    threads: 1,
    workLimit: 1e7,
  });
  expect(answer).toMatchObject({ cost: 12, cableCost: 6 });
});

test("a frontier counts the cable at each k", async () => {
  const { points } = await frontier(square, { hubs: ["h"], length: "unit", ringCapacity: 2, cable: 1, threads: 1 });
  expect(points.map(({ k, cost, status }) => [k, cost, status])).toEqual([
    [1, 8, "optimal"],
    [2, 8, "optimal"],
    [3, 12, "optimal"],
  ]);
});

test.each([
  [{ ringCapacity: 0.5 }, /site "a" has the weight 1, which is over the ring capacity of 0.5.*heaviest of 3/],
  [{ ringCapacity: 0 }, /`ringCapacity` must be a finite number above 0/],
  [{ cable: -1 }, /`cable` must be a finite number, at least 0, not -1/],
  [{ cable: 1e308 }, /`cable` is too large/],
  [{ cable: 1, hubs: undefined }, /A price for cable needs a hub/],
  [{ ringCapacity: 2, hubs: undefined }, /A ring capacity needs a hub/],
  [{ cable: 1, algorithm: "paper" }, /"paper" does not support a price for cable/],
  [{ ringCapacity: 2, algorithm: "approx" }, /"approx" does not support a ring capacity/],
])("%j is refused", async (options, message) => {
  await expect(onSquare(options)).rejects.toThrow(message);
});

test("the verifier checks the rings, the cables and their cost", async () => {
  const options = { hubs: ["h"], length: "unit", ringCapacity: 2, cable: 1 };
  const answer = await onSquare(options);
  const faultsAfter = (change) => {
    const copy = structuredClone(answer);
    change(copy);
    return verifyAnswer(square, copy, options).faults.join(" ");
  };
  expect(faultsAfter(() => {})).toBe("");
  expect(faultsAfter((copy) => (copy.rings = [{ ...copy.rings[0], sites: ["a", "b", "c"] }]))).toMatch(
    /over the ring capacity/,
  );
  expect(faultsAfter((copy) => copy.rings.pop())).toMatch(/less than k = 3/);
  expect(faultsAfter((copy) => copy.rings[0].edges.pop())).toMatch(/no walk from a hub to a hub/);
  expect(faultsAfter((copy) => (copy.edges[0].cables = 1))).toMatch(/the cables 1, but it is 2/);
  expect(faultsAfter((copy) => (copy.cableCost = 4))).toMatch(/the cableCost 4, but it is 8/);
  expect(faultsAfter((copy) => (copy.cost = 8))).toMatch(/states the cost 8/);
});
