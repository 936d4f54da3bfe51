import type { CompactGraph, Instance } from "@biconnect/graph/kernel";
import { type RouteRules, readRouteRules } from "./route-rules.js";

/** The graph in which moves are made: a region, or a window on a large network. */
export interface SearchGraph {
  /** The arcs of each node are in order of reduced cost, so that a scan can stop at the first that is too dear. */
  readonly graph: CompactGraph;
  /**
   * What every edge at a site or pinned node costs in any case. Searches compare what is left, since a loose end must
   * pay its potential whichever way it is mended. That keeps them short where sites are dear to enter.
   */
  readonly potential: Float64Array;
  /** Each edge's cost less the potentials at its ends; never negative. */
  readonly reducedCost: Float64Array;
  /** The reduced cost of the edge that each arc runs along. */
  readonly arcCost: Float64Array;
  /** What a node adds by being served. It is 0 at pinned nodes, which count in `baseWeight`. */
  readonly weight: Float64Array;
  /** The weight that no move can lose. */
  readonly baseWeight: number;
  /** The weight of every node, pinned or not. */
  readonly fullWeight: Float64Array;
  /** 1 at each node that must stay in the network. */
  readonly pinned: Uint8Array;
  /** The nodes of positive `weight`. */
  readonly sites: Int32Array;
  /** The edges from this number on stand for the network outside a window, and are never removed. */
  readonly firstFrozen: number;
  readonly root: number;
  /** Whether nodes fail as well as edges. */
  readonly nodesFail: boolean;
  /** Present under design rules. */
  readonly rules: RouteRules | undefined;
}

/**
 * Sorts the arcs of `instance.graph` in place, so the graph must be the caller's own. Potentials suit only a network in
 * which every site has two edges.
 */
export function createSearchGraph(
  instance: Omit<Instance, "objective">,
  { firstFrozen = instance.graph.edgeCount, hasPotentials = true, rules = readRouteRules(instance) } = {},
): SearchGraph {
  const { graph, root } = instance;
  const pinned = instance.required.slice();
  if (root >= 0) pinned[root] = 1;
  const weight = instance.weight.slice();
  const sites: number[] = [];
  let baseWeight = 0;
  for (let node = 0; node < graph.nodeCount; node++) {
    if (pinned[node]) {
      baseWeight += weight[node];
      weight[node] = 0;
    } else if (weight[node] > 0) sites.push(node);
  }
  const potential = findPotentials(
    graph,
    (node) => hasPotentials && (pinned[node] === 1 || weight[node] > 0),
    firstFrozen,
  );
  const reducedCost = graph.cost.map((cost, edge) =>
    Math.max(cost - potential[graph.source[edge]] - potential[graph.target[edge]], 0),
  );
  return {
    graph,
    potential,
    reducedCost,
    arcCost: sortArcs(graph, reducedCost),
    weight,
    baseWeight,
    fullWeight: instance.weight,
    pinned,
    sites: new Int32Array(sites),
    firstFrozen,
    root,
    nodesFail: instance.connectivity === "vertex",
    rules,
  };
}

/** Finds potentials by dual ascent: each node takes half of what its edges have left, and in a second pass all of it. */
function findPotentials(
  graph: CompactGraph,
  hasPotential: (node: number) => boolean,
  firstFrozen: number,
): Float64Array {
  const { nodeCount, firstArc, arcHead, arcEdge, cost } = graph;
  const potential = new Float64Array(nodeCount);
  for (const isFirstPass of [true, false]) {
    for (let node = 0; node < nodeCount; node++) {
      if (!hasPotential(node)) continue;
      let least = Infinity;
      for (let arc = firstArc[node]; arc < firstArc[node + 1]; arc++) {
        if (arcEdge[arc] >= firstFrozen) continue;
        least = Math.min(least, isFirstPass ? cost[arcEdge[arc]] / 2 : cost[arcEdge[arc]] - potential[arcHead[arc]]);
      }
      if (least < Infinity) potential[node] = least;
    }
  }
  return potential;
}

const LONGEST_INSERTION_SORT = 24;

function sortArcs(
  { nodeCount, firstArc, arcHead, arcEdge, source, target }: CompactGraph,
  cost: Float64Array,
): Float64Array {
  const arcCost = new Float64Array(arcEdge.length);
  for (let node = 0; node < nodeCount; node++) {
    const first = firstArc[node];
    const end = firstArc[node + 1];
    if (end - first > LONGEST_INSERTION_SORT) arcEdge.subarray(first, end).sort((a, b) => cost[a] - cost[b]);
    for (let arc = first + 1; arc < end; arc++) {
      const edge = arcEdge[arc];
      let at = arc;
      for (; at > first && cost[arcEdge[at - 1]] > cost[edge]; at--) arcEdge[at] = arcEdge[at - 1];
      arcEdge[at] = edge;
    }
    for (let arc = first; arc < end; arc++) {
      arcHead[arc] = source[arcEdge[arc]] ^ target[arcEdge[arc]] ^ node;
      arcCost[arc] = cost[arcEdge[arc]];
    }
  }
  return arcCost;
}
