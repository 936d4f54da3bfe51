import type { Instance } from "@biconnect/graph/kernel";
import { DirectedBound } from "./directed/directed-bound.js";
import { scaleInstance } from "./scaled-instance.js";

const DEFAULT_WORK = 1e8;

/**
 * Marks with 1 the edges that stay when reduced costs have removed what they can. If any answer scores at most `score`,
 * the marked edges hold a best answer. That is true under every design rule, but many edges go only where spurs are
 * long and `score` is close to the optimum. The work is about `workLimit` at most, in the units of a run.
 */
export function usefulEdges(instance: Instance, score: number, workLimit = DEFAULT_WORK): Uint8Array {
  const scaled = scaleInstance(instance, 0, score);
  if (!scaled) return new Uint8Array(instance.graph.edgeCount).fill(1);
  const rounds = new DirectedBound(scaled, score);
  for (let work = 0; work < workLimit && !rounds.isDone; ) {
    const ascent = rounds.begin();
    ascent.advance(workLimit - work);
    rounds.conclude(ascent, score);
    work += ascent.work + DirectedBound.WORK_PER_EDGE * instance.graph.edgeCount;
  }
  return rounds.kept;
}
