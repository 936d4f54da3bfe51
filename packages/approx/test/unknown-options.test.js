import { lowDensityCycle, minimalSubgraph, minimumDensityCycle } from "@biconnect/cycles";
import { configureHighs, denseSubgraph, iterativeRounding } from "@biconnect/lp";
import { mergeClusters, prune } from "@biconnect/prune";
import { graphFrom } from "@biconnect/testing";
import { afterEach, expect, test, vi } from "vitest";
import { createApprox, minimumDensityNontrivialCycle } from "../src/index.js";

afterEach(() => vi.restoreAllMocks());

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
)("%s warns once of a misspelt option, of no other, and gives the same result", async (name, call, options) => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  const expected = await call(graph, options);
  for (let time = 0; time < 2; time++) expect(await call(graph, { ...options, terminal: ["a"] })).toEqual(expected);
  expect(warn.mock.calls).toEqual([[expect.stringMatching(new RegExp(`${name}.*"terminal".*"terminals"`))]]);
});

test("createApprox and configureHighs warn of a misspelt name too", () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  createApprox({ denseSubgraph() {}, cycleFinder() {}, pruner() {}, prunner() {} });
  configureHighs({ wasmURL: "highs.wasm" });
  expect(warn.mock.calls).toEqual([[expect.stringContaining('"pruner"?')], [expect.stringContaining('"wasmUrl"?')]]);
});
