import { dijkstra, type Instance, longestWithin, pairsFromSource } from "@biconnect/graph/kernel";

/** The ring limit with a margin for rounding, so that no ring which the verifier accepts is taken as too long. */
export function ringLimit({ rules }: Instance): number {
  return longestWithin(longestWithin(rules?.maxRing ?? Infinity));
}

/**
 * Returns the nodes whose shortest ring on the open edges is too long, and closes edges that no short ring can use.
 * With risk groups it closes none, since the route that avoids a group may have any length.
 */
export function closeLongRings(instance: Instance, isOpen: Uint8Array): number[] {
  const { graph, root, connectivity, rules } = instance;
  if (rules?.maxRing === undefined) return [];
  const limit = ringLimit(instance);
  const length = rules.length.map((value, edge) => (isOpen[edge] ? value : Infinity));
  const ring = pairsFromSource(graph, root, connectivity, length).cost;
  ring[root] = 0;
  if (!rules.risk) {
    const { distance } = dijkstra(graph, [root], length);
    for (let edge = 0; edge < graph.edgeCount; edge++) {
      const [u, v] = [graph.source[edge], graph.target[edge]];
      if (Math.max(ring[u], ring[v], distance[u] + length[edge] + distance[v]) > limit) isOpen[edge] = 0;
    }
  }
  return [...ring.keys()].filter((node) => ring[node] > limit);
}
