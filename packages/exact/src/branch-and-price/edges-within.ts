/* Rules out edges by the duals of the program over routes. docs/exact.md explains walks and their detours. */

import { type CompactGraph, MinHeap } from "@biconnect/graph/kernel";
import type { Domain } from "../model/domain.js";
import { creditOf } from "./route-duals.js";
import type { RouteModel } from "./route-model.js";
import type { RouteSolution } from "./route-program.js";
import type { StationPairs } from "./route-row.js";

/**
 * The edges that the core of a network in `domain` may use, if it scores at most `room` above the solution's bound.
 *
 * Each edge of a core is on a walk between stations, and that walk adds half its reduced cost to the bound. So an edge
 * is ruled out if every walk through it is too dear. Where nodes fail, the walks go around trees, so an edge between two
 * stations of a tree is on two walks, and the cheaper of those can take only half of the room. No walk joins one of the
 * pairs `unjoined`. The list is incomplete if the run has stopped.
 */
export async function edgesWithin(
  { instance, run, stations, finder }: RouteModel,
  domain: Domain,
  { prices, reduced }: RouteSolution,
  room: number,
  unjoined?: StationPairs,
): Promise<number[]> {
  await finder.measure(prices.cost);
  const graph = { ...stations.graph, cost: prices.cost };
  const edges = new Set<number>();
  /** For each node that is no station, what the walks through it can still pay for a detour. Negative if it has none. */
  const spare = new Float64Array(graph.nodeCount).fill(-1);
  const open = [...stations.nodes.keys()].filter((station) => domain.upper[station] > 0);
  const entry = (station: number): number => (domain.isFree(station) ? Math.max(0, reduced[station]) : 0);
  for (const [place, from] of open.entries()) {
    for (const to of open.slice(place)) {
      if (unjoined?.[from][to]) continue;
      const left = room - entry(from) - (to === from ? 0 : entry(to));
      const walkCount = instance.connectivity === "vertex" && to !== from ? 2 : 1;
      const limit = creditOf(prices, from, to) + (2 * left) / walkCount;
      if (left < 0 || !(prices.rate * finder.distance(from, to) <= limit) || run.stopped) continue;
      finder.visitWalks(from, to, prices, limit, {
        onEdge: (edge) => edges.add(edge),
        onNode: (node, price) => {
          spare[node] = Math.max(spare[node], walkCount * (limit - price));
        },
      });
      await run.pause();
    }
  }
  markDetours(graph, prices.rate, spare, edges);
  return [...edges];
}

/**
 * Marks the edges that a walk can visit, there and back, with what it has to spare. Such a detour pays for each edge
 * twice. It pays no tolls, since the rows for failed nodes do not count it.
 */
function markDetours(graph: CompactGraph, rate: number, spare: Float64Array, edges: Set<number>): void {
  const { nodeCount, firstArc, arcHead, arcEdge, cost } = graph;
  const heap = new MinHeap(nodeCount);
  for (let node = 0; node < nodeCount; node++) if (spare[node] >= 0) heap.push(node, -spare[node]);
  while (heap.size > 0) {
    const node = heap.pop();
    for (let arc = firstArc[node]; arc < firstArc[node + 1]; arc++) {
      const left = spare[node] - 2 * rate * cost[arcEdge[arc]];
      if (left >= 0) edges.add(arcEdge[arc]);
      if (left < 0 || left <= spare[arcHead[arc]]) continue;
      spare[arcHead[arc]] = left;
      heap.push(arcHead[arc], -left);
    }
  }
}
