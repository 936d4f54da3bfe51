import { buildGraph, type Instance, isSite, type Rules, total } from "@biconnect/graph/kernel";
import { ROUNDING } from "../driver/scoring.js";
import type { RouteRules } from "../state/route-rules.js";
import { createSearchGraph, type SearchGraph } from "../state/search-graph.js";

/** An instance with design rules, and what the search derives from it once. */
export interface Design extends Pick<RouteRules, "groupsOf" | "costPerLength"> {
  readonly instance: Instance;
  readonly rules: Rules;
  /** It has the numbering of the instance. A pinned node is the root, or a site that every answer serves. */
  readonly searchGraph: SearchGraph;
  /** The terminals and the required nodes, but for the root. */
  readonly sites: number[];
}

/** Prepares an instance that has design rules. */
export function createDesign(instance: Instance): Design {
  const { graph, weight, objective, root } = instance;
  const rules = instance.rules as Rules;
  // A site that outweighs the surplus over the quota is in every answer.
  const surplus = objective.kind === "quota" ? total(weight) * (1 + ROUNDING) - objective.quota : Infinity;
  const required = instance.required.map((flag, node) => Number(flag === 1 || weight[node] > surplus));
  const copy = buildGraph(graph.nodeCount, graph.source, graph.target, graph.cost);
  const searchGraph = createSearchGraph({ ...instance, graph: copy, required }, { hasPotentials: false });
  const { groupsOf, costPerLength } = searchGraph.rules as RouteRules;
  return {
    instance,
    rules,
    searchGraph,
    sites: [...weight.keys()].filter((node) => node !== root && isSite(instance, node)),
    groupsOf,
    costPerLength,
  };
}
