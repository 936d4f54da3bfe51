import type { CompactGraph } from "../structures/compact.js";
import { DisjointSets } from "../structures/disjoint-sets.js";

/** For each node, a node that stands for its connected component. */
export function findComponents({ nodeCount, edgeCount, source, target }: CompactGraph): Int32Array {
  const sets = new DisjointSets(nodeCount);
  for (let edge = 0; edge < edgeCount; edge++) sets.union(source[edge], target[edge]);
  return new Int32Array(nodeCount).map((_, node) => sets.find(node));
}
