import { buildGraph, type RoutedNetwork, routesBetween, routesToHubs, total, walk } from "@biconnect/graph/kernel";
import type { ExploredNetwork } from "./network.js";

/** A path, in order. Its length is what the rules measure, or else its cost. */
export interface SceneRoute {
  readonly nodes: number[];
  readonly links: number[];
  readonly cost: number;
  readonly length: number;
}

/**
 * The drop and spur of `site`, which has no link if it needs none, and the routes from its end to the hubs or to the
 * ring of `other`. There are two routes, the shorter first, or failing that one or none.
 */
export function findRoutes(
  network: ExploredNetwork,
  site: number,
  other?: number,
): { spur: SceneRoute; routes: SceneRoute[] } {
  const routed = toRouted(network);
  const { head, paths } = other === undefined ? routesToHubs(routed, site) : routesBetween(routed, site, other);
  const follow = (from: number, links: readonly number[]): SceneRoute => ({
    nodes: walk(routed.graph, from, links) ?? [from],
    links: [...links],
    cost: total(Float64Array.from(links, (link) => network.scene.cost[link])),
    length: total(routed.graph.cost, links),
  });
  const spur = follow(site, head);
  const leadsAnywhere = paths.some((path) => path.length > 0);
  return { spur, routes: leadsAnywhere ? paths.map((path) => follow(spur.nodes[head.length], path)) : [] };
}

function toRouted({ scene, plan, links }: ExploredNetwork): RoutedNetwork {
  const { hubs, connectivity, rules, rings, siteSpurs } = plan;
  const lengths = new Float64Array(scene.source.length).fill(Infinity);
  for (const [index, link] of links.entries()) {
    lengths[link] = rules?.lengths[index] ?? rules?.candidateLengths?.[link] ?? scene.cost[link];
  }
  const drops = plan.links.length > 0 ? rules?.drops : scene.map?.drops;
  return {
    graph: buildGraph(scene.keys.length, scene.source, scene.target, lengths),
    connectivity,
    hubs,
    standIn: rules?.standIn,
    dualHoming: rules?.dualHoming === true,
    singleEdges: new Set([...(rules?.spurs ?? []), ...(drops ?? [])]),
    rings,
    spurs: new Map(siteSpurs),
  };
}
