import { type Instance, total } from "@biconnect/graph/kernel";
import type { ScaledInstance } from "./scaled-instance.js";

/** The least score of a network that serves no site; Infinity when such a network is no answer. */
export function emptyScore({ objective, required, weight }: Instance): number {
  if (required.includes(1) || (objective.kind === "quota" && objective.quota > 0)) return Infinity;
  return objective.kind === "prize" ? total(weight) : 0;
}

/** Turns bounds that hold within `scaled`, for networks that serve a site, into bounds on every answer to `whole`. */
export function boundLifter(whole: Instance, scaled: ScaledInstance): (bound: number) => number {
  const { kind } = whole.objective;
  const empty = emptyScore(whole);
  const weightOutside = kind === "prize" ? scaled.weightOutside * (1 - 8 * Number.EPSILON) : 0;
  const integral =
    (kind === "budget" || whole.graph.cost.every(Number.isInteger)) &&
    (kind === "quota" || whole.weight.every(Number.isInteger));
  const trivial = kind === "budget" ? -total(whole.weight) : 0;
  return (bound) => {
    const score = Math.max(bound + weightOutside, trivial);
    // Adding 0 turns -0 into 0.
    return Math.min(integral ? Math.ceil(score) : score, empty) + 0;
  };
}
