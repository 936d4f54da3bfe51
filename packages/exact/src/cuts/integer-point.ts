import { total } from "@biconnect/graph/kernel";
import type { Constraint } from "../model/constraint.js";
import type { Model } from "../model/model.js";
import { edgeUse, forEachUse } from "../model/variables.js";

/** The edges that the 0-1 point `values` builds. */
export function builtEdges({ instance, variables }: Model, values: Float64Array): number[] {
  const use = edgeUse(instance.graph, variables, values);
  return [...use.keys()].filter((edge) => use[edge] > 0.5);
}

/**
 * A row that rules out a 0-1 point which has been offered and which no other cut separates. There is none if the best
 * network is now as good as the point claims to be. Otherwise the verifier knows something that the LP does not: the
 * point met the quota or the budget only within the LP's tolerance, or it breaks a rule that has no cut.
 */
export function excludeRejected(model: Model, values: Float64Array): Constraint[] {
  const { instance, variables, builder, thresholds } = model;
  const { graph, weight, objective } = instance;
  const edges = builtEdges(model, values);
  const isServed = (node: number): boolean => values[variables.ofServed[node]] > 0.5;
  const leftOut = [...weight.keys()].filter((node) => weight[node] > 0 && !isServed(node));
  const cost = total(graph.cost, edges);
  const served = total(weight, [...weight.keys()].filter(isServed));
  const claimed = { quota: cost, budget: -served, prize: cost + total(weight, leftOut) }[objective.kind];
  if (claimed > thresholds.cutoff) return [];

  const isBuilt = new Set(edges);
  let lower = 1;
  if (objective.kind === "quota" && served < objective.quota) {
    for (const node of leftOut) builder.add(variables.ofServed[node], 1);
  } else {
    // More edges do not mend a broken budget, but they may mend anything else.
    const other = objective.kind === "budget" && cost > objective.budget ? 0 : 1;
    forEachUse(graph, variables, (edge, variable) => builder.add(variable, isBuilt.has(edge) ? -1 : other));
    lower -= edges.length;
  }
  return [{ ...builder.atLeast(lower, Infinity), integral: false }];
}
