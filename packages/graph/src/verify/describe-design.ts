import { decompose } from "../algorithms/decompose.js";
import { total } from "../algorithms/total.js";
import type { AnswerEdge, AnswerSite } from "../problem/answer.js";
import { isSite } from "../problem/instance.js";
import type { Problem } from "../problem/problem.js";
import { restrict, type SubInstance } from "../problem/restrict.js";
import { jointOf, type Structure } from "../routes/structure.js";
import { endOfDrop } from "../rules/drop.js";
import { withoutHubEdge } from "../rules/dual-homing.js";
import { roundLength } from "../rules/max-ring.js";
import type { Service } from "./service.js";

/** What an answer says, under design rules, of its sites and of each of its edges. */
export interface DesignDescription {
  readonly sites: AnswerSite[];
  describeEdge(edge: number): Pick<AnswerEdge, "role" | "length" | "groups">;
}

/** The sites that `edges` serve, and the role of each edge. */
export function describeDesign(
  problem: Problem,
  edges: ArrayLike<number>,
  service: Service,
  structure: Structure,
): DesignDescription {
  const { instance, nodeKeys, drops, groupsOf, hubs = [] } = problem;
  const built = restrict(instance, edges);
  const rings = new Map<number, number>();
  for (const ring of structure.rings) {
    const length = roundLength(total(instance.rules?.length ?? [], ring.edges));
    for (const site of ring.sites) rings.set(site, length);
  }
  const sites = nodeKeys.flatMap((id, node): AnswerSite[] => {
    if (!isSite(instance, node) || !service.isServed[node] || hubs.includes(node)) return [];
    const street = endOfDrop(problem, node);
    const longDrop = problem.longDrops?.get(node);
    // In edition 1, to join at a hub was enough even under dual homing.
    const isSafe = service.isProtected[street] === 1 || (problem.edition === 1 && hubs.includes(street));
    // Where cable has a price, a site may hang from one ring though another passes it.
    const hangs = instance.rules?.cable && street !== instance.root && street !== jointOf(problem, structure, node);
    const isProtected = isSafe && !hangs && longDrop === undefined;
    const ringLength = isProtected && instance.root >= 0 ? (rings.get(node) ?? 0) : null;
    const meeting = isSafe ? undefined : problem.meetings?.get(node);
    const spurLength = roundLength(withoutHubEdge(service.spurLength[node]));
    return [
      {
        id,
        protected: isProtected,
        ringLength,
        spurLength,
        ...(longDrop && { longDrop: roundLength(longDrop) }),
        ...(meeting && { meeting }),
      },
    ];
  });
  const spurs = findSpurs(built, service);
  const isDrop = new Set(drops?.values());
  return {
    sites,
    describeEdge: (edge) => ({
      role: isDrop.has(edge) ? "drop" : spurs.has(edge) ? "spur" : "ring",
      length: (problem.lengths ?? instance.rules?.length)?.[edge],
      ...(groupsOf?.has(edge) && { groups: groupsOf.get(edge) }),
    }),
  };
}

/** The edges whose failure alone cuts a served site off from the root, or with no root from the protected nodes. */
function findSpurs({ instance: network, nodes, edges }: SubInstance, service: Service): Set<number> {
  const { graph, root } = network;
  const start = root >= 0 ? root : nodes.findIndex((node) => service.isProtected[node] === 1);
  const { blocks, top } = decompose(graph, undefined, Math.max(start, 0));
  const leadsToSite = nodes.map((node, local) => Number(isSite(network, local) && service.isServed[node]));
  const spurs = new Set<number>();
  // Blocks come children first, so what hangs below a block is known by the time that it is met.
  blocks.forEach((block, index) => {
    const isUsed = (end: number): boolean => end !== top[index] && leadsToSite[end] === 1;
    if (!block.some((edge) => isUsed(graph.source[edge]) || isUsed(graph.target[edge]))) return;
    leadsToSite[top[index]] = 1;
    if (block.length === 1) spurs.add(edges[block[0]]);
  });
  return spurs;
}
