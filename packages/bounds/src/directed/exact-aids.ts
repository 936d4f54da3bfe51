import type { Instance } from "@biconnect/graph/kernel";
import type { WorkMeter } from "../pausing.js";
import { quickBound } from "../quick-bound.js";
import { scaleInstance } from "../scaled-instance.js";
import { DirectedBound } from "./directed-bound.js";

/** A set of nodes, without the root, whose boundary an oriented network crosses if it serves `site`. */
export interface DirectedCut {
  readonly site: number;
  /** True if an arc must enter the set, and false if one must leave it. */
  readonly inward: boolean;
  readonly nodes: Int32Array;
}

/** No round begins after this much work. */
const MOST_WORK = 1e8;
/** No more cuts are listed once they hold this many nodes in all. */
const MOST_CUT_NODES = 1e7;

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

/** The cuts that one ascent gave a positive dual value, and the edges that it used up: a start for a linear program. */
export async function directedCuts(
  instance: Instance,
  run: WorkMeter,
): Promise<{ cuts: DirectedCut[]; edges: number[] }> {
  const scaled = scaleInstance(instance);
  if (!scaled) return { cuts: [], edges: [] };
  const rounds = new DirectedBound(scaled, quickBound(instance));
  const needsPrice = instance.objective.kind !== "prize" && scaled.forced.includes(0);
  while (needsPrice && !rounds.isDone && !run.stopped && rounds.work < MOST_WORK / 4) await rounds.runRound(run);
  const cuts: DirectedCut[] = [];
  let nodeCount = 0;
  const { reducedCost } = await rounds.runRound(run, Infinity, ({ site, isReturn }, nodes) => {
    nodeCount += nodes.length;
    if (nodeCount <= MOST_CUT_NODES) cuts.push({ site: scaled.sites[site], inward: !isReturn, nodes });
  });
  const isUsedUp = (edge: number): boolean => reducedCost[2 * edge] === 0 || reducedCost[2 * edge + 1] === 0;
  return { cuts, edges: [...scaled.length.keys()].filter(isUsedUp) };
}
