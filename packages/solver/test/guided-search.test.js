import { allEdges, compileProblem, Tracker } from "@biconnect/graph/kernel";
import { expect, test } from "vitest";
import { boundAndSearch } from "../src/portfolio/guided-search.js";
import { JobRun } from "../src/portfolio/scheduler.js";
import { grid } from "./support.js";

test("the sites that the bound chooses lead to the one cheap corner of a grid", async () => {
  const graph = grid(12);
  const isInCorner = (node) => node % 12 >= 8 && node >= 96;
  graph.updateEachEdgeAttributes((_, { cost }, u, v) => ({ cost: isInCorner(u) && isInCorner(v) ? 1 : 100 + cost }));
  const { instance } = compileProblem(graph, { k: 16 });
  const tracker = new Tracker(instance, { workLimit: 5e6 });
  tracker.proveBound = () => {};
  await boundAndSearch(instance, new JobRun(tracker, () => undefined));
  expect(tracker.best.cost).toBe(16);
});

test("the edges that a directed ascent favours hold the cheapest tree", async () => {
  const graph = grid(9);
  graph.updateEachEdgeAttributes(() => ({ cost: 1 }));
  // The four sites are the ends of a cross through the middle of the grid.
  graph.updateEachNodeAttributes((node) => ({ weight: Number(["4", "36", "44", "76"].includes(node)) }));
  const { instance } = compileProblem(graph, { root: "4", maxSpur: "any", weight: "weight" });
  const tracker = new Tracker(instance, { workLimit: 5e6 });
  tracker.offer(allEdges(instance));
  tracker.proveBound = () => {};
  await boundAndSearch(instance, new JobRun(tracker, () => undefined));
  expect(tracker.best.cost).toBe(16);
});
