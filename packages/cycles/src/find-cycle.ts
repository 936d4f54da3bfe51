import { DisjointPaths } from "@biconnect/flow/kernel";
import { bestOverBlocks, terminalsOf } from "./blocks.js";
import { type CycleFinder, cycleAlong } from "./cycle.js";

/** The default finder. */
export const findCycle: CycleFinder = (graph, weight) =>
  bestOverBlocks(graph, weight, 2, (block, own) => {
    const [a, b] = terminalsOf(own);
    const [out, back] = new DisjointPaths(block, "vertex").between(a, b, 2)?.paths ?? [];
    return cycleAlong(block, own, [...out, ...back.toReversed()]);
  });
