import { type CompactGraph, decompose, type Subgraph, subgraph } from "@biconnect/graph/kernel";
import { type Cycle, lessDense, liftCycle } from "./cycle.js";

/** A renumbered part of a graph, with the weights of its own nodes. */
export interface WeightedPart extends Subgraph {
  readonly weight: Float64Array;
}

/** The part of a graph that `edges` make. */
export function weightedPart(graph: CompactGraph, weight: Float64Array, edges: ArrayLike<number>): WeightedPart {
  const part = subgraph(graph, edges);
  const own = new Float64Array(part.nodes.length);
  for (let node = 0; node < own.length; node++) own[node] = weight[part.nodes[node]];
  return { ...part, weight: own };
}

/** The nodes of positive weight, in ascending order. */
export function terminalsOf(weight: Float64Array): number[] {
  const terminals: number[] = [];
  for (let node = 0; node < weight.length; node++) if (weight[node] > 0) terminals.push(node);
  return terminals;
}

/** The blocks, bridges aside, that hold at least `fewest` terminals. */
export function* blocksWithTerminals(
  graph: CompactGraph,
  weight: Float64Array,
  fewest: number,
): Generator<WeightedPart> {
  for (const edges of decompose(graph).blocks) {
    if (edges.length < 2) continue;
    const block = weightedPart(graph, weight, edges);
    if (terminalsOf(block.weight).length >= fewest) yield block;
  }
}

/** The least dense of the cycles that `find` gives in those blocks. Every cycle lies within one block. */
export function bestOverBlocks(
  graph: CompactGraph,
  weight: Float64Array,
  fewest: number,
  find: (block: CompactGraph, weight: Float64Array) => Cycle,
): Cycle | undefined {
  let best: Cycle | undefined;
  for (const block of blocksWithTerminals(graph, weight, fewest)) {
    best = lessDense(best, liftCycle(block, find(block.graph, block.weight)));
  }
  return best;
}
