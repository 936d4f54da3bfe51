import type { CompactGraph } from "@biconnect/graph/kernel";
import { weightedPart } from "./blocks.js";
import { type Cycle, isNontrivial, liftCycle } from "./cycle.js";
import { minimumDensityInBlock } from "./minimum-density.js";
import { safeSegments } from "./theorem-3-5.js";

/**
 * Theorem 1.3 in strongly polynomial time (§3.2), for a 2-connected graph with two terminals or more. A cycle of least
 * density is no denser than the graph. While it holds one terminal only, a safe segment of it goes, which loses no
 * terminal and so does not raise the graph's density. `onDelete` is told the edges of each such segment.
 */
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
