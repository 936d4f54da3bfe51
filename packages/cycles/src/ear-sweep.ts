import { type CompactGraph, treePath } from "@biconnect/graph/kernel";
import { type Cycle, densityOf, isNontrivial, lessDense, placesOn } from "./cycle.js";
import { closeEar, type Ear, earBetween, replaceArcs } from "./lemma-3-1.js";
import { voronoi } from "./voronoi.js";

const MOST_SWEEPS = 4;
/** A sweep that lowers the density by a smaller fraction is the last. */
const LEAST_GAIN = 0.002;
/** The fraction of an edge's cost that no discount removes, so that paths among terminals still prefer cheap edges. */
const LEAST_LENGTH = 0.02;

/** An ear that is known by its middle edge, and what it saves in place of its arc. */
interface Offer {
  readonly edge: number;
  readonly from: number;
  readonly gain: number;
}

/**
 * Lowers the density of a non-trivial cycle by Lemma 3.1, many ears at a time. Where a long cycle needs an ear at
 * every few nodes, one at a time would take quadratic time.
 */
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
  const costBefore = runningSums(cost, cycle.edges);
  const weightBefore = runningSums(weight, cycle.nodes);
  const offersTo: Offer[][] = cycle.nodes.map(() => []);
  const single = { edge: -1, density: cycle.density };
  for (let edge = 0; edge < graph.edgeCount; edge++) {
    const u = source[edge];
    const v = target[edge];
    if (origin[u] === origin[v]) continue;
    const from = Math.min(place[origin[u]], place[origin[v]]);
    const to = Math.max(place[origin[u]], place[origin[v]]);
    if (edge === cycle.edges[from] || edge === cycle.edges[to]) continue;
    const earCost = pathCost[u] + cost[edge] + pathCost[v];
    const earWeight = pathWeight[u] + pathWeight[v];
    const arcCost = costBefore[to] - costBefore[from];
    const gain = arcCost - earCost + cycle.density * (earWeight - (weightBefore[to] - weightBefore[from + 1]));
    if (gain > 0) offersTo[to].push({ edge, from, gain });
    const density = densityOf(earCost + arcCost, earWeight + weightBefore[to + 1] - weightBefore[from]);
    if (density < single.density) Object.assign(single, { edge, density });
  }

  const earThrough = (edge: number): Ear =>
    earBetween(place[origin[source[edge]]], place[origin[target[edge]]], [
      ...treePath(graph, paths, source[edge]),
      edge,
      ...treePath(graph, paths, target[edge]).reverse(),
    ]);
  let best = cycle;
  if (single.edge >= 0) best = lessDense(best, closeEar(graph, weight, cycle, earThrough(single.edge)));
  const ears = bestDisjointOffers(offersTo).map(earThrough);
  const replaced = ears.length > 0 ? replaceArcs(graph, weight, cycle, ears) : cycle;
  return isNontrivial(replaced, weight) ? lessDense(best, replaced) : best;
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

function runningSums(values: Float64Array, indices: number[]): Float64Array {
  const sums = new Float64Array(indices.length + 1);
  for (let i = 0; i < indices.length; i++) sums[i + 1] = sums[i] + values[indices[i]];
  return sums;
}

/** Weighted interval scheduling: the middle edges, in order, of the ears that gain most while their arcs share no node. */
function bestDisjointOffers(offersTo: Offer[][]): number[] {
  const gainBefore = new Float64Array(offersTo.length + 1);
  const taken = offersTo.map((offers, to) => {
    let best: Offer | undefined;
    gainBefore[to + 1] = gainBefore[to];
    for (const offer of offers) {
      if (gainBefore[offer.from] + offer.gain <= gainBefore[to + 1]) continue;
      gainBefore[to + 1] = gainBefore[offer.from] + offer.gain;
      best = offer;
    }
    return best;
  });
  const edges: number[] = [];
  for (let to = taken.length - 1; to > 0; to--) {
    const offer = taken[to];
    if (offer === undefined) continue;
    edges.push(offer.edge);
    to = offer.from;
  }
  return edges.reverse();
}
