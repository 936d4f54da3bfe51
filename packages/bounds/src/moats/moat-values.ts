import type { ScaledInstance } from "../scaled-instance.js";
import type { Moats } from "./moats.js";

/**
 * For each cluster, the least that a network pays for crossing its moat. That is twice the moat's width, with one
 * correction. Moats grew as if each edge were longer by its toll, which no network pays. So the width that they gained
 * from a toll is deducted. It is deducted once, because a network buys an edge only once.
 */
export function moatValues(scaled: ScaledInstance, moats: Moats, toll: Float64Array): Float64Array {
  const { source, target, edgeCount } = scaled.instance.graph;
  const { owner, reachedAt, reachedBy } = moats;
  const { parent, start, end, size } = moats.tree;
  const value = end.map((time, cluster) => 2 * (time - start[cluster]));
  // For each end of the edge in hand, these are a cluster that holds it, and the time since which that cluster has.
  const cluster = [0, 0];
  const since = [0, 0];
  for (let edge = 0; edge < edgeCount; edge++) {
    if (toll[edge] === 0) continue;
    for (let side = 0; side < 2; side++) {
      const node = (side === 0 ? source : target)[edge];
      cluster[side] = owner[node] < 0 ? size : reachedBy[node];
      since[side] = reachedAt[node];
    }
    // The moats across the edge are those of the clusters that hold just one of its ends. They are visited from the
    // smallest upwards. The edge's own length covers the first of them, and the rest have grown on the toll.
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
    // The cluster that holds both ends crossed the edge too, between reaching one end and reaching the other.
    if (cluster[0] < size) charge(cluster[0], Math.abs(since[0] - since[1]));
  }
  return value.map((units) => Math.max(units, 0) * scaled.unit);
}
