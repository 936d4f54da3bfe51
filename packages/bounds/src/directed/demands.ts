import { type CompactGraph, longestWithin, MinHeap } from "@biconnect/graph/kernel";
import type { ScaledInstance } from "../scaled-instance.js";

/**
 * A path that an oriented network must have if it serves a site.
 *
 * Every connected network can be oriented so that the root reaches all of it, and each node with two routes also
 * reaches the root: give each part without a bridge a strong orientation (Robbins), and lead the bridges outwards.
 */
export interface Demand {
  /** The site's number in the scaled instance. */
  readonly site: number;
  /** False for a path from the root to the site. True for a path back to the root from one of `nodes`. */
  readonly isReturn: boolean;
  /** The site's own node comes first. A return also lists the other nodes at which the site's spur could end. */
  readonly nodes: number[];
}

/** A site whose spur could end at more nodes than this asks for no return, which only weakens the bound. */
const MOST_SPUR_ENDS = 500;

/** A demand for a path to each site. */
export function findOutwardDemands({ sites }: ScaledInstance): Demand[] {
  return Array.from(sites, (node, site) => ({ site, isReturn: false, nodes: [node] }));
}

/** A demand for a return from each site whose spur cannot reach the root. With no root there are none. */
export function findReturnDemands({ instance: { graph, root, rules }, sites }: ScaledInstance): Demand[] {
  if (root < 0) return [];
  const nodesWithin = rules?.maxSpur && createBallFinder(graph, rules.length);
  return Array.from(sites).flatMap((node, site) => {
    const limit = rules?.maxSpur?.[node] ?? -1;
    if (limit === Infinity) return [];
    // The limit is widened twice, since the verifier adds up the same lengths in the opposite order.
    const nodes = nodesWithin && limit >= 0 ? nodesWithin(node, longestWithin(limit) * (1 + 1e-9)) : [node];
    return nodes.length > MOST_SPUR_ENDS || nodes.includes(root) ? [] : [{ site, isReturn: true, nodes }];
  });
}

/** A function that lists the nodes within a radius of one. It stops when it has more than `MOST_SPUR_ENDS`. */
function createBallFinder(graph: CompactGraph, length: Float64Array): (centre: number, radius: number) => number[] {
  const { nodeCount, firstArc, arcHead, arcEdge } = graph;
  const heap = new MinHeap(nodeCount);
  const lastCentre = new Int32Array(nodeCount).fill(-1);
  return (centre, radius) => {
    const nodes: number[] = [];
    heap.push(centre, 0);
    while (heap.size > 0 && nodes.length <= MOST_SPUR_ENDS) {
      const distance = heap.minKey;
      const node = heap.pop();
      nodes.push(node);
      lastCentre[node] = centre;
      for (let arc = firstArc[node]; arc < firstArc[node + 1]; arc++) {
        const through = distance + length[arcEdge[arc]];
        if (through <= radius && lastCentre[arcHead[arc]] !== centre) heap.push(arcHead[arc], through);
      }
    }
    heap.clear();
    return nodes;
  };
}
