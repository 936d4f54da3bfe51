import { lowDensityCycle, minimalSubgraph, minimumDensityCycle } from "@biconnect/cycles";
import { configureHighs, denseSubgraph, iterativeRounding } from "@biconnect/lp";
import { mergeClusters, prune } from "@biconnect/prune";
import { graphFrom } from "@biconnect/testing";
import { expect, test } from "vitest";
import { createApprox, minimumDensityNontrivialCycle } from "../src/index.js";

const graph = graphFrom("ab1 bc1 ca1");
const { signal } = new AbortController();
const density = { cost: "cost", weight: () => 1, terminals: ["b", "c"] };
const clusters = { ...density, k: 2, cycleFinder: () => undefined, onMerge: () => {} };
const rounding = { ...density, root: "a", connectivity: "edge", signal };

test.each(
  [
    [lowDensityCycle, { ...density, method: "ears" }],
    [minimumDensityCycle, density],
    [minimalSubgraph, density],
    [mergeClusters, { ...clusters, alpha: 1 }],
    [prune, { ...clusters, root: "a", edges: graph.edges(), signal }],
    [denseSubgraph, rounding],
    [iterativeRounding, rounding],
    [minimumDensityNontrivialCycle, { ...density, timeLimit: 60, workLimit: 1e6, signal }],
  ].map(([call, options]) => [call.name, call, options]),
)("%s takes its own options, and refuses a misspelt one", async (name, call, options) => {
  await call(graph, options);
  const misspelt = async () => call(graph, { ...options, terminal: ["a"] });
  await expect(misspelt).rejects.toThrow(new RegExp(`${name}.*"terminal".*"terminals"`));
});

test("createApprox and configureHighs refuse a misspelt name too", () => {
  expect(() => createApprox({ denseSubgraph() {}, cycleFinder() {}, pruner() {}, prunner() {} })).toThrow('"pruner"?');
  expect(() => configureHighs({ wasmURL: "highs.wasm" })).toThrow('"wasmUrl"?');
});
