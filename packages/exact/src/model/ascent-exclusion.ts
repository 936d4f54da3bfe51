import { usefulEdges } from "@biconnect/bounds/kernel";
import { buildGraph } from "@biconnect/graph/kernel";
import type { Model } from "./model.js";
import { edgeUse, forEachUse } from "./variables.js";

/**
 * Rules out, for the whole tree, the edges that a directed dual ascent shows a better network can do without. The
 * ascent is far quicker than the LP, and for Steiner trees nearly as strong.
 */
export async function excludeByAscent({ instance, variables, global, thresholds, run }: Model): Promise<void> {
  const { nodeCount, source, target, cost } = instance.graph;
  const isOpen = edgeUse(instance.graph, variables, global.upper);
  // The ascent does not see an edge that has become a self-loop.
  const ends = target.map((node, edge) => (isOpen[edge] ? node : source[edge]));
  const graph = buildGraph(nodeCount, source, ends, cost);
  const isUseful = await usefulEdges({ ...instance, graph }, thresholds.cutoff, run);
  forEachUse(instance.graph, variables, (edge, variable) => {
    if (!isUseful[edge]) global.fix(variable, 0);
  });
}
