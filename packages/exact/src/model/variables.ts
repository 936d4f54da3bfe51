import { type CompactGraph, DisjointSets } from "@biconnect/graph/kernel";

/**
 * The 0-1 variables: one for each edge and each node, except that a node of degree 2 is used exactly when both of
 * its edges are, so a whole chain shares one.
 */
export interface Variables {
  readonly count: number;
  readonly ofEdge: Int32Array;
  readonly ofNode: Int32Array;
  /** A node that each variable stands for, or -1 if it is an edge's alone. */
  readonly node: Int32Array;
}

/** Numbers the variables. The result depends on the graph alone, so rows carry over between questions about it. */
export function assignVariables({ nodeCount, edgeCount, firstArc, arcEdge }: CompactGraph): Variables {
  const chains = new DisjointSets(nodeCount + edgeCount);
  for (let node = 0; node < nodeCount; node++) {
    if (firstArc[node + 1] - firstArc[node] !== 2) continue;
    chains.union(node, nodeCount + arcEdge[firstArc[node]]);
    chains.union(node, nodeCount + arcEdge[firstArc[node] + 1]);
  }
  const number = new Int32Array(nodeCount + edgeCount).fill(-1);
  let count = 0;
  for (let item = 0; item < number.length; item++) {
    const chain = chains.find(item);
    if (number[chain] < 0) number[chain] = count++;
    number[item] = number[chain];
  }
  const node = new Int32Array(count).fill(-1);
  for (let item = 0; item < nodeCount; item++) node[number[item]] = item;
  return { count, ofNode: number.subarray(0, nodeCount), ofEdge: number.subarray(nodeCount), node };
}

/** Whether an LP value is neither 0 nor 1. */
export function isFractional(value: number): boolean {
  return Math.min(value, 1 - value) > 1e-6;
}
