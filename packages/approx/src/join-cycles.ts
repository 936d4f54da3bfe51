import { pairsFromSource } from "@biconnect/flow/kernel";
import type { Task } from "./task.js";

/** Each batch is this many times the size of the last. */
const GROWTH = 16;

/**
 * A network that 2-connects `nodes` to the root without an LP: the union of one cheapest cycle for each. They are
 * taken in growing batches, spread evenly over the list, and what earlier batches bought is free. If the run is
 * stopped, some nodes are missing.
 */
export async function joinCycles({ instance, control }: Task, nodes: readonly number[]): Promise<number[]> {
  const { graph, root, connectivity } = instance;
  const cost = graph.cost.slice();
  const met = new Uint8Array(graph.nodeCount);
  const edges = new Set<number>();
  for (let stride = nodes.length; stride > 0; stride = stride === 1 ? 0 : Math.ceil(stride / GROWTH)) {
    const batch = nodes.filter((node, index) => index % stride === 0 && !met[node]);
    if (batch.length === 0) continue;
    await control.pause();
    if (control.spend(50 * graph.edgeCount)) break;
    const pairs = pairsFromSource(graph, root, connectivity, cost.slice());
    for (const node of batch) {
      if (met[node]) continue;
      const cycle = pairs.paths(node).flat();
      for (const edge of cycle) {
        edges.add(edge);
        cost[edge] = 0;
        met[graph.source[edge]] = met[graph.target[edge]] = 1;
      }
      await control.pause();
      if (control.spend(20 * cycle.length)) break;
    }
  }
  return [...edges];
}
