import { hasNetwork, Tracker } from "@biconnect/graph/kernel";
import { runs } from "@biconnect/testing";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { proveByRoutes } from "../src/branch-and-price/station-tree.js";
import { findStations, needsTwoStations } from "../src/branch-and-price/stations.js";
import { createModel } from "../src/model/model.js";
import { Thresholds } from "../src/model/thresholds.js";
import { BranchAndCut } from "../src/tree/branch-and-cut.js";
import { crossings, towns } from "./streets.js";

const seen = vi.hoisted(() => ({ ruledOut: 0 }));

// Small graphs never leave enough edges for pairs to be tried, so here they always are.
vi.mock("../src/branch-and-price/unjoined-pairs.js", async (original) => {
  const real = await original();
  const findUnjoinedPairs = async (...given) => {
    const pairs = await real.findUnjoinedPairs(...given);
    if (pairs?.some((others) => others.includes(1))) seen.ruledOut++;
    return pairs;
  };
  return { areTooMany: () => true, findUnjoinedPairs };
});

// Only the last branch and cut of a leaf may find a network, so what is wrongly ruled out stays lost.
vi.mock("../src/branch-and-price/narrowed.js", async (original) => {
  const real = await original();
  return { ...real, solveNarrowed: async (...given) => given[3] !== undefined && real.solveNarrowed(...given) };
});

test("no pair and no edge of the best network is ruled out, however small the gap", async () => {
  const property = fc.asyncProperty(fc.oneof(towns, crossings), fc.integer({ min: 1, max: 4 }), async (one, gap) => {
    const { instance } = one;
    const stations = hasNetwork(instance) && findStations(instance);
    fc.pre(stations && instance.objective.kind === "quota");
    const other = new Tracker(instance);
    await new BranchAndCut(createModel(instance, other)).solve();
    fc.pre(other.best !== undefined);
    const run = new Tracker(instance);
    run.best = { ...other.best, score: other.best.score + gap, cost: other.best.cost + gap };
    fc.pre(needsTwoStations(stations, new Thresholds(instance, run).quota));
    await proveByRoutes(instance, stations, run);
    expect([run.best.score, run.bound]).toEqual([other.best.score, other.best.score]);
  });
  await fc.assert(property, { numRuns: runs(60) });
  expect(seen.ruledOut).toBeGreaterThan(0);
});
