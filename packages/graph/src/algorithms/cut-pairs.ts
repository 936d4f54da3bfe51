import { type CompactGraph, otherEnd } from "../structures/compact.js";
import type { ShortestPathTree } from "./dijkstra.js";
import { createRandom } from "./random.js";

/**
 * Labels the edges so that two which cut the graph together get the same label, and others almost never do (Pritchard
 * and Thurimella's sampling of the cycle space). Each edge outside `tree` draws a label, and adds it along its cycle by
 * exclusive or. An edge of infinite cost is absent.
 */
export function labelCutPairs(graph: CompactGraph, { parentEdge }: ShortestPathTree, cost: Float64Array): Int32Array {
  const { nodeCount, edgeCount, source, target } = graph;
  const random = createRandom(0);
  const labels = new Int32Array(edgeCount);
  const sums = new Int32Array(nodeCount);
  for (let edge = 0; edge < edgeCount; edge++) {
    if (cost[edge] === Infinity || parentEdge[source[edge]] === edge || parentEdge[target[edge]] === edge) continue;
    labels[edge] = random() * 2 ** 32;
    sums[source[edge]] ^= labels[edge];
    sums[target[edge]] ^= labels[edge];
  }
  const parentOf = (node: number): number => otherEnd(graph, parentEdge[node], node);
  const childCount = new Int32Array(nodeCount);
  for (let node = 0; node < nodeCount; node++) if (parentEdge[node] >= 0) childCount[parentOf(node)]++;
  const ready = [...childCount.keys()].filter((node) => childCount[node] === 0);
  for (const node of ready) {
    if (parentEdge[node] < 0) continue;
    labels[parentEdge[node]] = sums[node];
    sums[parentOf(node)] ^= sums[node];
    if (--childCount[parentOf(node)] === 0) ready.push(parentOf(node));
  }
  return labels;
}
