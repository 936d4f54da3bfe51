import type { Routes } from "@biconnect/flow";
import { groupBy } from "@biconnect/graph/kernel";
import type { OpenProject } from "@biconnect/project";

/** A site's drop, and the point of the streets at which it ends. Any other node is its own joint. */
export function findDrop({ graph, map }: OpenProject, node: string): { joint: string; drop?: string } {
  const drop = map && graph.findEdge(node, (_, attributes, source) => attributes.drop === true && source === node);
  return drop === undefined ? { joint: node } : { joint: graph.target(drop), drop };
}

/** The sites that count, by the point of the streets at which they join. */
export function sitesByJoint(network: OpenProject, terminals: readonly string[] | undefined): Map<string, string[]> {
  const sites = terminals ?? network.map?.sites.map(({ id }) => id) ?? [];
  return groupBy(sites, (site) => findDrop(network, site).joint);
}

/** Routes between two joints, carried on to their sites. They share the drops, which are paid for once. */
export function withDrops(
  { graph }: OpenProject,
  routes: Routes,
  first: string | undefined,
  last: string | undefined,
): Routes {
  const [before, after] = [first, last].map((drop) => (drop === undefined ? [] : [drop]));
  const extra = [...before, ...after].reduce((sum, drop) => sum + graph.getEdgeAttribute(drop, "cost"), 0);
  const sites = (drops: string[]): string[] => drops.map((drop) => graph.source(drop));
  const paths = routes.paths.map(({ nodes, edges, cost }) => ({
    nodes: [...sites(before), ...nodes, ...sites(after)],
    edges: [...before, ...edges, ...after],
    cost: cost + extra,
  }));
  return { ...routes, paths, cost: routes.cost + extra };
}
