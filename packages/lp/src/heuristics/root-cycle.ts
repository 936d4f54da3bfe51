import { pairsFromSource } from "@biconnect/flow/kernel";
import type { RunControl } from "../paper/cut-program.js";
import type { DenseSubgraphProblem } from "../paper/lp-dens.js";

/**
 * The cheapest cycle through the root and the terminal whose own weight it serves at least cost; none if there is no
 * such terminal. It needs no LP, and its density is within a factor ℓ of the value of LP-dens.
 */
export function cheapestRootCycle(
  { graph, weight, root, connectivity }: DenseSubgraphProblem,
  control: RunControl,
): number[] {
  const pairs = pairsFromSource(graph, root, connectivity);
  control.spend(30 * graph.edgeCount);
  let best = -1;
  for (let node = 0; node < graph.nodeCount; node++) {
    if (weight[node] === 0 || pairs.cost[node] === Infinity) continue;
    if (best < 0 || pairs.cost[node] / weight[node] < pairs.cost[best] / weight[best]) best = node;
  }
  return best < 0 ? [] : pairs.paths(best).flat();
}
