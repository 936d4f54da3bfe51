// Lemma 3.2 of Chekuri and Korula says that in a 2-connected graph, an earring is 2-connected once its cycle is
// contracted to one node.

import { buildGraph, type CompactGraph } from "@biconnect/graph/kernel";
import { type WeightedPart, weightedPart } from "./blocks.js";
import type { Earring } from "./earrings.js";

/** An earring together with `hub`, the node of weight 0 that stands for its cycle. */
export interface Contraction extends WeightedPart {
  readonly hub: number;
}

/**
 * Edges that become parallel stay distinct. All clasps but the hub keep their numbers, and are left without edges.
 */
export function contractCycle(
  graph: CompactGraph,
  weight: Float64Array,
  place: Int32Array,
  earring: Earring,
): Contraction {
  const part = weightedPart(graph, weight, earring.edges);
  const isClasp = (node: number): boolean => place[part.nodes[node]] >= 0;
  const hub = part.nodes.findIndex((node) => place[node] >= 0);
  const contract = (node: number): number => (isClasp(node) ? hub : node);
  const { nodeCount, source, target, cost } = part.graph;
  return {
    ...part,
    graph: buildGraph(nodeCount, source.map(contract), target.map(contract), cost),
    weight: part.weight.map((own, node) => (isClasp(node) ? 0 : own)),
    hub,
  };
}
