import type { Answer, Frontier } from "@biconnect/graph";
import { relativeGap } from "@biconnect/graph/kernel";
import type { Axis } from "../worker/curve-job.js";

/** Where an answer lies along an axis. A ring with no limit lies beyond every other. */
export function positionOf({ k, rules }: Answer, axis: Axis): number {
  return (axis === "k" ? k : rules?.maxRing) ?? Infinity;
}

/**
 * A curve with all that `answers` tell of its points. They must ask the curve's question, but for their place along
 * its axis. A plan also answers each easier question, and a bound also holds for each harder one.
 */
export function improveCurve(curve: Frontier, answers: readonly Answer[]): Frontier {
  const axis = curve.sweep ?? "k";
  const hardness = (answer: Answer): number => (axis === "k" ? 1 : -1) * positionOf(answer, axis);
  const improve = (point: Frontier["points"][number]): typeof point => {
    if (point.status === "optimal" || point.status === "infeasible") return point;
    const plans = [point, ...answers].filter((answer) => answer.cost !== null && hardness(answer) >= hardness(point));
    const [best] = plans.sort((a, b) => Number(a.cost) - Number(b.cost));
    if (!best) return point;
    const cost = Number(best.cost);
    const easier = [point, ...answers].filter((answer) => hardness(answer) <= hardness(point));
    const bound = Math.min(cost, Math.max(...easier.map((answer) => answer.bound ?? 0)));
    const gap = relativeGap(cost, bound);
    return { ...best, k: point.k, rules: point.rules, bound, gap, status: gap === 0 ? "optimal" : "feasible" };
  };
  return { ...curve, points: curve.points.map(improve) };
}
