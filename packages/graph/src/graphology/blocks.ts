import type { AbstractGraph } from "graphology-types";
import { type Decomposition, decompose } from "../algorithms/decompose.js";
import { subgraph } from "../structures/compact.js";
import { type KeyedGraph, toCompact } from "./adapter.js";

/** A maximal connected subgraph with no cut vertex. A block of one edge is a bridge. */
export interface Block {
  nodes: string[];
  edges: string[];
}

function analyse(graph: AbstractGraph): KeyedGraph & Decomposition {
  const keyed = toCompact(graph, () => 0);
  return { ...keyed, ...decompose(keyed.graph) };
}

/** The blocks of a graph, the one with most nodes first. Self-loops and isolated nodes belong to none. */
export function blocks(graph: AbstractGraph): Block[] {
  const found = analyse(graph);
  return found.blocks
    .map((edges) => ({
      nodes: Array.from(subgraph(found.graph, edges).nodes.sort(), (node) => found.nodeKeys[node]),
      edges: Array.from(edges.sort(), (edge) => found.edgeKeys[edge]),
    }))
    .sort((a, b) => b.nodes.length - a.nodes.length);
}

/** The nodes whose removal splits their component. */
export function cutVertices(graph: AbstractGraph): string[] {
  const { nodeKeys, isCut } = analyse(graph);
  return nodeKeys.filter((_, node) => isCut[node]);
}

/** The edges whose removal splits their component. An edge with a parallel one is no bridge. */
export function bridges(graph: AbstractGraph): string[] {
  const found = analyse(graph);
  const edges = found.blocks.filter((block) => block.length === 1).map((block) => block[0]);
  return edges.sort((a, b) => a - b).map((edge) => found.edgeKeys[edge]);
}
