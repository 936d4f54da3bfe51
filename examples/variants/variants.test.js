import {
  algorithmConformance,
  cycleFinderConformance,
  denseSubgraphConformance,
  prunerConformance,
  runs,
} from "@biconnect/testing";
import { describe, test } from "vitest";
import approxWithoutLp from "./approx-without-lp.js";
import { findCycleByBoth } from "./best-of-both.js";
import { densestRing } from "./densest-ring.js";
import greedyRings from "./greedy-rings.js";
import nearestTerminals, { keepNearestTerminals } from "./nearest-terminals.js";

describe.each([
  ["greedy-rings", algorithmConformance(greedyRings)],
  ["densestRing", denseSubgraphConformance(densestRing)],
  ["keepNearestTerminals", prunerConformance(keepNearestTerminals, { numRuns: runs(40) })],
  ["findCycleByBoth", cycleFinderConformance(findCycleByBoth, { numRuns: runs(40) })],
  ["approx-without-lp", algorithmConformance(approxWithoutLp, { workLimit: 1e8, numRuns: runs(25) })],
  ["nearest-terminals", algorithmConformance(nearestTerminals, { workLimit: 1e8, numRuns: runs(5) })],
])("%s", (_subject, checks) => {
  for (const { name, run } of checks) test(name, run);
});
