/*
 * Rounds a value per edge to a tree, for instances with a root in which every site may have any spur. Takahashi and
 * Matsuyama's heuristic joins the nearest site again and again, under costs that fall as the value rises. A minimum
 * spanning tree of the nodes that it took, less its dead ends, is then offered.
 */

import {
  DisjointSets,
  type Instance,
  isSite,
  MinHeap,
  otherEnd,
  type Run,
  total,
  withoutDeadEnds,
} from "@biconnect/graph/kernel";

/** Offers a tree that serves the required nodes and a weight of `quota`, if there is one. */
export function roundToTree(instance: Instance, x: Float64Array, quota: number, run: Run): void {
  const { graph, root } = instance;
  const { source, target, cost } = graph;
  const isTaken = takeNearestSites(
    instance,
    cost.map((value, edge) => value * (1.001 - Math.min(1, x[edge]))),
    quota,
  );
  const parts = new DisjointSets(graph.nodeCount);
  const spanning = [...cost.keys()]
    .filter((edge) => isTaken[source[edge]] && isTaken[target[edge]])
    .sort((a, b) => cost[a] - cost[b] || x[b] - x[a])
    .filter((edge) => parts.union(source[edge], target[edge]));
  run.spend(40 * graph.edgeCount);
  run.offer(withoutDeadEnds(graph, spanning, (node) => node === root || isSite(instance, node)));
}

/** 1 at the nodes of the tree. One search serves for all sites, since each new path only adds sources to it. */
function takeNearestSites(instance: Instance, cost: Float64Array, quota: number): Uint8Array {
  const { graph, root, weight, required } = instance;
  const { nodeCount, firstArc, arcHead, arcEdge } = graph;
  const isTaken = new Uint8Array(nodeCount);
  const distance = new Float64Array(nodeCount).fill(Infinity);
  const lastEdge = new Int32Array(nodeCount);
  const heap = new MinHeap(nodeCount);
  let [weightLeft, requiredLeft] = [quota, total(required)];
  const take = (node: number): void => {
    isTaken[node] = 1;
    weightLeft -= weight[node];
    requiredLeft -= required[node];
    distance[node] = 0;
    heap.push(node, 0);
  };
  for (take(root); heap.size > 0 && (weightLeft > 0 || requiredLeft > 0); ) {
    const node = heap.pop();
    if (required[node] || (weight[node] > 0 && weightLeft > 0)) {
      for (let at = node; !isTaken[at]; at = otherEnd(graph, lastEdge[at], at)) take(at);
    }
    for (let arc = firstArc[node]; arc < firstArc[node + 1]; arc++) {
      const through = distance[node] + cost[arcEdge[arc]];
      if (through >= distance[arcHead[arc]]) continue;
      distance[arcHead[arc]] = through;
      lastEdge[arcHead[arc]] = arcEdge[arc];
      heap.push(arcHead[arc], through);
    }
  }
  return isTaken;
}
