import { frontier, solve } from "@biconnect/solver";
import { multigraphs } from "@biconnect/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { improveCurve } from "../src/work/curve.ts";
import { advance, redo, undo } from "../src/work/history.ts";
import { changeWork } from "../src/work/work.ts";

test("undo and redo walk along the steps that were taken, and a new step ends what could be redone", () => {
  fc.assert(
    fc.property(fc.array(fc.constantFrom("advance", "undo", "redo"), { maxLength: 40 }), (moves) => {
      let [history, steps, place] = [advance(undefined, 0), [0], 0];
      for (const [index, move] of moves.entries()) {
        if (move === "advance") steps = [...steps.slice(0, place + 1), index + 1];
        place = Math.max(0, Math.min(steps.length - 1, place + (move === "undo" ? -1 : 1)));
        history = { advance, undo, redo }[move](history, index + 1);
        expect(history).toEqual({ past: steps.slice(0, place), present: steps[place], future: steps.slice(place + 1) });
      }
    }),
  );
});

test("an answer's bound is carried over to a longer run, and never to another question", () => {
  const work = { project: { network: "links.csv", k: 3 }, files: [], answer: { bound: 5 } };
  expect(changeWork(work, { timeLimit: 90 }).earlier).toBe(work.answer);
  for (const changes of [{ k: 2 }, { maxRing: 9 }, { cost: "km" }])
    expect(changeWork(work, changes).earlier).toBeUndefined();
});

test("what one answer tells a rough curve is true of every point, and settles its own", async () => {
  let settled = 0;
  await fc.assert(
    fc.asyncProperty(multigraphs({ maxEdges: 9 }), fc.nat(), async ({ graph }, choice) => {
      const exact = await frontier(graph, { threads: 1 });
      fc.pre(exact.points.length > 0);
      const roughen = (point) => ({ ...point, status: "feasible", cost: 2 * point.cost + 1, bound: 0 });
      const place = choice % exact.points.length;
      const answer = await solve(graph, { k: exact.points[place].k, threads: 1 });
      const { points } = improveCurve({ ...exact, points: exact.points.map(roughen) }, [answer]);
      for (const [index, { k, cost }] of exact.points.entries()) {
        expect(points[index].k).toBe(k);
        expect(points[index].cost).toBeGreaterThanOrEqual(cost * (1 - 1e-9));
        expect(points[index].bound).toBeLessThanOrEqual(cost * (1 + 1e-9));
      }
      expect(points[place]).toMatchObject({ status: "optimal", cost: answer.cost });
      settled++;
    }),
    { numRuns: 20 * Number(process.env.BICONNECT_RUNS ?? 1) },
  );
  expect(settled).toBeGreaterThan(0);
});
