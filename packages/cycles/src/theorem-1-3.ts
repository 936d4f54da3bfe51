// The problem is to find a simple cycle through two terminals or more that is no denser than the graph. This is the
// strongly polynomial method of Chekuri and Korula, Theorem 1.3 and §3.2. The graph must be 2-connected and have two
// terminals or more.
//
// A cycle of least density is no denser than the graph. While it holds one terminal only, a safe segment of it is
// deleted, which loses no terminal and so does not raise the graph's density.

import type { CompactGraph } from "@biconnect/graph/kernel";
import { weightedPart } from "./blocks.js";
import { type Cycle, isNontrivial, liftCycle } from "./cycle.js";
import { minimumDensityInBlock } from "./minimum-density.js";
import { safeSegments } from "./theorem-3-5.js";

/** Gives the cycle of Theorem 1.3. `onDelete` is told the edges of each segment that is deleted. */
export function deleteSafeSegments(
  graph: CompactGraph,
  weight: Float64Array,
  onDelete?: (edges: number[]) => void,
): Cycle {
  let kept = Int32Array.from(graph.source.keys());
  for (;;) {
    const part = weightedPart(graph, weight, kept);
    const cycle = minimumDensityInBlock(part.graph, part.weight);
    if (isNontrivial(cycle, part.weight)) return liftCycle(part, cycle);
    const [terminal] = cycle.nodes.filter((node) => part.weight[node] > 0);
    const [segment] = safeSegments(part.graph, part.weight, cycle, terminal);
    onDelete?.(segment.map((edge) => part.edges[edge]));
    const deleted = new Set(segment);
    kept = kept.filter((_, edge) => !deleted.has(edge));
  }
}
