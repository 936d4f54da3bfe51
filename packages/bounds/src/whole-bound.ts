import { type Instance, total } from "@biconnect/graph/kernel";
import type { Terrain } from "./terrain.js";

/** The least score of a network that serves no site; Infinity when such a network is no answer. */
export function idleScore({ objective, required, weight }: Instance): number {
  if (required.includes(1) || (objective.kind === "quota" && objective.quota > 0)) return Infinity;
  return objective.kind === "prize" ? total(weight) : 0;
}

/** Turns bounds that hold within `terrain`, for networks that serve a site, into bounds on every answer to `whole`. */
export function widening(whole: Instance, terrain: Terrain): (bound: number) => number {
  const { kind } = whole.objective;
  const idle = idleScore(whole);
  const stranded = kind === "prize" ? terrain.stranded * (1 - 8 * Number.EPSILON) : 0;
  const integral =
    (kind === "budget" || terrain.instance.graph.cost.every(Number.isInteger)) &&
    (kind === "quota" || whole.weight.every(Number.isInteger));
  const trivial = kind === "budget" ? -total(whole.weight) : 0;
  return (bound) => {
    const score = Math.max(bound + stranded, trivial);
    // Adding 0 turns -0 into 0.
    return Math.min(integral ? Math.ceil(score) : score, idle) + 0;
  };
}
