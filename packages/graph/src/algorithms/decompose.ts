/*
 * Finds the blocks, bridges and cut vertices of a multigraph in linear time, by Hopcroft and Tarjan's depth-first search.
 * The graph need not be connected.
 */

import type { CompactGraph } from "../structures/compact.js";

/** The blocks of a graph. A block of one edge is a bridge; self-loops belong to none. */
export interface Decomposition {
  /** The edges of each block, children before parents in the block tree. */
  readonly blocks: Int32Array[];
  /** The node of each block that is nearest to the start of the search: its parent cut vertex, or that start. */
  readonly top: number[];
  /** 1 at each cut vertex. */
  readonly isCut: Uint8Array;
  /** The number of connected components that have an edge. */
  readonly componentCount: number;
}

/**
 * The search uses no recursion. It begins at `start`, and ignores the edges at
 * which `active` is 0.
 */
export function decompose(graph: CompactGraph, active?: Uint8Array, start = 0): Decomposition {
  const { nodeCount, edgeCount, firstArc, arcHead, arcEdge } = graph;
  const order = new Int32Array(nodeCount);
  const low = new Int32Array(nodeCount);
  const treeEdge = new Int32Array(nodeCount).fill(-1);
  const nextArc = firstArc.slice(0, nodeCount);
  const path = new Int32Array(nodeCount);
  // Open edges stack up from the front; finished blocks fill in from the back.
  const store = new Int32Array(edgeCount);
  let open = 0;
  let finished = edgeCount;
  const blocks: Int32Array[] = [];
  const top: number[] = [];
  const isCut = new Uint8Array(nodeCount);
  let componentCount = 0;
  let clock = 0;
  for (let i = 0; i < nodeCount; i++) {
    const origin = (start + i) % nodeCount;
    if (order[origin] > 0) continue;
    order[origin] = low[origin] = ++clock;
    path[0] = origin;
    let branches = 0;
    for (let depth = 0; depth >= 0; ) {
      const node = path[depth];
      if (nextArc[node] < firstArc[node + 1]) {
        const head = arcHead[nextArc[node]];
        const edge = arcEdge[nextArc[node]++];
        if (edge === treeEdge[node] || active?.[edge] === 0 || order[head] > order[node]) continue;
        store[open++] = edge;
        if (order[head] > 0) low[node] = Math.min(low[node], order[head]);
        else {
          order[head] = low[head] = ++clock;
          treeEdge[head] = edge;
          path[++depth] = head;
        }
      } else if (--depth >= 0) {
        const parent = path[depth];
        low[parent] = Math.min(low[parent], low[node]);
        if (low[node] < order[parent]) continue;
        const end = finished;
        do store[--finished] = store[--open];
        while (store[finished] !== treeEdge[node]);
        blocks.push(store.subarray(finished, end));
        top.push(parent);
        if (depth > 0 || ++branches > 1) isCut[parent] = 1;
      }
    }
    if (branches > 0) componentCount++;
  }
  return { blocks, top, isCut, componentCount };
}
