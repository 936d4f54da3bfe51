import type { PathSet } from "@biconnect/flow/kernel";
import { type CompactGraph, otherEnd, type Subgraph, total } from "@biconnect/graph/kernel";

/** A simple cycle: `edges[i]` joins `nodes[i]` to the next node, and the last edge leads back to `nodes[0]`. */
export interface Cycle {
  nodes: number[];
  edges: number[];
  cost: number;
  weight: number;
  /** Cost over weight; Infinity at weight 0. */
  density: number;
}

/**
 * Finds a simple cycle through two terminals (nodes of positive weight) or more, or undefined when there is none.
 * When the graph is 2-connected, the cycle is no denser than the graph. It changes neither argument.
 */
export type CycleFinder = (graph: CompactGraph, weight: Float64Array) => Cycle | undefined;

/** Cost over weight. What has no weight is infinitely dense, even when it is free. */
export function densityOf(cost: number, weight: number): number {
  return weight > 0 ? cost / weight : Infinity;
}

/** The cycle made of `edges`, which are in order around it, starting from either end of the first. */
export function cycleAlong(graph: CompactGraph, nodeWeight: Float64Array, edges: number[]): Cycle {
  const first = graph.source[edges[0]];
  const isShared = first === graph.source[edges[1]] || first === graph.target[edges[1]];
  const nodes = [isShared ? graph.target[edges[0]] : first];
  for (let i = 0; i < edges.length - 1; i++) nodes.push(otherEnd(graph, edges[i], nodes[i]));
  const cost = total(graph.cost, edges);
  const weight = total(nodeWeight, nodes);
  return { nodes, edges, cost, weight, density: densityOf(cost, weight) };
}

/** The cycle that two disjoint paths between the same two nodes make. */
export function cycleOfPair(graph: CompactGraph, weight: Float64Array, pair: PathSet | undefined): Cycle {
  return cycleAlong(graph, weight, joinPair(pair));
}

/** The walk in along the first of two paths from one node, and out along the second. */
export function joinPair(pair: PathSet | undefined): number[] {
  if (pair === undefined) throw new Error("A graph taken to be 2-connected lacks two disjoint paths.");
  return pair.paths[0].toReversed().concat(pair.paths[1]);
}

/** A cycle of `part`, in the numbers of the whole graph. */
export function liftCycle(part: Subgraph, cycle: Cycle): Cycle {
  return {
    ...cycle,
    nodes: cycle.nodes.map((node) => part.nodes[node]),
    edges: cycle.edges.map((edge) => part.edges[edge]),
  };
}

/** Whether the cycle holds two terminals or more. */
export function isNontrivial(cycle: Cycle, weight: Float64Array): boolean {
  return cycle.nodes.filter((node) => weight[node] > 0).length >= 2;
}

/** The less dense of two cycles; `a` when they tie. */
export function lessDense<A extends Cycle | undefined>(a: A, b: Cycle | undefined): A | Cycle {
  return b !== undefined && (a === undefined || b.density < a.density) ? b : a;
}

/** The place of each node of the graph on `cycle`; -1 off it. */
export function placesOn(graph: CompactGraph, cycle: Cycle): Int32Array {
  const place = new Int32Array(graph.nodeCount).fill(-1);
  for (let i = 0; i < cycle.nodes.length; i++) place[cycle.nodes[i]] = i;
  return place;
}
