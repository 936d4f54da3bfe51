// The problem is to find the least dense simple cycle through two terminals or more. Chekuri and Korula leave open
// whether that takes polynomial time. This method is exact, and exponential at worst. It takes one terminal after
// another as the root, looks for a better cycle through it, and then deletes it. docs/cycles-and-pruning.md explains it.

import { type Cycle, findCycle, findMinimumDensityCycle, isNontrivial } from "@biconnect/cycles/kernel";
import type { Instance, Run } from "@biconnect/graph/kernel";
import { rankTerminals } from "./shares.js";
import { improveThrough } from "./through-root.js";

/** A cycle through two terminals or more, and a density that no such cycle is below. */
export interface BoundedCycle {
  readonly cycle: Cycle;
  readonly bound: number;
}

/** The polynomial method cannot be interrupted, so it is tried on at most this many edges. */
const MOST_EDGES_FOR_MATCHING = 20_000;
/** Sums of the same costs in another order may differ by this fraction. */
const ROUNDING = 1e-12;

/** Undefined when no cycle holds two terminals. If `run` stops, the cycle is the best so far. */
export async function findLeastDenseCycle(instance: Instance, run: Run): Promise<BoundedCycle | undefined> {
  const { graph, weight } = instance;
  let cycle = findCycle(graph, weight);
  if (!cycle) return undefined;
  const untried = await rankTerminals(instance, run);
  const mayImprove = ({ density }: Cycle): boolean => untried.length > 0 && untried[0].floor < density * (1 - ROUNDING);

  // The least dense of all cycles takes polynomial time. It is the answer unless it holds one terminal only.
  const isWorthMatching = mayImprove(cycle) && !run.stopped && graph.edgeCount <= MOST_EDGES_FOR_MATCHING;
  const least = isWorthMatching ? findMinimumDensityCycle(graph, weight) : undefined;
  if (least && isNontrivial(least, weight)) return { cycle: least, bound: least.density };

  let triedBound = Infinity;
  const cost = graph.cost.slice();
  while (mayImprove(cycle) && !run.stopped) {
    const found = await improveThrough({ instance, cost, terminals: untried, density: cycle.density }, run);
    cycle = found.cycle ?? cycle;
    if (found.cycle) continue;
    const { node, floor } = untried[0];
    triedBound = Math.min(triedBound, Math.max(floor, found.bound));
    untried.shift();
    for (let arc = graph.firstArc[node]; arc < graph.firstArc[node + 1]; arc++) cost[graph.arcEdge[arc]] = Infinity;
  }
  const bound = Math.max(least?.density ?? 0, Math.min(triedBound, untried[0]?.floor ?? Infinity, cycle.density));
  return { cycle, bound: bound * (1 - ROUNDING) };
}
