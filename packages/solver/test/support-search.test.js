import { createExact } from "@biconnect/exact/kernel";
import { allEdges, compileProblem, hasNetwork, Tracker } from "@biconnect/graph/kernel";
import { isValidNetwork, problemsWithRules, runs } from "@biconnect/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { runJobs } from "../src/portfolio/scheduler.js";
import { SupportSearch } from "../src/portfolio/support-search.js";
import { grid } from "./support.js";

async function searchOn(instance, edges) {
  const tracker = new Tracker(instance);
  const job = new SupportSearch(instance, () => 1);
  job.edges = edges;
  await runJobs(tracker, [job]);
  expect(tracker.notes).toEqual([]);
  return tracker.best;
}

test("any edges at all give a valid network among them, or none", async () => {
  const property = fc.asyncProperty(problemsWithRules(), fc.func(fc.nat(4)), async ({ instance }, draw) => {
    fc.pre(hasNetwork(instance));
    const edges = allEdges(instance).filter((edge) => draw(edge) > 0);
    const best = await searchOn(instance, edges);
    if (!best) return;
    expect(isValidNetwork(instance, best.edges)).toBe(true);
    expect(edges).toEqual(expect.arrayContaining([...best.edges]));
  });
  await fc.assert(property, { numRuns: runs(100) });
});

test("the edges that the linear program last used hold a network within 5% of the optimum", async () => {
  const { instance } = compileProblem(grid(9), { k: 40, root: "0" });
  const proof = new Tracker(instance);
  const reports = [];
  await createExact({ onEdges: (edges) => reports.push(edges) }).solve(instance, proof);
  expect(reports.at(-1).length).toBeLessThan(instance.graph.edgeCount * 0.7);
  expect((await searchOn(instance, reports.at(-1))).cost).toBeLessThanOrEqual(1.05 * proof.bound);
});
