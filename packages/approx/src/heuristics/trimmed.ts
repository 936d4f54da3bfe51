import { checkNetwork, type Instance, type Network, subgraph, trim } from "@biconnect/graph/kernel";
import type { RunControl } from "@biconnect/lp/kernel";

/** Trimming is not interrupted, so a network with more ears than this is left as it is. */
const MOST_EARS_TO_TRIM = 2000;

/** The network of `edges` without spare edges and terminals, or undefined if they are no answer. */
export function trimmed(instance: Instance, edges: ArrayLike<number>, control: RunControl): Network | undefined {
  const { network, faults } = checkNetwork(instance, edges);
  if (faults.length > 0) return undefined;
  const ears = edges.length - subgraph(instance.graph, edges).nodes.length + 1;
  if (ears > MOST_EARS_TO_TRIM) return network;
  control.spend(100 * edges.length + 3000 * ears);
  return trim(instance, network);
}
