import type { DenseSubgraphProblem } from "@biconnect/lp/kernel";

/**
 * What is left to do. Served terminals weigh nothing. No weight exceeds `missing`, because a heavy and distant terminal
 * would otherwise look cheap for its weight.
 */
export interface RemainingProblem extends DenseSubgraphProblem {
  /** The paper's k′. */
  readonly missing: number;
  /** `missing`, less what rounding may have added to it, so that every answer has this much of `weight`. */
  readonly safeMissing: number;
}
