import type { Instance } from "@biconnect/graph/kernel";

/** Iterative rounding loses a factor of 2, and `approx` may leave cuts violated by 5%. */
const ROUNDING_LOSS = 2 / 0.95;

/**
 * Theorem 1.1 with its constants: the paper's algorithm costs at most this many times the optimum. Undefined where
 * the paper proves nothing: under a budget, with prizes, or with required nodes. docs/algorithms.md derives it.
 */
export function guaranteeFactor({ objective, weight, required }: Instance): number | undefined {
  if (objective.kind !== "quota" || required.includes(1)) return undefined;
  const { count, lightest } = summarise(weight, objective.quota);
  const steps = objective.quota / lightest;
  const augmentation = Math.min(count, harmonic(steps));
  const pruning = 8 * Math.max(1, Math.ceil(Math.log2(Math.min(steps, 2 * count))));
  return Math.ceil(densityFactor(weight, objective.quota) * (augmentation + pruning) + 4);
}

/** Lemma 2.1 with its constants, for weights capped at `cap`. */
export function densityFactor(weight: Float64Array, cap = Infinity): number {
  const { count, sum, lightest } = summarise(weight, cap);
  return ROUNDING_LOSS * Math.min(count, harmonic(sum / lightest));
}

function summarise(weight: Float64Array, cap: number): { count: number; sum: number; lightest: number } {
  let [count, sum, lightest] = [0, 0, cap];
  for (const own of weight) {
    if (own === 0) continue;
    count++;
    sum += Math.min(own, cap);
    lightest = Math.min(lightest, own);
  }
  return { count, sum, lightest };
}

/** Just above the harmonic number H(⌈x⌉). */
function harmonic(x: number): number {
  const count = Math.max(1, Math.ceil(x));
  return Math.log(count) + 0.5773 + 0.5 / count;
}
