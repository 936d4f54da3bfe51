import { type Instance, isSite, longestWithin, total } from "@biconnect/graph/kernel";

/** What the routes of a site must meet besides being two, in the numbering of a search graph. */
export interface RouteRules {
  readonly length: Float64Array;
  /** The longest ring, with the allowance for rounding. It is infinite where there is no limit. */
  readonly maxRing: number;
  readonly groupCount: number;
  /** The risk groups of each edge. Edges with the same groups share one list, so lists can be compared by identity. */
  readonly groupsOf: readonly (readonly number[])[];
  /** 1 at the nodes to which the rules apply. */
  readonly isSite: Uint8Array;
  /** The cost of a unit of length, on average over the graph. */
  readonly costPerLength: number;
}

/** The route rules of an instance, if it has design rules. */
export function readRouteRules(instance: Omit<Instance, "objective">): RouteRules | undefined {
  const { graph, rules, root, required } = instance;
  if (!rules) return undefined;
  const groups = rules.risk?.groups ?? [];
  return {
    length: rules.length,
    maxRing: longestWithin(rules.maxRing ?? Infinity),
    groupCount: groups.length,
    groupsOf: listGroups(graph.edgeCount, groups),
    isSite: required.map((_, node) => Number(node !== root && isSite(instance as Instance, node))),
    costPerLength: (total(graph.cost) || 1) / (total(rules.length) || 1),
  };
}

function listGroups(edgeCount: number, groups: readonly Int32Array[]): number[][] {
  const groupsOf = new Array<number[]>(edgeCount).fill([]);
  groups.forEach((edges, group) => {
    const extended = new Map<number[], number[]>();
    for (const edge of edges) {
      const list = extended.get(groupsOf[edge]) ?? [...groupsOf[edge], group];
      extended.set(groupsOf[edge], list);
      groupsOf[edge] = list;
    }
  });
  return groupsOf;
}
