import { findCycleByEars } from "@biconnect/cycles/kernel";
import { roundLpDens } from "@biconnect/lp/kernel";
import { pruneAsPublished } from "@biconnect/prune/kernel";
import { graphFrom, problems, runs } from "@biconnect/testing";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { createApprox, createPaper, paper, solve } from "../src/index.js";
import { keysOf } from "./support.js";

/** A ring of sites with links of cost 1, each joined to the hub r at 3. */
const wheel = (count) =>
  graphFrom(Array.from({ length: count }, (_, i) => `n${i}-n${(i + 1) % count}:1 r-n${i}:3`).join(" "));
const ask = (algorithm, graph = wheel(12), k = 4) => solve(graph, { k, root: "r", algorithm, threads: 1 });

test("a copy of paper, and paper with its own steps put back, give the network of paper", async () => {
  const rebuilt = createPaper({
    denseSubgraph: async (problem, control) => (await roundLpDens(problem, control)).edges,
    cycleFinder: findCycleByEars,
    pruner: pruneAsPublished,
  });
  const property = fc.asyncProperty(problems({ objectives: ["quota"], rooted: true }), async ({ graph, options }) => {
    const published = await solve(graph, { ...options, algorithm: "paper" });
    for (const algorithm of [{ ...paper, name: "copy" }, rebuilt]) {
      expect(keysOf(await solve(graph, { ...options, algorithm }))).toEqual(keysOf(published));
    }
  });
  await fc.assert(property, { numRuns: runs(30) });
});

test("a copy of paper keeps the spare links that paper keeps, unless it asks to be assisted", async () => {
  expect((await ask("paper")).cost).toBe(23);
  expect((await ask({ ...paper, name: "copy" })).cost).toBe(23);
  expect((await ask({ ...paper, name: "trimmed", assisted: true })).cost).toBeLessThan(23);
});

test.each([
  ["copy", { ...paper, name: "copy" }],
  ["mine", createPaper({ name: "mine", cycleFinder: findCycleByEars })],
  ["paper-variant", createPaper({ cycleFinder: findCycleByEars })],
  ["renamed", { ...createApprox(), name: "renamed" }],
  ["approx-variant", createApprox({ cycleFinder: findCycleByEars })],
])("the variant %s has its own name, and the guarantee that a bound confirms", async (name, algorithm) => {
  const { guarantee } = await ask("paper");
  expect(guarantee).toBeGreaterThan(1);
  expect(await ask(algorithm)).toMatchObject({ algorithm: name, guarantee, notes: [`${name} ran to its end.`] });
});

test.each([
  ["pruner", { pruner: () => [] }],
  ["dense-subgraph step", { denseSubgraph: () => undefined }],
])("in paper, nothing makes up for a %s that returns nothing", async (step, steps) => {
  expect(await ask(createPaper(steps))).toMatchObject({
    status: "unknown",
    notes: [expect.stringContaining(`failed: Error: The ${step} connected no terminal`)],
  });
});

test("the published pruner calls a replaced cycle finder once the subgraph is too heavy to keep whole", async () => {
  const cycleFinder = vi.fn(findCycleByEars);
  const everything = ({ graph }) => [...graph.cost.keys()];
  await ask(createPaper({ denseSubgraph: everything, cycleFinder }), wheel(40), 2);
  expect(cycleFinder).toHaveBeenCalled();
});
