/*
 * Suurballe and Tarjan, "A Quick Method for Finding Shortest Pairs of Disjoint Paths": all pairs from one source in
 * O(m log n). Costs are at least 0, and an edge of infinite cost is absent.
 */

import type { Connectivity } from "../problem/instance.js";
import { type CompactGraph, otherEnd } from "../structures/compact.js";
import { MinHeap } from "../structures/heap.js";
import { SplittingTree } from "../structures/splitting-tree.js";
import { UnitFlow } from "../structures/unit-flow.js";
import { dijkstra, type ShortestPathTree } from "./dijkstra.js";

/** The cheapest pair of disjoint paths from one source to each node. */
export interface PairTree {
  /** The cost of each node's pair: 0 at the source, and Infinity where there is none. */
  readonly cost: Float64Array;
  /**
   * The edges of two simple paths, in order from the source. Both are empty at the source and where there is no pair.
   */
  paths(node: number): [number[], number[]];
}

/** What the labelling leaves at each node. In the paper's letters these are d, p and q. */
interface Labels {
  /** What the pair costs beyond two shortest paths. */
  readonly excess: Float64Array;
  /** The edge outside the tree by which one path of the pair arrives. */
  readonly lastEdge: Int32Array;
  /** The node whose pair this one extends. */
  readonly cause: Int32Array;
}

/** The cheapest pair of disjoint paths from `source` to every node. */
export function pairsFromSource(
  graph: CompactGraph,
  source: number,
  connectivity: Connectivity,
  cost: Float64Array = graph.cost,
): PairTree {
  const tree = dijkstra(graph, [source], cost);
  const { excess, lastEdge, cause } = label(graph, source, connectivity, cost, tree);
  for (let node = 0; node < graph.nodeCount; node++) excess[node] += 2 * tree.distance[node];
  let flow: UnitFlow | undefined;
  const leavesTree = new Uint8Array(graph.nodeCount);
  return {
    cost: excess,
    paths(target: number): [number[], number[]] {
      if (target === source || excess[target] === Infinity) return [[], []];
      flow ??= new UnitFlow(graph);
      for (let node = target; node !== source; node = cause[node]) leavesTree[node] = 1;
      // The two walks may cross an edge of cost 0 both ways; as a flow, those crossings cancel.
      for (let walk = 0; walk < 2; walk++) {
        for (let node = target; node !== source; ) {
          const edge = leavesTree[node] ? lastEdge[node] : tree.parentEdge[node];
          leavesTree[node] = 0;
          flow.send(edge, node);
          node = otherEnd(graph, edge, node);
        }
      }
      for (let node = target; node !== source; node = cause[node]) leavesTree[node] = 0;
      const ends = (node: number): boolean => node === target;
      const pair: [number[], number[]] = [flow.takePath(source, ends), flow.takePath(source, ends)];
      flow.clear();
      return pair;
    },
  };
}

/**
 * Labels nodes in order of excess. Labelling a node takes it out of the shortest-path tree, and each edge is relaxed
 * when its ends first fall into different parts. Under vertex connectivity only the node's entrance is taken out, so
 * the node keeps its children.
 */
function label(
  graph: CompactGraph,
  source: number,
  connectivity: Connectivity,
  cost: Float64Array,
  { distance, parentEdge }: ShortestPathTree,
): Labels {
  const { nodeCount, firstArc, arcHead, arcEdge } = graph;
  const excess = new Float64Array(nodeCount).fill(Infinity);
  const lastEdge = new Int32Array(nodeCount);
  const cause = new Int32Array(nodeCount);
  const heap = new MinHeap(nodeCount);
  const tree = new SplittingTree(graph, source, parentEdge);
  const { part, next } = tree;

  const relax = (tail: number, head: number, edge: number, labelled: number): void => {
    const through = excess[labelled] + Math.max(distance[tail] + cost[edge] - distance[head], 0);
    if (through >= excess[head] || edge === parentEdge[head]) return;
    excess[head] = through;
    lastEdge[head] = edge;
    cause[head] = labelled;
    heap.push(head, through);
  };
  const cut = (parent: number, child: number, labelled: number): void => {
    const whole = part[child];
    if (part[parent] !== whole) return;
    const start = tree.cutAbove(child);
    let node = start;
    do {
      for (let arc = firstArc[node]; arc < firstArc[node + 1]; arc++) {
        if (part[arcHead[arc]] !== whole) continue;
        relax(node, arcHead[arc], arcEdge[arc], labelled);
        relax(arcHead[arc], node, arcEdge[arc], labelled);
      }
      node = next[node];
    } while (node !== start);
  };

  excess[source] = 0;
  heap.push(source, 0);
  while (heap.size > 0) {
    const node = heap.pop();
    if (node !== source) cut(otherEnd(graph, parentEdge[node], node), node, node);
    if (node !== source && connectivity === "vertex") continue;
    for (let arc = firstArc[node]; arc < firstArc[node + 1]; arc++) {
      if (parentEdge[arcHead[arc]] === arcEdge[arc]) cut(node, arcHead[arc], node);
    }
  }
  return { excess, lastEdge, cause };
}
