import type { PruneContext, PruneProblem } from "./pruner.js";
import { tierCount } from "./tiers.js";

/**
 * The C in the bound C·ρ·k + 2L on the cost of `pruneToQuota`: 8·max(1, ⌈log₂ min(k / lightest, 2ℓ)⌉), which is
 * 8⌈log₂ k⌉ for unit weights. It never falls as k or ℓ grows or as `lightest` shrinks, so bounds on them will do.
 */
export function pruneFactor(k: number, lightest = 1, terminalCount = Infinity): number {
  return 8 * tierCount(k, lightest, terminalCount);
}

/** The default pruner. */
export async function pruneToQuota(problem: PruneProblem, _context: PruneContext = {}): Promise<number[]> {
  return Array.from(problem.edges);
}
