import type { CompactGraph } from "@biconnect/graph/kernel";
import { bestOverBlocks } from "./blocks.js";
import { closePairCycle } from "./close-pairs.js";
import type { Cycle, CycleFinder } from "./cycle.js";
import { sweepEars } from "./ear-sweep.js";
import { deleteSafeSegments } from "./theorem-1-3.js";
import { type EarTactics, improveByEars, plainTactics } from "./theorem-3-3.js";

/** A good first cycle, and many ears at a time. */
export const quickTactics: EarTactics = { start: closePairCycle, refine: sweepEars, earringsPerStep: Infinity };

/** Ear improvement may pass over a block this many times. */
const MOST_PASSES = 32;

/** Ear improvement until its steps have covered `passes` times the block, and then the method of §3.2. */
export function cappedFinder(tactics: EarTactics, passes: number): CycleFinder {
  return (graph, weight) =>
    bestOverBlocks(
      graph,
      weight,
      2,
      (block, own) => improveByEars(block, own, tactics, passes * block.edgeCount) ?? deleteSafeSegments(block, own),
    );
}

/**
 * The default `CycleFinder`: capped ear improvement (§3.1), falling back on §3.2. It is polynomial, and usually takes
 * the time of a few dozen shortest-path trees. The cycle is no denser than any block with two terminals or more.
 */
export function findCycle(graph: CompactGraph, weight: Float64Array): Cycle | undefined {
  return cappedFinder(quickTactics, MOST_PASSES)(graph, weight);
}

/** The `CycleFinder` of §3.1, one ear at a time and with no cap. It is not polynomial. */
export function findCycleByEars(graph: CompactGraph, weight: Float64Array): Cycle | undefined {
  return cappedFinder(plainTactics, Infinity)(graph, weight);
}

/** The `CycleFinder` of §3.2, by earrings and safe segments. It is strongly polynomial. */
export function findCycleByEarrings(graph: CompactGraph, weight: Float64Array): Cycle | undefined {
  return bestOverBlocks(graph, weight, 2, deleteSafeSegments);
}
