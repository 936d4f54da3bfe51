import { edgeIds } from "../graphology/adapter.js";
import { edgeName, markedEdges } from "../graphology/attributes.js";
import { InputError } from "../problem/errors.js";
import { isSite } from "../problem/instance.js";
import type { Problem } from "../problem/problem.js";
import { otherEnd } from "../structures/compact.js";
import type { Rule, RuleSource } from "./rule.js";
import { withRule } from "./rule-data.js";

/** A drop joins a site or a hub to its street. To algorithms it is a spur of length 0 that the site is always allowed. */
export const drop: Rule = {
  name: "drop",
  title: "drops",

  compile(problem: Problem, source: RuleSource): Problem {
    const { graph, nodeKeys, edgeKeys, instance } = problem;
    const isLeaf = (node: number): boolean => graph.firstArc[node + 1] - graph.firstArc[node] === 1;
    const drops = new Map<number, number>();
    const limits = new Float64Array(instance.graph.nodeCount).fill(-1);
    for (const edge of edgeIds(problem, markedEdges(source.input, source.options.drop ?? "", "drop"))) {
      const ends = [graph.source[edge], graph.target[edge]];
      const site = ends.find((end) => isLeaf(end) && isSite(instance, end)) ?? ends.find(isLeaf);
      if (site === undefined) {
        const name = edgeName(edgeKeys[edge], nodeKeys[ends[0]], nodeKeys[ends[1]]);
        throw new InputError("bad-option", `${name} is marked as a drop, but is not the only link of either end.`);
      }
      drops.set(site, edge);
      if (isSite(instance, site)) limits[site] = 0;
    }
    return { ...withRule(problem, source, limits.includes(0) ? { maxSpur: limits } : {}), drops };
  },

  describeSetting: () => "drops count against no limit",
};

/** The node whose protection a site shares: the far end of its drop, or else the site itself. */
export function endOfDrop({ instance, drops }: Problem, site: number): number {
  const drop = drops?.get(site);
  return drop === undefined ? site : otherEnd(instance.graph, drop, site);
}

/** The nodes that protect some site by being protected. */
export function protectingNodes(problem: Problem): Set<number> {
  const { instance, nodeKeys, hubs, longDrops } = problem;
  const counts = (node: number): boolean => isSite(instance, node) && !longDrops?.has(node) && !hubs?.includes(node);
  return new Set([...nodeKeys.keys()].filter(counts).map((site) => endOfDrop(problem, site)));
}
