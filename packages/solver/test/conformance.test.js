import { findCycle } from "@biconnect/cycles/kernel";
import { createExact } from "@biconnect/exact/kernel";
import { findDenseSubgraph } from "@biconnect/lp/kernel";
import { pruneToQuota } from "@biconnect/prune/kernel";
import { searchAlgorithm } from "@biconnect/search/kernel";
import {
  algorithmConformance,
  cycleFinderConformance,
  denseSubgraphConformance,
  prunerConformance,
  runs,
} from "@biconnect/testing";
import { describe, test } from "vitest";
import { createApprox } from "../src/index.js";

const few = { numRuns: runs(30) };

describe.each([
  ["search", algorithmConformance(searchAlgorithm, few)],
  ["exact", algorithmConformance(createExact(), { ...few, exact: true })],
  ["approx", algorithmConformance(createApprox(), { ...few, workLimit: 1e8 })],
  [
    "the dense-subgraph step",
    denseSubgraphConformance(async (...args) => (await findDenseSubgraph(...args)).edges, few),
  ],
  ["the cycle finder", cycleFinderConformance(findCycle)],
  ["the pruner", prunerConformance(pruneToQuota)],
])("%s", (_subject, checks) => {
  for (const { name, run } of checks) test(name, run);
});
