import { RULES } from "../rules/list.js";
import type { Renumbering } from "../rules/rule.js";
import { type CompactGraph, numbersBelow, subgraph } from "../structures/compact.js";
import type { Instance } from "./instance.js";

/** A renumbered part of an instance. `nodes` and `edges` give each one's number in the whole. */
export interface SubInstance {
  readonly instance: Instance;
  readonly nodes: Int32Array;
  readonly edges: Int32Array;
}

/** The same problem on `graph`, whose nodes and edges stand for those of `whole` as `numbers` says. */
export function renumber(whole: Instance, graph: CompactGraph, numbers: Renumbering): Instance {
  const { connectivity, objective } = whole;
  const weight = new Float64Array(graph.nodeCount);
  for (let node = 0; node < weight.length; node++) weight[node] = whole.weight[numbers.nodes[node]];
  const root = numbers.nodes.indexOf(whole.root);
  let part: Instance = { graph, weight, required: new Uint8Array(graph.nodeCount), root, connectivity, objective };
  for (const rule of RULES) part = rule.renumber?.(whole, part, numbers) ?? part;
  return part;
}

/**
 * The same problem on `edges` alone, which must touch the root and every required node. Under the prize objective
 * its scores are lower than those of the whole by the weight of the nodes left behind.
 */
export function restrict(instance: Instance, edges: ArrayLike<number>): SubInstance {
  const { graph, nodes, edges: kept } = subgraph(instance.graph, edges);
  const forEachEdge: Renumbering["forEachEdge"] = (visit) => {
    for (let edge = 0; edge < kept.length; edge++) visit(kept[edge], edge);
  };
  return { instance: renumber(instance, graph, { nodes, forEachEdge }), nodes, edges: kept };
}

/** An instance as a part of itself. */
export function asPart(instance: Instance): SubInstance {
  const { nodeCount, edgeCount } = instance.graph;
  return { instance, nodes: numbersBelow(nodeCount), edges: numbersBelow(edgeCount) };
}
