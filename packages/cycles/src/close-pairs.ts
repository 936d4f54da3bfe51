import { DisjointPaths } from "@biconnect/flow/kernel";
import { type CompactGraph, MinHeap } from "@biconnect/graph/kernel";
import { terminalsOf } from "./blocks.js";
import { type Cycle, cycleOfPair, lessDense } from "./cycle.js";
import { voronoi } from "./voronoi.js";

/** Pairs are tried until their searches have scanned this many arcs per edge of the graph. */
const WORK_PER_EDGE = 2;

/**
 * A good non-trivial cycle to start from, in a 2-connected graph: the best of the cheapest cycles through those pairs
 * of neighbouring terminals that are closest for their weight.
 */
export function closePairCycle(graph: CompactGraph, weight: Float64Array): Cycle {
  const { origin, distance } = voronoi(graph, weight, terminalsOf(weight));
  const closeness = new Float64Array(graph.nodeCount);
  const partner = new Int32Array(graph.nodeCount).fill(-1);
  const queue = new MinHeap(graph.nodeCount);
  for (let edge = 0; edge < graph.edgeCount; edge++) {
    const u = graph.source[edge];
    const v = graph.target[edge];
    const a = Math.min(origin[u], origin[v]);
    const b = Math.max(origin[u], origin[v]);
    const ratio = (distance[u] + graph.cost[edge] + distance[v]) / (weight[a] + weight[b]);
    if (a === b || (partner[a] >= 0 && closeness[a] <= ratio)) continue;
    closeness[a] = ratio;
    partner[a] = b;
    queue.push(a, ratio);
  }
  const paths = new DisjointPaths(graph, "vertex");
  const nextCycle = (): Cycle => {
    const terminal = queue.pop();
    return cycleOfPair(graph, weight, paths.between(terminal, partner[terminal], 2));
  };
  let best = nextCycle();
  for (let work = paths.work; queue.size > 0 && work < WORK_PER_EDGE * graph.edgeCount; work += paths.work) {
    best = lessDense(best, nextCycle());
  }
  return best;
}
