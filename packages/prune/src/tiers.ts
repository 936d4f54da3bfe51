/**
 * The number T of tiers: ⌈log₂ k⌉ for unit weights, and in general ⌈log₂ min(k / lightest, 2ℓ)⌉, but at least 1.
 * `lightest` is the least positive weight and ℓ the number of terminals.
 */
export function tierCount(k: number, lightest: number, terminalCount: number): number {
  let tiers = 1;
  while (lightest * 2 ** tiers < k && 2 ** tiers < 2 * terminalCount) tiers++;
  return tiers;
}

/** Tier i holds the small clusters that weigh from `unit`·2^i up to twice that. */
export interface Tiers {
  readonly count: number;
  of(weight: number): number;
}

/**
 * The tiers for terminals of these weights. The unit is the least weight, unless that would take more than log₂ 2ℓ
 * tiers. Then it is k / ℓ, and lighter terminals join tier 0. Counted as a unit each they gain less than k in all, so
 * a cluster that has doubled its way to 2k by that count is large.
 */
export function createTiers(k: number, weights: readonly number[]): Tiers {
  const lightest = weights.reduce((a, b) => Math.min(a, b), Infinity);
  const count = tierCount(k, lightest, weights.length);
  const unit = lightest * 2 ** count >= k ? lightest : k / weights.length;
  return {
    count,
    of(weight: number): number {
      let tier = 0;
      while (tier < count && unit * 2 ** (tier + 1) <= weight) tier++;
      return tier;
    },
  };
}
