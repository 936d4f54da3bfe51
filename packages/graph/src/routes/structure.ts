import { dijkstra, treePath } from "../algorithms/dijkstra.js";
import { isSite } from "../problem/instance.js";
import type { Problem } from "../problem/problem.js";
import { restrict } from "../problem/restrict.js";
import type { RoutePair } from "../separation/separation-data.js";
import type { Service } from "../verify/service.js";
import { chooseRings, type Joint } from "./choose-rings.js";
import { endOfWalk, type Ring } from "./ring.js";

/** How each served site of a network reaches the hubs: along its spur, and then both ways around its ring. */
export interface Structure {
  /** For each site that is not itself on a ring, the edges from it to the node that it hangs from. */
  readonly spurs: ReadonlyMap<number, readonly number[]>;
  /** Empty where there is no hub, and no site stands in for one. */
  readonly rings: readonly Ring[];
}

/**
 * The structure of the valid network `edges`. Each spur leads to the nearest protected node. With no design rules
 * there is no `service`, since every node is protected.
 */
export function findStructure(problem: Problem, edges: ArrayLike<number>, service?: Service): Structure {
  if (!service && problem.instance.root < 0) return { spurs: new Map(), rings: [] };
  const { instance: network, nodes, edges: edgeInWhole } = restrict(problem.instance, edges);
  const { graph, root, rules } = network;
  // The edges that dual homing adds come after those of the caller's graph, and no answer lists them.
  const lift = (path: readonly number[]): number[] =>
    path.map((edge) => edgeInWhole[edge]).filter((edge) => edge < problem.graph.edgeCount);
  const safe = [...nodes.keys()].filter((node) => service?.isProtected[nodes[node]] !== 0);
  const tree = dijkstra(graph, safe, rules?.length);
  const spurs = new Map<number, number[]>();
  const joints: Joint[] = [];
  nodes.forEach((site, node) => {
    if (!isSite(network, node) || service?.isServed[site] === 0 || problem.leadIns?.has(site)) return;
    const spur = treePath(graph, tree, node).reverse();
    if (lift(spur).length > 0) spurs.set(site, lift(spur));
    joints.push({ site: node, node: endOfWalk(graph, node, spur) });
  });
  const localEdge = new Map(Array.from(edgeInWhole, (edge, local) => [edge, local]));
  const lower = (route: readonly number[]): number[] => route.map((edge) => localEdge.get(edge) as number);
  const found = service?.routesOf;
  const routesOf =
    found &&
    ((node: number): RoutePair => {
      const [first, second] = found(nodes[node]);
      return [lower(first), lower(second)];
    });
  const rings = root < 0 ? [] : chooseRings(network, joints, routesOf);
  return {
    spurs,
    rings: rings.map((ring) => ({ edges: lift(ring.edges), sites: ring.sites.map((site) => nodes[site]) })),
  };
}

/** The problem as its rings see it. With no hub they end where the site that stands in for one joins. */
export function withRingEnds(problem: Problem, service: Service | undefined): Problem {
  const standIn = service?.standIn;
  if (!standIn) return problem;
  return { ...problem, hubs: [standIn.joint], instance: { ...problem.instance, root: standIn.joint } };
}

/** The node from which `site` hangs, which is the site itself where it has no spur. */
export function jointOf({ graph }: Problem, { spurs }: Structure, site: number): number {
  return endOfWalk(graph, site, spurs.get(site) ?? []);
}
