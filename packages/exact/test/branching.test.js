import { buildGraph, createRandom, Tracker } from "@biconnect/graph/kernel";
import { HighsFailure, LinearProgram } from "@biconnect/lp/kernel";
import { isValidNetwork, runs } from "@biconnect/testing";
import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { exactAlgorithm } from "../src/kernel.js";
import { WorkingLp } from "../src/model/working-lp.js";
import { Brancher } from "../src/tree/branching.js";
import { mipOptimum } from "./mip-oracle.js";

afterEach(() => vi.restoreAllMocks());

/** Points in a square, each linked to its nearest few. */
function geometric({ seed, size, degree, kind, rooted, connectivity, weights, share, required }) {
  const random = createRandom(seed);
  const points = Array.from({ length: size }, () => [100 * random(), 100 * random()]);
  const length = (a, b) => Math.round(Math.hypot(points[a][0] - points[b][0], points[a][1] - points[b][1]));
  const links = new Map();
  for (const a of points.keys()) {
    const nearest = [...points.keys()].filter((b) => b !== a).sort((b, c) => length(a, b) - length(a, c));
    for (const b of nearest.slice(0, degree)) links.set(Math.min(a, b) * size + Math.max(a, b), [a, b, length(a, b)]);
  }
  const [source, target, cost] = [0, 1, 2].map((field) => [...links.values()].map((link) => link[field]));
  const draw = { unit: () => 20, some: () => (random() < 0.5 ? 40 : 0), varied: () => Math.floor(45 * random()) };
  const weight = Float64Array.from(points, draw[weights]);
  weight[0] = rooted ? 0 : 20;
  weight[1] = 20;
  const quota = Math.ceil(share * weight.reduce((sum, value) => sum + value));
  return {
    graph: buildGraph(size, source, target, cost),
    weight,
    required: Uint8Array.from(points, (_, node) => required && node === 2),
    root: rooted ? 0 : -1,
    connectivity,
    objective: { quota: { kind, quota }, budget: { kind, budget: Math.round(450 * share) }, prize: { kind } }[kind],
  };
}

const recipes = fc.noBias(
  fc.record({
    seed: fc.nat(),
    size: fc.integer({ min: 9, max: 13 }),
    degree: fc.constantFrom(3, 4, 4, 9),
    kind: fc.constantFrom("quota", "budget", "prize"),
    rooted: fc.boolean(),
    connectivity: fc.constantFrom("vertex", "edge"),
    weights: fc.constantFrom("unit", "some", "varied"),
    share: fc.constantFrom(0.3, 0.5, 0.7, 0.9),
    required: fc.constantFrom(false, false, true),
  }),
);

test("on graphs that need branching and pricing, the optimum is that of an independent integer program", async () => {
  const branched = vi.spyOn(Brancher.prototype, "choose");
  const restored = vi.spyOn(WorkingLp.prototype, "setBasis");
  const property = fc.asyncProperty(recipes, async (recipe) => {
    const instance = geometric(recipe);
    const run = new Tracker(instance);
    await exactAlgorithm.solve(instance, run);
    const optimum = Math.round(mipOptimum(instance)) + 0;
    expect([run.bound, run.best?.score ?? Infinity]).toEqual([optimum, optimum]);
    if (run.best) expect(isValidNetwork(instance, run.best.edges)).toBe(true);
  });
  await fc.assert(property, { numRuns: runs(30) });
  expect(branched).toHaveBeenCalled();
  expect(restored).toHaveBeenCalled();
});

const ordinary = { seed: 1, size: 10, degree: 4, kind: "quota", connectivity: "vertex", weights: "unit", share: 0.5 };

test("after one abort of HiGHS the proof is still finished", async () => {
  const instance = geometric(ordinary);
  vi.spyOn(LinearProgram.prototype, "solve").mockRejectedValueOnce(new HighsFailure(new Error("Aborted()")));
  const run = new Tracker(instance);
  await exactAlgorithm.solve(instance, run);
  expect(run.bound).toBe(Math.round(mipOptimum(instance)));
  expect(run.notes).toEqual([expect.stringContaining("Aborted()")]);
});

test("if HiGHS always aborts, a valid network is kept and nothing is claimed", async () => {
  const instance = geometric(ordinary);
  vi.spyOn(LinearProgram.prototype, "solve").mockRejectedValue(new HighsFailure(new Error("Aborted()")));
  const run = new Tracker(instance);
  await exactAlgorithm.solve(instance, run);
  expect(isValidNetwork(instance, run.best.edges)).toBe(true);
  expect(run.bound).toBe(0);
});
