import { longestWithin, MinHeap, otherEnd } from "@biconnect/graph/kernel";
import type { RingSpur } from "../model/ring-model.js";
import type { RingSet } from "./ring-set.js";

/**
 * The spurs that are worth trying for a site that has a choice: the cheapest to a ring with room or to the root, and
 * one that stops short, to which a ring would have to come. Each node keeps only its cheapest route, so a dearer one
 * within the limit may be missed.
 */
export function findSpurs(set: RingSet, site: number, random: () => number): RingSpur[] {
  const { streets, stops, maxWeight } = set.model;
  const { graph, root, length: lengths } = streets;
  const { start, weight, spurLimit } = stops[site];
  const limit = longestWithin(spurLimit);
  const ends = new Set([root, ...set.loops.flatMap((loop) => (loop.weight + weight <= maxWeight ? loop.nodes : []))]);
  const labels = new Map([[start, { price: 0, length: 0, edge: -1 }]]);
  const heap = new MinHeap(graph.nodeCount);
  const passed: number[] = [];
  heap.push(start, 0);
  while (heap.size > 0 && !ends.has(passed[passed.length - 1])) {
    const node = heap.pop();
    const here = labels.get(node) as { price: number; length: number };
    passed.push(node);
    for (let arc = graph.firstArc[node]; arc < graph.firstArc[node + 1]; arc++) {
      const edge = graph.arcEdge[arc];
      const [price, length] = [here.price + set.spurPrice(edge), here.length + lengths[edge]];
      if (length > limit || price >= (labels.get(graph.arcHead[arc])?.price ?? Infinity)) continue;
      labels.set(graph.arcHead[arc], { price, length, edge });
      heap.push(graph.arcHead[arc], price);
    }
  }
  set.work += 200 + graph.nodeCount / 8 + 5 * ends.size + 25 * labels.size;
  const spurTo = (joint: number): RingSpur => {
    const edges: number[] = [];
    for (let node = joint; node !== start; node = otherEnd(graph, edges[edges.length - 1], node)) {
      edges.push(labels.get(node)?.edge as number);
    }
    return { edges: edges.reverse(), joint };
  };
  return [passed[passed.length - 1], passed[Math.floor(random() * passed.length)]].map(spurTo);
}
