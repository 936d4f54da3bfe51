// The problem is to find a simple cycle of least cost per weight, exactly, in any graph. §3.2 of Chekuri and Korula
// needs it, and refers to a directed minimum mean cycle, but that may use an edge both ways. So this is Newton's
// method. With λ the least density so far, give the edge uv the length c − λ(w(u) + w(v))/2. A cycle is then negative
// exactly when it is less dense than λ, and the shortest even subgraph holds such a cycle if there is one. All
// arithmetic is on whole numbers of any size, so no rounding can hide a cycle.

import { DisjointPaths } from "@biconnect/flow/kernel";
import { type CompactGraph, otherEnd } from "@biconnect/graph/kernel";
import { bestOverBlocks, terminalsOf } from "./blocks.js";
import { closePairCycle } from "./close-pairs.js";
import { type Cycle, cycleAlong, cycleOfPair } from "./cycle.js";
import { sweepEars } from "./ear-sweep.js";
import { shortestEvenSubgraph } from "./t-join.js";

/** The simple cycle of least density, which may hold one terminal only; undefined when no cycle holds any. */
export function findMinimumDensityCycle(graph: CompactGraph, weight: Float64Array): Cycle | undefined {
  return bestOverBlocks(graph, weight, 1, minimumDensityInBlock);
}

/** The simple cycle of least density in a 2-connected graph that has a terminal. */
export function minimumDensityInBlock(graph: CompactGraph, nodeWeight: Float64Array): Cycle {
  const cost = toWholeNumbers(graph.cost);
  const weight = toWholeNumbers(nodeWeight);
  const measure = (cycle: Cycle): { cycle: Cycle; cost: bigint; weight: bigint } => ({
    cycle,
    cost: cycle.edges.reduce((sum, edge) => sum + cost[edge], 0n),
    weight: cycle.nodes.reduce((sum, node) => sum + weight[node], 0n),
  });
  let best = measure(firstCycle(graph, nodeWeight));
  for (;;) {
    const last = best;
    const length = cost.map(
      (own, edge) => 2n * own * last.weight - last.cost * (weight[graph.source[edge]] + weight[graph.target[edge]]),
    );
    for (const edges of splitIntoCycles(graph, shortestEvenSubgraph(graph, length))) {
      const found = measure(cycleAlong(graph, nodeWeight, edges));
      if (found.cost * best.weight < best.cost * found.weight) best = found;
    }
    if (best === last) return best.cycle;
  }
}

/** Any cycle with a terminal would do, but a low density leaves few negative edges to match. */
function firstCycle(graph: CompactGraph, weight: Float64Array): Cycle {
  const [terminal, ...others] = terminalsOf(weight);
  if (others.length > 0) return sweepEars(graph, weight, closePairCycle(graph, weight));
  const neighbour = graph.arcHead[graph.firstArc[terminal]];
  return cycleOfPair(graph, weight, new DisjointPaths(graph, "vertex").between(terminal, neighbour, 2));
}

/** The values times one power of 2 that makes them all whole. Nothing is rounded. */
function toWholeNumbers(values: Float64Array): bigint[] {
  const scaled = Array.from(values, (value) => {
    let [whole, bytes] = [value, 0];
    for (; !Number.isInteger(whole); bytes++) whole *= 256;
    return { whole, bytes };
  });
  const most = scaled.reduce((most, { bytes }) => Math.max(most, bytes), 0);
  return scaled.map(({ whole, bytes }) => BigInt(whole) << BigInt(8 * (most - bytes)));
}

/** Walks along the marked edges, of which each node has an even number, and cuts off a cycle at each return. */
function* splitIntoCycles(graph: CompactGraph, marked: Uint8Array): Generator<number[]> {
  const { nodeCount, firstArc, arcEdge } = graph;
  const nextArc = firstArc.slice();
  const stepsTo = new Int32Array(nodeCount).fill(-1);
  const walk: number[] = [];
  for (let start = 0; start < nodeCount; start++) {
    for (let node = start; nextArc[node] < firstArc[node + 1]; ) {
      const edge = arcEdge[nextArc[node]++];
      if (!marked[edge]) continue;
      marked[edge] = 0;
      stepsTo[node] = walk.push(edge) - 1;
      node = otherEnd(graph, edge, node);
      if (stepsTo[node] < 0) continue;
      const cycle = walk.splice(stepsTo[node]);
      for (const step of cycle) stepsTo[graph.source[step]] = stepsTo[graph.target[step]] = -1;
      yield cycle;
    }
  }
}
