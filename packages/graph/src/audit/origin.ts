import { findComponents } from "../algorithms/components.js";
import type { Problem } from "../problem/problem.js";
import { buildGraph, type CompactGraph } from "../structures/compact.js";
import { Dependence } from "./dependence.js";

/** A network as it lies, and the node that a site must reach to be connected. */
export interface Anchored {
  /** It has the problem's numbers. With hubs, the origin is an added node that has an added edge to each. */
  readonly graph: CompactGraph;
  readonly origin: number;
}

/** With no hub the origin is the protected node `safe`, or where there is none, the middle of the network. */
export function anchor(problem: Problem, sites: ReadonlyMap<number, number>, safe: number | undefined): Anchored {
  const { hubs = [], instance } = problem;
  const { nodeCount, source, target } = problem.graph;
  const targets = target.map((node, edge) => (instance.forbidden?.[edge] ? source[edge] : node));
  const graph = buildGraph(nodeCount + 1, [...source, ...hubs.map(() => nodeCount)], [...targets, ...hubs], []);
  return { graph, origin: hubs.length > 0 ? nodeCount : (safe ?? findMiddle(graph, sites)) };
}

/** In the heaviest connected part, a node that every single failure leaves with the heavier side. */
function findMiddle(graph: CompactGraph, sites: ReadonlyMap<number, number>): number {
  const partOf = findComponents(graph);
  const weights = new Map<number, number>();
  for (const [site, weight] of sites) {
    const hasLink = graph.firstArc[site + 1] > graph.firstArc[site];
    if (hasLink) weights.set(partOf[site], (weights.get(partOf[site]) ?? 0) + weight);
  }
  // Where no site has a link, the added node is an origin that none reaches.
  if (weights.size === 0) return graph.nodeCount - 1;
  const [start, weight] = [...weights].reduce((heaviest, part) => (part[1] > heaviest[1] ? part : heaviest));
  const dependence = new Dependence(graph, start, sites);
  const nodes = dependence.branches.flatMap((branch) => branch.nodes);
  return nodes.findLast((node) => dependence.below(node).weight > weight / 2) ?? start;
}
