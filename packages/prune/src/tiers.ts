/**
 * The number T of tiers: ⌈log₂ k⌉ for unit weights, and in general ⌈log₂ min(k / lightest, 2ℓ)⌉, but at least 1.
 * `lightest` is the least positive weight and ℓ the number of terminals.
 */
export function tierCount(k: number, lightest: number, terminalCount: number): number {
  let tiers = 1;
  while (lightest * 2 ** tiers < k && 2 ** tiers < 2 * terminalCount) tiers++;
  return tiers;
}
