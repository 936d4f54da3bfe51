import { total } from "@biconnect/graph/kernel";
import { exactScale } from "./constraint.js";
import type { Model } from "./model.js";
import { forEachUse } from "./variables.js";

/** The score of a network is `offset` + cost · x / `scale`. */
export interface LinearScore {
  readonly cost: Float64Array;
  readonly offset: number;
  readonly scale: number;
  /** How far rounding may have moved a score. */
  readonly error: number;
}

/**
 * The objective, scaled so that the part of it that is still open is near 2^17. Variables that are fixed for every
 * better network go into the offset, so that one very large cost or weight does not hide the others from the LP.
 */
export function linearScore({ instance, variables, global, thresholds }: Model): LinearScore {
  const { graph, weight, objective } = instance;
  const cost = new Float64Array(variables.count);
  const constants: number[] = [];
  const add = (variable: number, amount: number): void => {
    if (global.isFree(variable)) cost[variable] += amount;
    else if (global.lower[variable] === 1) constants.push(amount);
  };
  if (objective.kind !== "budget") forEachUse(graph, variables, (edge, variable) => add(variable, graph.cost[edge]));
  for (let node = 0; node < graph.nodeCount && objective.kind !== "quota"; node++) {
    const variable = variables.ofServed[node];
    if (objective.kind === "prize" && global.lower[variable] === 1) continue;
    if (objective.kind === "prize") constants.push(weight[node]);
    add(variable, -weight[node]);
  }
  const offset = total(constants);
  const open = Number.isFinite(thresholds.score) ? Math.abs(thresholds.score - offset) : 0;
  const size = cost.reduce((most, value) => Math.max(most, Math.abs(value)), open);
  const scale = exactScale((size || 1) / 2 ** 17);
  const error = Number.EPSILON * (objective.kind === "prize" ? 32 : 3) * Math.abs(offset);
  return { cost: cost.map((value) => value * scale), offset, scale, error };
}
