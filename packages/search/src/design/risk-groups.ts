/**
 * Risk groups in the search: how a node is made to survive the failure of each. A node that has two routes
 * can only be cut off by a group that has a link on both. It gets a detour around each such group.
 */
import type { CheapestRoutes } from "../moves/cheapest-route.js";
import type { ServedNetwork } from "./served-network.js";

/** Builds a detour from `node` around each group that is on both of its routes `pair`. The node must be protectable. */
export function buildDetours(served: ServedNetwork, routes: CheapestRoutes, node: number, pair: number[][]): void {
  const { groupsOf, rules, instance } = served.design;
  if (!rules.risk) return;
  const [first, second] = pair.map((route) => new Set(route.flatMap((edge) => groupsOf[edge])));
  for (const group of first) {
    if (!second.has(group)) continue;
    served.network.build(
      routes.find(node, (end) => end === instance.root, { lengthPrice: 0, withoutGroup: group }) ?? [],
    );
  }
}
