/**
 * Risk groups in the search: which nodes survive the failure of each, and how a node is made to. A node that has two
 * routes can only be cut off by a group that has a link on both. It gets a detour around each such group.
 */
import type { Rules } from "@biconnect/graph/kernel";
import type { RouteSearch } from "../design/cheapest-route.js";
import type { Segments } from "../design/segments.js";
import type { ServedNetwork } from "../design/served-network.js";

/** The groups of each edge. Edges with the same groups share one list, so that lists can be compared by identity. */
export function listGroups(edgeCount: number, { risk }: Rules): number[][] {
  const groupsOf = new Array<number[]>(edgeCount).fill([]);
  risk?.groups.forEach((edges, group) => {
    const extended = new Map<number[], number[]>();
    for (const edge of edges) {
      const list = extended.get(groupsOf[edge]) ?? [...groupsOf[edge], group];
      extended.set(groupsOf[edge], list);
      groupsOf[edge] = list;
    }
  });
  return groupsOf;
}

/** Takes the mark from each node that the failure of some group cuts off from the root. */
export function keepRiskSafe(segments: Segments, isProtected: Uint8Array): void {
  const { graph, root, active, groups } = segments;
  if (groups.length === 0) return;
  const { nodeCount, firstArc, arcHead, arcEdge } = graph;
  const reachedIn = new Int32Array(nodeCount).fill(-1);
  const lostIn = new Int32Array(graph.edgeCount).fill(-1);
  const queue = new Int32Array(nodeCount);
  groups.forEach((members, group) => {
    for (const segment of members) lostIn[segment] = group;
    queue[0] = root;
    reachedIn[root] = group;
    for (let first = 0, end = 1; first < end; first++) {
      for (let arc = firstArc[queue[first]]; arc < firstArc[queue[first] + 1]; arc++) {
        if (reachedIn[arcHead[arc]] === group || !active[arcEdge[arc]] || lostIn[arcEdge[arc]] === group) continue;
        reachedIn[arcHead[arc]] = group;
        queue[end++] = arcHead[arc];
      }
    }
    for (let node = 0; node < nodeCount; node++) if (reachedIn[node] !== group) isProtected[node] = 0;
  });
  segments.work += 150 + 2 * groups.length * graph.edgeCount;
}

/** Builds a detour from `node` around each group that is on both of its routes `pair`. The node must be protectable. */
export function buildDetours(served: ServedNetwork, routes: RouteSearch, node: number, pair: number[][]): void {
  const { groupsOf, rules, instance } = served.design;
  if (!rules.risk) return;
  const [first, second] = pair.map((route) => new Set(route.flatMap((edge) => groupsOf[edge])));
  for (const group of first) {
    if (!second.has(group)) continue;
    served.build(routes.find(node, (end) => end === instance.root, { lengthPrice: 0, withoutGroup: group }) ?? []);
  }
}
