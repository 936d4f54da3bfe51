import { type Algorithm, type Instance, total } from "@biconnect/graph/kernel";

/** A lower bound on the score of every answer, in near-linear time. */
export function quickBound({ objective, weight }: Instance): number {
  return objective.kind === "budget" ? 0 - total(weight) : 0;
}

/** Proves a lower bound without a linear program. */
export const combinatorialBound: Algorithm = {
  name: "bound",
  solve: (instance, run) => run.proveBound(quickBound(instance)),
};
