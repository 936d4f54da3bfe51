import { buildGraph, type Instance, isSite, type Rules, total } from "@biconnect/graph/kernel";
import { ROUNDING } from "../driver/scoring.js";
import { createSearchGraph, type SearchGraph } from "../state/search-graph.js";

/** An instance with design rules, and what the search derives from it once. */
export interface Design {
  readonly instance: Instance;
  readonly rules: Rules;
  /** It has the numbering of the instance. A pinned node is the root, or a site that every answer serves. */
  readonly searchGraph: SearchGraph;
  /** The terminals and the required nodes, but for the root. */
  readonly sites: number[];
  /** The risk groups of each edge. Edges with the same groups share one list. */
  readonly groupsOf: readonly (readonly number[])[];
  /** The cost of a unit of length, on average over the graph. */
  readonly costPerLength: number;
}

/** Prepares an instance that has design rules. */
export function createDesign(instance: Instance): Design {
  const { graph, weight, objective, root } = instance;
  const rules = instance.rules as Rules;
  // A site that outweighs the surplus over the quota is in every answer.
  const surplus = objective.kind === "quota" ? total(weight) * (1 + ROUNDING) - objective.quota : Infinity;
  const required = instance.required.map((flag, node) => Number(flag === 1 || weight[node] > surplus));
  const copy = buildGraph(graph.nodeCount, graph.source, graph.target, graph.cost);
  return {
    instance,
    rules,
    searchGraph: createSearchGraph({ ...instance, graph: copy, required }, { hasPotentials: false }),
    sites: [...weight.keys()].filter((node) => node !== root && isSite(instance, node)),
    groupsOf: listGroups(graph.edgeCount, rules),
    costPerLength: (total(graph.cost) || 1) / (total(rules.length) || 1),
  };
}

/** The groups of each edge. Edges with the same groups share one list, so that lists can be compared by identity. */
function listGroups(edgeCount: number, { risk }: Rules): number[][] {
  const groupsOf = new Array<number[]>(edgeCount).fill([]);
  risk?.groups.forEach((edges, group) => {
    const extended = new Map<number[], number[]>();
    for (const edge of edges) {
      const list = extended.get(groupsOf[edge]) ?? [...groupsOf[edge], group];
      extended.set(groupsOf[edge], list);
      groupsOf[edge] = list;
    }
  });
  return groupsOf;
}
