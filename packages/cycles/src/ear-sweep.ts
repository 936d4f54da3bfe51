// This heuristic of ours lowers the density of a cycle through two terminals or more, by many ears at once. It never
// raises the density, and promises no gain. The graph must be connected.

import { type CompactGraph, treePath } from "@biconnect/graph/kernel";
import { type Cycle, lessDense, placesOn } from "./cycle.js";
import { EarCandidates } from "./ear-candidates.js";
import { type Ear, earBetween } from "./lemma-3-1.js";
import { voronoi } from "./voronoi.js";

const MOST_SWEEPS = 4;
/** A sweep that lowers the density by a smaller fraction is the last. */
const LEAST_GAIN = 0.002;
/** The fraction of an edge's cost that no discount removes, so that paths among terminals still prefer cheap edges. */
const LEAST_LENGTH = 0.02;

/** Lowers the density of a non-trivial cycle by the ears that a few shortest-path forests reveal. */
export function sweepEars(graph: CompactGraph, weight: Float64Array, start: Cycle): Cycle {
  let cycle = start;
  for (let round = 0; round < MOST_SWEEPS && cycle.density > 0 && cycle.density < Infinity; round++) {
    const before = cycle.density;
    cycle = sweep(graph, weight, cycle);
    if (cycle.density > before * (1 - LEAST_GAIN)) break;
  }
  return cycle;
}

/** Grows shortest paths out of the cycle. Each edge between the paths of two of its nodes completes an ear. */
function sweep(graph: CompactGraph, weight: Float64Array, cycle: Cycle): Cycle {
  const { source, target, cost } = graph;
  const place = placesOn(graph, cycle);
  const paths = voronoi(graph, weight, cycle.nodes, discounted(graph, weight, cycle.density));
  const { origin, pathCost, pathWeight } = paths;
  const candidates = new EarCandidates(graph, weight, cycle);
  for (let edge = 0; edge < graph.edgeCount; edge++) {
    const u = source[edge];
    const v = target[edge];
    if (origin[u] === origin[v]) continue;
    const from = Math.min(place[origin[u]], place[origin[v]]);
    const to = Math.max(place[origin[u]], place[origin[v]]);
    if (edge === cycle.edges[from] || edge === cycle.edges[to]) continue;
    candidates.add(edge, from, to, pathCost[u] + cost[edge] + pathCost[v], pathWeight[u] + pathWeight[v]);
  }
  const earThrough = (edge: number): Ear =>
    earBetween(place[origin[source[edge]]], place[origin[target[edge]]], [
      ...treePath(graph, paths, source[edge]),
      edge,
      ...treePath(graph, paths, target[edge]).reverse(),
    ]);
  return lessDense(cycle, candidates.best(earThrough));
}

/** Edge lengths that draw paths towards terminals, each unit of weight being worth `price`. */
function discounted({ source, target, cost }: CompactGraph, weight: Float64Array, price: number): Float64Array {
  const length = new Float64Array(cost.length);
  for (let edge = 0; edge < cost.length; edge++) {
    const worth = (price * (weight[source[edge]] + weight[target[edge]])) / 2;
    length[edge] = Math.max(cost[edge] - worth, LEAST_LENGTH * cost[edge]);
  }
  return length;
}
