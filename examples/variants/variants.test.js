import { algorithmConformance, denseSubgraphConformance, runs } from "@biconnect/testing";
import { describe, test } from "vitest";
import approxWithoutLp from "./approx-without-lp.js";
import { densestRing } from "./densest-ring.js";
import greedyRings from "./greedy-rings.js";

describe.each([
  ["greedy-rings", algorithmConformance(greedyRings)],
  ["densestRing", denseSubgraphConformance(densestRing)],
  ["approx-without-lp", algorithmConformance(approxWithoutLp, { workLimit: 1e8, numRuns: runs(25) })],
])("%s", (_subject, checks) => {
  for (const { name, run } of checks) test(name, run);
});
