// The problem is to find a subgraph that is minimally 2-connected on its terminals: terminals that are 2-connected in
// the graph stay so, and some two do not once any further edge goes. Each of its cycles then holds two terminals or
// more (Chekuri and Korula, end of §3.2). Any graph will do. At worst it takes one pass over a block for each edge.

import { type CompactGraph, decompose, otherEnd } from "@biconnect/graph/kernel";
import { blocksWithTerminals, terminalsOf, type WeightedPart, weightedPart } from "./blocks.js";

/** The edges of such a subgraph, in ascending order. The costliest edges are the first to be deleted. */
export function minimalEdges(graph: CompactGraph, weight: Float64Array): number[] {
  return [...blocksWithTerminals(graph, weight, 2)]
    .flatMap((block) => Array.from(reduceBlock(block.graph, block.weight), (edge) => block.edges[edge]))
    .sort((a, b) => a - b);
}

/** Tries to delete edges in batches, which double after a success and halve after a failure. */
function reduceBlock(graph: CompactGraph, weight: Float64Array): Int32Array {
  const isNeeded = new Uint8Array(graph.edgeCount);
  const costliestFirst = Int32Array.from(graph.cost.keys()).sort((a, b) => graph.cost[b] - graph.cost[a]);
  let part = weightedPart(graph, weight, costliestFirst);
  for (let batch = 1; ; ) {
    markTerminalChains(part, isNeeded);
    const active = new Uint8Array(part.edges.length).fill(1);
    const tried: number[] = [];
    for (let edge = 0; edge < active.length && tried.length < batch; edge++) {
      if (isNeeded[part.edges[edge]]) continue;
      active[edge] = 0;
      tried.push(edge);
    }
    if (tried.length === 0) return part.edges;
    const kept = blockOfAllTerminals(part, active);
    if (kept) part = weightedPart(graph, weight, kept);
    else if (tried.length === 1) markChain(part, tried[0], isNeeded);
    batch = kept ? 2 * tried.length : Math.ceil(tried.length / 2);
  }
}

/** The edges of the block of `active` edges that holds every terminal, in the order of `part`, if there is one. */
function blockOfAllTerminals(part: WeightedPart, active: Uint8Array): Int32Array | undefined {
  const { source, target, nodeCount } = part.graph;
  const terminalCount = terminalsOf(part.weight).length;
  const seenIn = new Int32Array(nodeCount).fill(-1);
  const block = decompose(part.graph, active).blocks.find((edges, index) => {
    let count = 0;
    const visit = (node: number): void => {
      if (seenIn[node] !== index && part.weight[node] > 0) count++;
      seenIn[node] = index;
    };
    for (const edge of edges) {
      visit(source[edge]);
      visit(target[edge]);
    }
    return edges.length > 1 && count === terminalCount;
  });
  return block?.sort().map((edge) => part.edges[edge]);
}

/** A terminal with two edges needs both. */
function markTerminalChains(part: WeightedPart, isNeeded: Uint8Array): void {
  const { firstArc, arcEdge } = part.graph;
  for (const terminal of terminalsOf(part.weight)) {
    if (firstArc[terminal + 1] - firstArc[terminal] > 2) continue;
    for (let arc = firstArc[terminal]; arc < firstArc[terminal + 1]; arc++) markChain(part, arcEdge[arc], isNeeded);
  }
}

/** An edge that is needed is of no use without the rest of its path through nodes of degree 2. */
function markChain({ graph, edges }: WeightedPart, first: number, isNeeded: Uint8Array): void {
  const { firstArc, arcEdge } = graph;
  isNeeded[edges[first]] = 1;
  for (let node of [graph.source[first], graph.target[first]]) {
    for (let edge = first; firstArc[node + 1] - firstArc[node] === 2; node = otherEnd(graph, edge, node)) {
      edge ^= arcEdge[firstArc[node]] ^ arcEdge[firstArc[node] + 1];
      if (isNeeded[edges[edge]]) break;
      isNeeded[edges[edge]] = 1;
    }
  }
}
