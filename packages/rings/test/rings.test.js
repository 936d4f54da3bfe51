import { verifyAnswer } from "@biconnect/graph";
import { allEdges, compileProblem, hasNetwork, withHubEdges } from "@biconnect/graph/kernel";
import { drive } from "@biconnect/search/kernel";
import { bruteForceRings, graphFrom, problemsWithCable, runs } from "@biconnect/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { scheduleRings } from "../src/index.js";
import { boundCable, createRingSearch, findReaches, proveByRings, RingTracker, radialBound } from "../src/kernel.js";

const near = (value) => 1e-9 * Math.abs(value) + 1e-300;

/** A property of the problems that have an answer. */
function check(problems, count, property) {
  return fc.assert(
    fc.asyncProperty(problems, async ({ graph, options, instance }) => {
      const best = hasNetwork(instance) ? bruteForceRings(instance) : undefined;
      fc.pre(best !== undefined);
      const problem = compileProblem(graph, options);
      await property({ problem, best, useful: withHubEdges(problem, allEdges(instance)) });
    }),
    { numRuns: runs(count), endOnFailure: true },
  );
}

test("the search alone reaches the best list of rings, and every offer is valid", async () => {
  const problems = problemsWithCable({ rules: ["hubs", "dualHoming", "maxRing"] });
  await check(problems, 60, async ({ problem, best, useful }) => {
    const run = new RingTracker(problem, { workLimit: 5e7 });
    const isBest = () => run.best !== undefined && run.best.score <= best.score + near(best.score);
    run.onChange = () => isBest() && run.halt();
    if (!isBest()) await drive(createRingSearch(run, useful).search(), run);
    expect(Math.abs(run.best.score - best.score)).toBeLessThanOrEqual(near(best.score));
  });
});

test("the tree alone finds the best list of rings, and proves it", async () => {
  await check(problemsWithCable(), 60, async ({ problem, best, useful }) => {
    const run = new RingTracker(problem);
    await proveByRings(run, useful, findReaches(problem.instance), run);
    expect(run.bound).toBeLessThanOrEqual(best.score + near(best.score));
    // A linear program cannot tell apart what differs by less than its tolerance.
    const { graph, rules, weight } = problem.instance;
    const amounts = [...graph.cost, ...rules.cable, ...weight].filter(Boolean);
    if (Math.max(...amounts) > 1e8 * Math.min(...amounts)) return;
    expect(Math.abs(run.best.score - best.score)).toBeLessThanOrEqual(near(best.score));
    expect(Math.abs(run.bound - best.score)).toBeLessThanOrEqual(near(best.score));
  });
});

test("the bounds on the cable are true even where trenches are free", async () => {
  await check(problemsWithCable(), 80, async ({ problem }) => {
    const { graph } = problem.instance;
    const instance = { ...problem.instance, graph: { ...graph, cost: graph.cost.map(() => 0) } };
    const { score, cost } = bruteForceRings(instance);
    const reaches = findReaches(instance);
    expect(radialBound(instance, reaches)).toBeLessThanOrEqual(cost + near(cost));
    await boundCable(instance, reaches, new RingTracker(problem), (bound) => {
      expect(bound).toBeLessThanOrEqual(score + near(score));
    });
  });
});

test("capacity cuts see that three sites need two rings", async () => {
  const problem = compileProblem(graphFrom("ha9 hb9 hc9 ab1 bc1 ca1"), { hubs: ["h"], cable: 1, ringCapacity: 2 });
  const reaches = findReaches(problem.instance);
  let bound = 0;
  await boundCable(problem.instance, reaches, new RingTracker(problem), (value) => (bound = Math.max(bound, value)));
  expect(radialBound(problem.instance, reaches)).toBeCloseTo(28.5);
  expect(bound).toBeGreaterThan(36.9);
});

test("a schedule joins the sites that one ring can pass", () => {
  // The shortest rings of a and of c are the two triangles, and the square is shorter than both together.
  const graph = graphFrom("ha1 ab1 bc1 ch1 hb1");
  const answer = scheduleRings(graph, graph.edges(), { root: "h", workLimit: 1e6 });
  expect(answer.rings).toMatchObject([{ length: 4, weight: 3 }]);
  expect(verifyAnswer(graph, answer, { root: "h" }).faults).toEqual([]);
  expect(() => scheduleRings(graph, ["0"], { root: "h" })).toThrow(/do not answer the question/);
});
