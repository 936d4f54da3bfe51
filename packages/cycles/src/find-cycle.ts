// These finders look for a simple cycle through two terminals or more that is no denser than the graph, which is
// Theorem 1.3 of Chekuri and Korula. Any graph will do, because each block is searched by itself.

import type { CompactGraph } from "@biconnect/graph/kernel";
import { bestOverBlocks } from "./blocks.js";
import { closePairCycle } from "./close-pairs.js";
import type { Cycle, CycleFinder } from "./cycle.js";
import { sweepEars } from "./ear-sweep.js";
import { deleteSafeSegments } from "./theorem-1-3.js";
import { type EarChoices, improveByEars, plainChoices } from "./theorem-3-3.js";

/** These choices start from a good cycle, and take many ears at a time. */
export const quickChoices: EarChoices = { start: closePairCycle, refine: sweepEars, earringsPerStep: Infinity };

/** Ear improvement may pass over a block this many times. */
const MOST_PASSES = 32;

/** Ear improvement until its steps have covered `passes` times the block, and then the method of §3.2. */
export function cappedFinder(choices: EarChoices, passes: number): CycleFinder {
  return (graph, weight) =>
    bestOverBlocks(
      graph,
      weight,
      2,
      (block, own) => improveByEars(block, own, choices, passes * block.edgeCount) ?? deleteSafeSegments(block, own),
    );
}

/**
 * The default `CycleFinder`: capped ear improvement (§3.1), falling back on §3.2. It is polynomial, and usually takes
 * the time of a few dozen shortest-path trees. The cycle is no denser than any block with two terminals or more.
 */
export function findCycle(graph: CompactGraph, weight: Float64Array): Cycle | undefined {
  return cappedFinder(quickChoices, MOST_PASSES)(graph, weight);
}

/** The `CycleFinder` of §3.1, one ear at a time and with no cap. It is not polynomial. */
export function findCycleByEars(graph: CompactGraph, weight: Float64Array): Cycle | undefined {
  return cappedFinder(plainChoices, Infinity)(graph, weight);
}

/** The `CycleFinder` of §3.2, by earrings and safe segments. It is strongly polynomial. */
export function findCycleByEarrings(graph: CompactGraph, weight: Float64Array): Cycle | undefined {
  return bestOverBlocks(graph, weight, 2, deleteSafeSegments);
}
