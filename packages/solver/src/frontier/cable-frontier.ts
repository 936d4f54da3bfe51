import type { Frontier } from "@biconnect/graph";
import { describeScore, type Instance } from "@biconnect/graph/kernel";
import type { AbstractGraph } from "graphology-types";
import type { Clock } from "../api/clock.js";
import type { Method } from "../api/options.js";
import { solve } from "../api/solve.js";
import type { FrontierOptions } from "./options.js";

/** The points of a frontier where cable has a price. Each is solved by itself, from the largest k downwards. */
export async function solveEachQuota(
  graph: AbstractGraph,
  { from: _from, to: _to, step: _step, sweep: _sweep, onProgress, ...question }: FrontierOptions,
  { instance, quotas }: { readonly instance: Instance; readonly quotas: readonly number[] },
  { limits }: Method,
  clock: Clock,
): Promise<Frontier["points"]> {
  const points: Frontier["points"] = [];
  for (const k of quotas.toReversed()) {
    const above = points.at(0);
    const { history: _history, ...own } = await solve(graph, {
      ...question,
      k,
      timeLimit: clock.left(limits.timeLimit) / (quotas.length - points.length),
      workLimit: limits.workLimit && limits.workLimit / quotas.length,
      hint: above?.edges.map(({ key }) => key),
      onProgress: (progress) => onProgress?.({ ...progress, k, seconds: clock.seconds }),
    });
    // The network for a larger k serves this one too.
    const isDearer = above && (own.cost ?? Infinity) > (above.cost ?? Infinity);
    points.unshift({ ...(isDearer ? above : own), k, bound: own.bound, seconds: own.seconds });
  }
  // A bound holds for every larger k.
  let highest = 0;
  return points.map((point) => {
    highest = Math.max(highest, point.bound ?? 0);
    if (point.cost === null) return point;
    const { bound, gap } = describeScore(instance, point.cost, highest);
    return { ...point, bound, gap, status: gap === 0 ? "optimal" : "feasible" };
  });
}
