// The paper covers only a quota. A budget is answered by bisection on the quota, and prizes by a grid of quotas that is
// refined around the best. This is not in the paper, and no guarantee carries over.

import { type Run, total } from "@biconnect/graph/kernel";
import type { Task } from "./task.js";

const BISECTIONS = 10;
const PRIZE_REFINEMENTS = 3;

/** `whole` is the task of the largest quota that can be met, and `solveQuota` solves any one quota. */
export async function sweepQuotas(whole: Task, run: Run, solveQuota: (task: Task) => Promise<void>): Promise<void> {
  const { objective, weight, required } = whole.instance;
  const isWhole = weight.every(Number.isInteger);
  const tried = new Set<number>();
  const attempt = async (wanted: number, budget = Infinity): Promise<void> => {
    const quota = Math.min(whole.quota, isWhole ? Math.ceil(wanted) : wanted);
    if (run.stopped || tried.has(quota) || !(quota > 0 || (quota === 0 && required.includes(1)))) return;
    tried.add(quota);
    // The cost to beat starts just above the budget, since a network that costs exactly that much is wanted.
    let costToBeat = budget * (1 + 1e-9) + Number.MIN_VALUE;
    await solveQuota({
      ...whole,
      instance: { ...whole.instance, objective: { kind: "quota", quota } },
      quota,
      costToBeat: () => costToBeat,
      offer(edges: ArrayLike<number>): void {
        costToBeat = Math.min(costToBeat, total(whole.instance.graph.cost, edges));
        whole.offer(edges);
      },
      proveBound(bound: number): void {
        if (bound > budget * (1 + 1e-12)) run.proveBound(quota === 0 ? Infinity : Number(isWhole) - quota);
      },
    });
  };
  const served = (): number => run.best?.weight ?? 0;

  if (objective.kind === "budget") {
    await attempt(0, objective.budget);
    let [low, high] = [served(), whole.quota];
    for (let step = 0; step < BISECTIONS && low < high; step++) {
      const middle = (low + high) / 2;
      await attempt(middle, objective.budget);
      if (served() < middle) high = middle;
      low = served();
    }
    // Bisection never quite reaches either end.
    if (served() === 0) await attempt(lightest(weight), objective.budget);
    if (high === whole.quota) await attempt(high, objective.budget);
    return;
  }
  for (const share of [0, 0.5, 0.25, 0.75, 1]) await attempt(share * whole.quota);
  for (let step = 0, spread = whole.quota / 8; step < PRIZE_REFINEMENTS; step++, spread /= 2) {
    const centre = served();
    await attempt(centre - spread);
    await attempt(centre + spread);
  }
}

function lightest(weight: Float64Array): number {
  return weight.reduce((least, own) => (own > 0 && own < least ? own : least), Infinity);
}
