import { graphFrom, runs } from "@biconnect/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { comparePlans, coveredShares } from "../src/index.js";
import { line, mapOf, SQUARE, site } from "./support.js";

/** The plan that has the edges which pass a test, and serves the sites that it touches. */
function planOf({ graph }, passes = () => true) {
  const edges = graph.filterEdges((key, attributes) => passes(attributes, key));
  const nodes = [...new Set(edges.flatMap((key) => graph.extremities(key)))];
  const answer = { edges: edges.map((key) => ({ key, cost: graph.getEdgeAttribute(key, "cost") })), nodes, root: null };
  return { graph, answer, isSite: (node) => graph.getNodeAttribute(node, "site") !== undefined };
}

const totalOf = ({ graph, answer }, name) =>
  answer.edges.reduce((sum, { key }) => sum + graph.getEdgeAttribute(key, name), 0);
const lengths = ({ kept, added, removed }) => [kept, added, removed].map(({ length }) => Math.round(length));

/** The blocks of a grid with bent streets, each a line with its number as its name. */
const STREETS = [0, 100, 200]
  .flatMap((x) =>
    [0, 100, 200].flatMap((y) => [
      `${x} ${y}, ${x + 50} ${y + 4}, ${x + 100} ${y}`,
      `${x} ${y}, ${x + 3} ${y + 30}, ${x} ${y + 100}`,
    ]),
  )
  .map((path, name) => line(path, { name }));

const plans = fc.record({
  points: fc.array(fc.tuple(fc.integer({ min: 0, max: 300 }), fc.integer({ min: 0, max: 300 })), {
    minLength: 1,
    maxLength: 4,
  }),
  streets: fc.subarray([...STREETS.keys()], { minLength: 5 }),
  rate: fc.constantFrom(1, 2, 7),
});

test("kept and added sum to the later plan, kept and removed to the earlier, and sites do not split what is kept", async () => {
  await fc.assert(
    fc.asyncProperty(plans, plans, async (...drawn) => {
      const [before, after] = await Promise.all(
        drawn.map(async ({ points, streets, rate }) => {
          const map = await mapOf(
            STREETS,
            points.map((point) => site(point)),
            { rates: [`*,*,${rate}`] },
          );
          return planOf(map, ({ name, drop }) => !drop && streets.includes(Number(name)));
        }),
      );
      const { kept, added, removed, links } = comparePlans(before, after);
      for (const [measure, attribute] of [
        ["length", "metres"],
        ["cost", "cost"],
      ]) {
        expect(kept[measure] + added[measure]).toBeCloseTo(totalOf(after, attribute), 3);
        expect(kept[measure] + removed[measure]).toBeCloseTo(totalOf(before, attribute), 3);
      }
      const common = planOf(
        after,
        ({ name, drop }) => !drop && drawn.every(({ streets }) => streets.includes(Number(name))),
      );
      expect(kept.length).toBeCloseTo(totalOf(common, "metres"), 0);
      expect(kept.cost / Math.min(drawn[0].rate, drawn[1].rate)).toBeCloseTo(kept.length, 0);
      const drawnAdded = links.filter(({ change }) => change === "added").reduce((sum, { length }) => sum + length, 0);
      expect(drawnAdded).toBeCloseTo(added.length, 0);
    }),
    { numRuns: runs(60) },
  );
});

test("a new site splits a link, and only its drop is added", async () => {
  const [a, b] = [site([50, -10], { name: "A" }), site([120, 30], { name: "B" })];
  const [before, after] = [planOf(await mapOf([SQUARE], [a])), planOf(await mapOf([SQUARE], [b, a]))];
  const comparison = comparePlans(before, after);
  expect(lengths(comparison)).toEqual([410, 20, 0]);
  expect(comparison.removed).toEqual({ length: 0, cost: 0 });
  expect(comparison.sites).toMatchObject({ gained: [{ name: "B" }], lost: [] });
  expect(comparePlans(after, before).sites).toMatchObject({ gained: [], lost: [{ name: "B" }] });
  const shares = coveredShares(before, after.graph);
  expect([...shares.values()]).toEqual(Array(after.graph.size - 1).fill(1));
});

test("the other carriageway, and a street that forks off, are not what was kept", async () => {
  const lines = ["0 0, 300 0", "0 0, 100 2, 200 2, 300 0", "0 0, 300 40"].map((path, name) => line(path, { name }));
  const [one, other] = [await mapOf(lines, [site([50, -10])]), await mapOf(lines, [site([250, -10])])];
  const before = planOf(one, ({ name }) => name === "0");
  expect(
    lengths(
      comparePlans(
        before,
        planOf(other, ({ name }) => name === "1"),
      ),
    ),
  ).toEqual([0, 300, 300]);
  expect(
    lengths(
      comparePlans(
        before,
        planOf(other, ({ name }) => name === "2"),
      ),
    ),
  ).toEqual([0, 303, 300]);
});

test("a change of prices is added or removed cost of no length", async () => {
  const [cheap, dear] = [planOf(await mapOf([SQUARE])), planOf(await mapOf([SQUARE], undefined, { rates: ["*,*,2"] }))];
  const { added, repriced } = comparePlans(cheap, dear);
  expect([added.length, Math.round(added.cost), Math.round(repriced.added)]).toEqual([0, 410, 410]);
});

test("links of a table are matched by their ends, whatever their keys", () => {
  const [before, after] = [
    planOf({ graph: graphFrom("ab1 bc2 ca3 ca4") }),
    planOf({ graph: graphFrom("cd5 da6 ac4 ba1 bc2") }),
  ];
  const { kept, added, removed } = comparePlans(before, after);
  expect([kept.cost, added.cost, removed.cost]).toEqual([7, 11, 3]);
});

test("plans of different networks are refused", async () => {
  const here = planOf(await mapOf([SQUARE]));
  const there = planOf(await mapOf(["900 0, 990 0, 990 90, 900 0"], [site([950, -5])]));
  expect(() => comparePlans(here, there)).toThrow("different networks");
  expect(() => comparePlans(here, planOf({ graph: graphFrom("ab1 bc1 ca1") }))).toThrow("different networks");
});
