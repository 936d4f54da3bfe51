import type { Instance } from "../problem/instance.js";

/** A bound that proves a score optimal is within this fraction of it, which allows for the rounding of long sums. */
export const OPTIMALITY_TOLERANCE = 1e-11;

/** |score − bound| as a fraction of the larger in size; 0 when both are 0. */
export function relativeGap(score: number, bound: number): number {
  return bound >= score ? 0 : (score - bound) / Math.max(Math.abs(score), Math.abs(bound));
}

const margins = new WeakMap<Instance, (score: number) => number>();

/**
 * A function that says how far below a score a bound may be and still prove it optimal. That is `OPTIMALITY_TOLERANCE`
 * of the score, but less where so much could hide a small cost or weight beside a very large one. It is never less
 * than the last few bits of the score, which no sum can be trusted for.
 */
export function optimalityMargin(instance: Instance): (score: number) => number {
  const known = margins.get(instance);
  if (known) return known;
  const { graph, weight, objective } = instance;
  let [least, areWhole] = [Infinity, true];
  for (const amounts of { quota: [graph.cost], budget: [weight], prize: [graph.cost, weight] }[objective.kind]) {
    for (let i = 0; i < amounts.length; i++) {
      if (amounts[i] > 0 && amounts[i] < least) least = amounts[i];
      areWhole &&= Number.isInteger(amounts[i]);
    }
  }
  const unnoticed = areWhole ? 0.5 : least / 1000;
  const margin = (score: number): number =>
    Math.max(8 * Number.EPSILON * Math.abs(score), Math.min(OPTIMALITY_TOLERANCE * Math.abs(score), unnoticed));
  margins.set(instance, margin);
  return margin;
}

/** Whether `bound` proves that no answer to `instance` beats `score`. */
export function provesOptimal(instance: Instance, score: number, bound: number): boolean {
  // The first test is the cheaper, and it is asked in inner loops.
  return score - bound <= OPTIMALITY_TOLERANCE * Math.abs(score) && score - bound <= optimalityMargin(instance)(score);
}
