import type { Instance } from "@biconnect/graph/kernel";
import type { WorkMeter } from "../pausing.js";
import { scaleInstance } from "../scaled-instance.js";
import { DirectedBound } from "./directed-bound.js";

/** No round begins after this much work. */
const MOST_WORK = 1e8;

/**
 * Marks with 1 the edges that stay when reduced costs have removed what they can. If any answer scores at most `score`,
 * the marked edges hold a best answer. That is true under every design rule, but many edges go only where spurs are
 * long and `score` is close to the optimum.
 */
export async function usefulEdges(instance: Instance, score: number, run: WorkMeter): Promise<Uint8Array> {
  const scaled = scaleInstance(instance, 0, score);
  if (!scaled) return new Uint8Array(instance.graph.edgeCount).fill(1);
  const rounds = new DirectedBound(scaled, score);
  while (!rounds.isDone && !run.stopped && rounds.work < MOST_WORK) await rounds.runRound(run, score);
  return rounds.kept;
}
