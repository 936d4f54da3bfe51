import type { ScaledInstance } from "../scaled-instance.js";
import type { Moats } from "./moats.js";

/**
 * What a network pays to cross each cluster's moat, such that no cost is counted twice: twice the moat's width, less
 * what the moat took from tolls instead of lengths. Each toll is refunded once, because no edge is bought twice.
 */
export function moatValues(scaled: ScaledInstance, moats: Moats, toll: Float64Array): Float64Array {
  const { source, target, edgeCount } = scaled.instance.graph;
  const { owner, reachedAt, reachedBy } = moats;
  const { parent, start, end, size } = moats.tree;
  const value = end.map((time, cluster) => 2 * (time - start[cluster]));
  const cluster = [0, 0];
  const since = [0, 0];
  for (let edge = 0; edge < edgeCount; edge++) {
    if (toll[edge] === 0) continue;
    for (let side = 0; side < 2; side++) {
      const node = (side === 0 ? source : target)[edge];
      cluster[side] = owner[node] < 0 ? size : reachedBy[node];
      since[side] = reachedAt[node];
    }
    // The moats across the edge lie on the two ways up the tree, as far as the cluster that holds both ends.
    let free = scaled.length[edge];
    const charge = (crossing: number, width: number): void => {
      value[crossing] -= Math.max(width - free, 0);
      free = Math.max(free - width, 0);
    };
    while (cluster[0] !== cluster[1]) {
      const side = cluster[0] < cluster[1] ? 0 : 1;
      const below = cluster[side];
      charge(below, end[below] - since[side]);
      cluster[side] = parent[below] < 0 ? size : parent[below];
      since[side] = start[cluster[side]] ?? 0;
    }
    if (cluster[0] < size) charge(cluster[0], Math.abs(since[0] - since[1]));
  }
  return value.map((units) => Math.max(units, 0) * scaled.unit);
}
