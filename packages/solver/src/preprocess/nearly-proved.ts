import { type Instance, provesOptimal, total } from "@biconnect/graph/kernel";
import type { Reduction } from "./reduce.js";

/**
 * Whether a bound proves a score optimal on the reduced instance and not on the whole. A proof has a finer margin where
 * some cost is tiny, and a contracted chain can hide such a cost.
 */
export function isNearlyProved(
  whole: Instance,
  { instance, offset }: Reduction,
  score: number,
  bound: number,
): boolean {
  return provesOptimal(instance, score, bound) && !provesOptimal(whole, total([score, offset]), total([bound, offset]));
}
