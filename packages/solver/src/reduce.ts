import { findChains } from "@biconnect/approx/kernel";
import { buildGraph, type CompactGraph, type Instance, type Region, restrict, total } from "@biconnect/graph/kernel";

/** A smaller instance with the same optimum. */
export interface Reduction {
  readonly instance: Instance;
  /** What to add to a score or a bound to get that of the whole: the prizes that no answer can win. */
  readonly offset: number;
  /** Each node's number in the whole. */
  readonly nodes: Int32Array;
  /** The edges of the whole that these edges stand for. */
  lift(edges: ArrayLike<number>): number[];
  /** Turns a valid network of the whole into one of the reduced instance that is no worse. */
  project(edges: ArrayLike<number>): number[];
}

/** Paths of a graph that have become single edges. Path i is `members[first[i]]` up to `members[first[i + 1]]`. */
interface Contraction {
  readonly graph: CompactGraph;
  readonly first: number[];
  readonly members: number[];
}

/** Covers the rounding of each contracted cost, by which a network at the very edge of a budget could be lost. */
const BUDGET_ALLOWANCE = 1 + 16 * Number.EPSILON;

/**
 * Keeps only `regions`, contracts the chains of nodes that count for nothing, and keeps the two cheapest of parallel
 * edges. Contracting fractional costs widens a budget by a few units in the last place: bounds stay true, but a
 * lifted network may be that much too dear. Without `contract`, every lifted network is valid.
 */
export function reduce(whole: Instance, regions: readonly Region[], contract = true): Reduction {
  const viable = new Uint8Array(whole.graph.edgeCount);
  for (const region of regions) for (const edge of region.edges) viable[edge] = 1;
  const inRegions = restrict(whole, indicesWhere(viable));
  const { graph, first, members } = contractChains(inRegions.instance, contract);
  const { cheapest, second } = rankParallelEdges(graph);
  const kept = indicesWhere(cheapest.map((best, edge) => Number(edge === best || edge === second[best])));
  const reduced = restrict({ ...inRegions.instance, graph }, kept);
  const nodes = reduced.nodes.map((node) => inRegions.nodes[node]);

  let { objective } = whole;
  const rounded = members.length > graph.edgeCount && !inRegions.instance.graph.cost.every(Number.isSafeInteger);
  if (objective.kind === "budget" && rounded) objective = { ...objective, budget: objective.budget * BUDGET_ALLOWANCE };
  const lost = whole.weight.slice();
  for (const node of nodes) lost[node] = 0;

  return {
    instance: { ...reduced.instance, objective },
    offset: objective.kind === "prize" ? total(lost) : 0,
    nodes,
    lift(edges: ArrayLike<number>): number[] {
      const lifted: number[] = [];
      for (let i = 0; i < edges.length; i++) {
        const path = kept[edges[i]];
        for (let at = first[path]; at < first[path + 1]; at++) lifted.push(inRegions.edges[members[at]]);
      }
      return lifted;
    },
    project(edges: ArrayLike<number>): number[] {
      const given = new Set(Array.from(edges));
      const chosen = new Uint8Array(graph.edgeCount);
      for (let path = 0; path < graph.edgeCount; path++) {
        if (!given.has(inRegions.edges[members[first[path]]])) continue;
        const best = cheapest[path];
        chosen[chosen[best] ? second[best] : best] = 1;
      }
      return indicesWhere(new Uint8Array(kept.length).map((_, edge) => chosen[kept[edge]]));
    },
  };
}

function indicesWhere(flags: ArrayLike<number>): number[] {
  const indices: number[] = [];
  for (let index = 0; index < flags.length; index++) if (flags[index]) indices.push(index);
  return indices;
}

function contractChains({ graph, weight, required, root }: Instance, contract: boolean): Contraction {
  const sources: number[] = [];
  const targets: number[] = [];
  const costs: number[] = [];
  const first = [0];
  const members: number[] = [];
  const add = (from: number, to: number, edges: number[]): void => {
    sources.push(from);
    targets.push(to);
    costs.push(edges.length === 1 ? graph.cost[edges[0]] : total(graph.cost, edges));
    for (const edge of edges) members.push(edge);
    first.push(members.length);
  };
  const counts = (node: number): boolean => !contract || weight[node] > 0 || required[node] === 1 || node === root;
  for (const { from, to, edges, inner } of findChains(graph, counts)) {
    if (from !== to) add(from, to, edges);
    else {
      // A ring keeps a second node, since a self-loop would be ignored.
      add(from, inner[0], edges.slice(0, 1));
      add(inner[0], to, edges.slice(1));
    }
  }
  return { graph: buildGraph(graph.nodeCount, sources, targets, costs), first, members };
}

/** For each edge, the cheapest with the same ends; and for each such cheapest edge, the next cheapest or -1. */
function rankParallelEdges(graph: CompactGraph): { cheapest: Int32Array; second: Int32Array } {
  const { nodeCount, edgeCount, firstArc, arcHead, arcEdge, cost } = graph;
  const cheapest = new Int32Array(edgeCount);
  const second = new Int32Array(edgeCount).fill(-1);
  const bestTo = new Int32Array(nodeCount);
  for (let node = 0; node < nodeCount; node++) {
    const [begin, end] = [firstArc[node], firstArc[node + 1]];
    for (let arc = end - 1; arc >= begin; arc--) bestTo[arcHead[arc]] = arcEdge[arc];
    for (let arc = begin; arc < end; arc++) {
      if (cost[arcEdge[arc]] < cost[bestTo[arcHead[arc]]]) bestTo[arcHead[arc]] = arcEdge[arc];
    }
    for (let arc = begin; arc < end; arc++) {
      const edge = arcEdge[arc];
      const best = bestTo[arcHead[arc]];
      cheapest[edge] = best;
      if (edge !== best && (second[best] < 0 || cost[edge] < cost[second[best]])) second[best] = edge;
    }
  }
  return { cheapest, second };
}
