/*
 * Held and Karp's bound on a tour of some points. Under the triangle inequality it also bounds every 2-edge-connected
 * network that has those points, whatever other points it passes: that is Goemans and Bertsimas's parsimonious property.
 *
 * A 1-tree is a spanning tree of all points but the first, with two links to the first. A tour is a 1-tree in which
 * every point has two links, so a toll on each point's links changes all tours alike, and the cheapest 1-tree under any
 * tolls gives a bound. Good tolls are sought among near links alone, and then priced among all pairs.
 */

import { buildGraph, type CompactGraph, MinHeap, pairKey, total } from "@biconnect/graph/kernel";
import type { Places } from "./places.js";

const NEAR_LINKS = 6;
const STEPS_PER_ROUND = 100;
const MOST_ROUNDS = 8;
/** Each round looks at all pairs once, and all rounds together at no more than this many. */
const MOST_PAIRS = 400_000_000;

/** The links of a 1-tree, each as its two ends. */
type OneTree = [number, number][];

/** A bound on the length of a network in which every two of `places` have two routes. It is 0 for very many places. */
export function tourBound(places: Places, isLate: () => boolean): number {
  const { count } = places;
  if (count < 3) return count === 2 ? 2 * places.distance(0, 1) : 0;
  const rounds = Math.min(MOST_ROUNDS, Math.floor(MOST_PAIRS / (count * count * 0.5)));
  if (rounds === 0) return 0;
  const near = places.nearest(NEAR_LINKS).flatMap((others, place): OneTree => others.map((other) => [place, other]));
  const links = new Map(near.map((link) => [pairKey(...link, count), link]));
  let tolls: Float64Array = new Float64Array(count);
  let best = 0;
  for (let round = 0; round < rounds && !isLate(); round++) {
    if (round > 0) tolls = improveTolls(toGraph(places, [...links.values()]), tolls, best / count / 10 / 1.6 ** round);
    const tree = treeOfAllPairs(places, tolls);
    best = Math.max(best, total(tree.map(([a, b]) => places.distance(a, b) + tolls[a] + tolls[b])) - 2 * total(tolls));
    for (const link of tree) links.set(pairKey(...link, count), link);
  }
  return best;
}

function toGraph(places: Places, links: OneTree): CompactGraph {
  const lengths = links.map(([a, b]) => places.distance(a, b));
  return buildGraph(
    places.count,
    links.map(([a]) => a),
    links.map(([, b]) => b),
    lengths,
  );
}

/** The cheapest 1-tree under `tolls`, by Prim's algorithm in quadratic time. */
function treeOfAllPairs(places: Places, tolls: Float64Array): OneTree {
  const price = (a: number, b: number): number => places.distance(a, b) + tolls[a] + tolls[b];
  const waiting = Array.from({ length: places.count - 1 }, (_, index) => index + 1);
  const tree = waiting
    .toSorted((a, b) => price(0, a) - price(0, b))
    .slice(0, 2)
    .map((place): [number, number] => [0, place]);
  const least = new Float64Array(places.count).fill(Infinity);
  const parent = new Int32Array(places.count);
  for (let joined = waiting.pop() as number; waiting.length > 0; waiting.pop()) {
    let next = 0;
    for (let index = 0; index < waiting.length; index++) {
      const place = waiting[index];
      const offer = price(joined, place);
      if (offer < least[place]) {
        least[place] = offer;
        parent[place] = joined;
      }
      if (least[place] < least[waiting[next]]) next = index;
    }
    joined = waiting[next];
    tree.push([parent[joined], joined]);
    waiting[next] = waiting[waiting.length - 1];
  }
  return tree;
}

/** Subgradient steps, which raise the toll of a point with more than two links, and lower that of a point with one. */
function improveTolls(graph: CompactGraph, start: Float64Array, step: number): Float64Array {
  const tolls = start.slice();
  const drift = new Float64Array(graph.nodeCount);
  let [best, highest] = [start, -Infinity];
  for (let count = 0; count < STEPS_PER_ROUND; count++) {
    const prices = graph.cost.map((cost, edge) => cost + tolls[graph.source[edge]] + tolls[graph.target[edge]]);
    const tree = treeOfGraph(graph, prices);
    const bound = total(prices, tree) - 2 * total(tolls);
    if (bound > highest) [best, highest] = [tolls.slice(), bound];
    const excess = new Int32Array(graph.nodeCount).fill(-2);
    for (const edge of tree) for (const end of [graph.source[edge], graph.target[edge]]) excess[end]++;
    for (let node = 0; node < tolls.length; node++) {
      drift[node] = 0.7 * drift[node] + excess[node];
      tolls[node] += step * drift[node];
    }
  }
  return best;
}

/** The edges of the cheapest 1-tree in a graph that has one. */
function treeOfGraph({ nodeCount, firstArc, arcHead, arcEdge }: CompactGraph, prices: Float64Array): number[] {
  const tree = [...arcEdge.subarray(0, firstArc[1])].sort((a, b) => prices[a] - prices[b]).slice(0, 2);
  const least = new Float64Array(nodeCount).fill(Infinity).fill(-Infinity, 0, 1);
  const parentEdge = new Int32Array(nodeCount);
  const heap = new MinHeap(nodeCount);
  for (heap.push(1, 0); heap.size > 0; ) {
    const node = heap.pop();
    least[node] = -Infinity;
    if (node !== 1) tree.push(parentEdge[node]);
    for (let arc = firstArc[node]; arc < firstArc[node + 1]; arc++) {
      const price = prices[arcEdge[arc]];
      if (price >= least[arcHead[arc]]) continue;
      least[arcHead[arc]] = price;
      parentEdge[arcHead[arc]] = arcEdge[arc];
      heap.push(arcHead[arc], price);
    }
  }
  return tree;
}
