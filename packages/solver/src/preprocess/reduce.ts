import { findSpurEdges } from "@biconnect/bounds/kernel";
import {
  allEdges,
  buildGraph,
  type CompactGraph,
  findChains,
  findRegions,
  holdsUnder,
  type Instance,
  renumber,
  restrict,
  total,
} from "@biconnect/graph/kernel";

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
 * Keeps only the edges `useful`, contracts the chains of nodes that count for nothing, and keeps the two cheapest of
 * parallel edges, as far as the rules allow. Contracting fractional costs widens a budget by a few units in the last place: bounds stay true, but a
 * lifted network may be that much too dear. Without `contract`, every lifted network is valid.
 */
export function reduce(whole: Instance, useful: readonly number[], contract = true): Reduction {
  const part = restrict(whole, useful);
  const { graph, first, members } = contractChains(part.instance, contract && holdsUnder(whole, "chains-contract"));
  const contracted = renumber(part.instance, graph, {
    nodes: part.nodes.map((_, node) => node),
    forEachEdge(visit: (member: number, path: number) => void): void {
      for (let path = 0; path < graph.edgeCount; path++) {
        for (let at = first[path]; at < first[path + 1]; at++) visit(members[at], path);
      }
    },
  });
  const { cheapest, second } = rankParallelEdges(graph, holdsUnder(whole, "two-parallel-edges"));
  const kept = indicesWhere(cheapest.map((best, edge) => Number(edge === best || edge === second[best])));
  const reduced = restrict(contracted, kept);
  const nodes = reduced.nodes.map((node) => part.nodes[node]);

  let { objective } = whole;
  const rounded = members.length > graph.edgeCount && !part.instance.graph.cost.every(Number.isSafeInteger);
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
        for (let at = first[path]; at < first[path + 1]; at++) lifted.push(part.edges[members[at]]);
      }
      return lifted;
    },
    project(edges: ArrayLike<number>): number[] {
      const given = new Set(Array.from(edges));
      const chosen = new Uint8Array(graph.edgeCount);
      for (let path = 0; path < graph.edgeCount; path++) {
        if (!members.slice(first[path], first[path + 1]).every((edge) => given.has(part.edges[edge]))) continue;
        const best = cheapest[path];
        chosen[chosen[best] ? second[best] : best] = 1;
      }
      const active = new Uint8Array(kept.length).map((_, edge) => chosen[kept[edge]]);
      if (!holdsUnder(whole, "answers-are-survivable")) return indicesWhere(active);
      // Under design rules a valid network may have loose ends, which algorithms for survivable networks do not expect.
      return [...(findRegions(reduced.instance, active)[0]?.edges ?? [])];
    },
  };
}

/** The reduction that a method works on. An unassisted algorithm keeps every region and every chain. */
export function reduceFor(
  method: { isAssisted: boolean },
  whole: Instance,
  useful: number[],
  contract = true,
): Reduction {
  return method.isAssisted ? reduce(whole, useful, contract) : reduce(whole, allEdges(whole), false);
}

function indicesWhere(flags: ArrayLike<number>): number[] {
  const indices: number[] = [];
  for (let index = 0; index < flags.length; index++) if (flags[index]) indices.push(index);
  return indices;
}

/** The nodes that must stay because a spur of limited length may have to end there. */
function findSpurEnds(instance: Instance): Set<number> {
  const { graph, rules } = instance;
  if (!rules?.maxSpur || holdsUnder(instance, "spurs-end-at-junctions")) return new Set();
  const limits = rules.maxSpur.map((limit) => (limit < Infinity ? limit : -1));
  const edges = findSpurEdges(graph, rules.length, limits, limits.keys());
  return new Set(edges.flatMap((edge) => [graph.source[edge], graph.target[edge]]));
}

function contractChains(instance: Instance, contract: boolean): Contraction {
  const { graph, weight, required, root } = instance;
  const spurEnds = findSpurEnds(instance);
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
  const counts = (node: number): boolean =>
    !contract || weight[node] > 0 || required[node] === 1 || node === root || spurEnds.has(node);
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

/**
 * For each edge, the cheapest with the same ends; and for each such cheapest edge, the next cheapest or -1. Unless
 * parallel edges are `interchangeable`, each edge is its own cheapest.
 */
function rankParallelEdges(
  graph: CompactGraph,
  interchangeable: boolean,
): { cheapest: Int32Array; second: Int32Array } {
  const { nodeCount, edgeCount, firstArc, arcHead, arcEdge, cost } = graph;
  const cheapest = new Int32Array(edgeCount);
  const second = new Int32Array(edgeCount).fill(-1);
  if (!interchangeable) return { cheapest: cheapest.map((_, edge) => edge), second };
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
