import { pairsFromSource } from "@biconnect/graph/kernel";
import type { ScaledInstance } from "./scaled-instance.js";

/**
 * If some site is in every answer, a network costs at least the cheapest pair of disjoint paths from there to the
 * farthest site that it serves. Unlike moats, this bound sees cut vertices. It is -Infinity if there is no such site.
 */
export function pairBound({ instance, sites, weight, forced }: ScaledInstance): number {
  const { graph, root, connectivity, objective } = instance;
  if (!forced.includes(1)) return -Infinity;
  const pairs = pairsFromSource(graph, root >= 0 ? root : sites[forced.indexOf(1)], connectivity);
  const error = 16 * Number.EPSILON * (graph.nodeCount + 4);
  const radius = new Float64Array(sites).map((node) => pairs.cost[node] * (1 - error));
  const least = radius.reduce((farthest, cost, site) => (forced[site] ? Math.max(farthest, cost) : farthest), 0);
  const nearestFirst = sites.map((_, site) => site).sort((a, b) => radius[a] - radius[b] || a - b);

  if (objective.kind === "prize") {
    let bound = Infinity;
    let beyond = 0;
    for (const site of nearestFirst.reverse()) {
      bound = Math.min(bound, Math.max(least, radius[site]) + beyond * (1 - error));
      beyond += weight[site];
    }
    return bound;
  }
  let within = 0;
  for (const site of nearestFirst) {
    if (objective.kind === "budget" && radius[site] > objective.budget) break;
    within += weight[site] * (1 + error);
    if (objective.kind === "quota" && within >= objective.quota) return Math.max(least, radius[site]);
  }
  return objective.kind === "budget" && least <= objective.budget ? -within : Infinity;
}
