import {
  buildGraph,
  type CompactGraph,
  dijkstra,
  findProtected,
  findRegions,
  type Instance,
  MinHeap,
} from "@biconnect/graph/kernel";

/** Spur limits are widened by this factor, so that no rounding rules out an edge that a spur could use. */
const LIMIT_ALLOWANCE = 1 + 1e-9;

/**
 * An instance with no design rules and the same nodes, whose optimum is at most that of `instance`.
 *
 * Ring limits, risk groups and the separation only take answers away, so they are dropped. An edge that a spur could use becomes two
 * parallel edges of half its cost: a network that takes both for each spur survives the failure of any edge, and costs
 * no more than before. That loses nothing where only bridges can be spurs, and up to half where every edge can.
 */
export function relaxRules(instance: Instance): Instance {
  const { graph, weight, required, root, connectivity, objective, rules } = instance;
  if (!rules?.maxSpur) return { graph, weight, required, root, connectivity, objective };
  const ends = root >= 0 ? findProtected(instance) : findRegions(instance).flatMap(({ nodes }) => [...nodes]);
  const halved = findSpurEdges(graph, rules.length, rules.maxSpur, ends);
  const cost = graph.cost.slice();
  for (const edge of halved) cost[edge] /= 2;
  const withTwins = (values: Int32Array | Float64Array): number[] => [...values, ...halved.map((edge) => values[edge])];
  const doubled = buildGraph(graph.nodeCount, withTwins(graph.source), withTwins(graph.target), withTwins(cost));
  return { graph: doubled, weight, required, root, connectivity: "edge", objective };
}

/** The edges that lie on a route from a site to one of the nodes `ends`, within that site's entry in `limits`. */
export function findSpurEdges(
  graph: CompactGraph,
  length: Float64Array,
  limits: Float64Array,
  ends: Iterable<number>,
): number[] {
  const { nodeCount, firstArc, arcHead, arcEdge } = graph;
  const { distance } = dijkstra(graph, ends, length);
  // For each node, this is the most length that the spur of any site has left on getting there.
  const spare = limits.map((limit) => limit * LIMIT_ALLOWANCE);
  const heap = new MinHeap(nodeCount);
  for (let node = 0; node < nodeCount; node++) if (spare[node] >= 0) heap.push(node, -spare[node]);
  const found = new Set<number>();
  while (heap.size > 0) {
    const node = heap.pop();
    for (let arc = firstArc[node]; arc < firstArc[node + 1]; arc++) {
      const head = arcHead[arc];
      const left = spare[node] - length[arcEdge[arc]];
      if (distance[head] > left || distance[head] === Infinity) continue;
      found.add(arcEdge[arc]);
      if (left <= spare[head]) continue;
      spare[head] = left;
      heap.push(head, -left);
    }
  }
  return [...found];
}
