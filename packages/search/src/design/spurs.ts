/**
 * Spurs in the search: where a site is to hang from the protected network. A spur ends at the site's anchor. If no
 * protected node is within the site's limit, the anchor is a node on the way to one, and must then be protected.
 */
import { type CompactGraph, endOfWalk, otherEnd, treePath, withinLimit } from "@biconnect/graph/kernel";
import type { CheapestRoutes } from "../moves/cheapest-route.js";
import type { Coverage } from "./coverage.js";
import type { Design } from "./design.js";
import type { ServedNetwork } from "./served-network.js";

/** A route from a site to its anchor. It has no edge if the site is its own anchor. */
export interface Spur {
  readonly edges: number[];
  readonly anchor: number;
}

/** The chance that a spur stops short, so that a ring is brought nearer to the site than its limit demands. */
const SHORTER_CHANCE = 0.25;
/** The chance that a site whose cheapest route is too long looks for a dearer one before it asks for a new ring. */
const DEARER_CHANCE = 0.5;

/** The shortest spur from a servable site to a node that can be protected. It is always within the site's limit. */
export function shortestSpur(design: Design, coverage: Coverage, site: number): Spur {
  const { graph } = design.instance;
  return spurOf(graph, site, treePath(graph, coverage.nearest, site).reverse());
}

/** A cheap spur within the limit of a servable site, to a node that is protected or can be. */
export function chooseSpur(served: ServedNetwork, routes: CheapestRoutes, site: number, random: () => number): Spur {
  const { design, coverage, isProtected } = served;
  const { graph } = design.instance;
  const limit = design.rules.maxSpur?.[site] ?? -1;
  if (limit < 0) return { edges: [], anchor: site };
  const lengthPrice = 0.01 * design.costPerLength;
  const endsAtNetwork = (node: number): boolean => isProtected[node] === 1;
  const spurLimit = { limit, rest: coverage.nearest.distance };
  // A site whose limit only just reaches a node that can be protected has no choice but among the shortest spurs.
  const hasChoice = served.hasProtected && limit > coverage.nearest.distance[site];
  const route = hasChoice ? routes.find(site, endsAtNetwork, { lengthPrice }) : undefined;
  const stops = route ? stopsAlong(served, site, route, limit) : [];
  let edges: number[] | undefined;
  if (route && stops.length > 0) {
    const stop = stops[random() < SHORTER_CHANCE ? Math.floor(random() * stops.length) : stops.length - 1];
    if (!stops.includes(route.length) && random() < DEARER_CHANCE) {
      edges = routes.find(site, endsAtNetwork, { lengthPrice: lengthPrice / random() ** 3, spurLimit });
    }
    edges ??= route.slice(0, stop);
  } else {
    const isAnchor = (node: number): boolean =>
      endsAtNetwork(node) || (coverage.protectable[node] === 1 && random() < 0.7);
    edges = routes.find(site, isAnchor, { lengthPrice, spurLimit });
  }
  return edges ? spurOf(graph, site, edges) : shortestSpur(design, coverage, site);
}

function spurOf(graph: CompactGraph, site: number, edges: number[]): Spur {
  return { edges, anchor: endOfWalk(graph, site, edges) };
}

/** The numbers of edges after which `route` is still within `limit`, and at a node that can be protected. */
function stopsAlong({ design, coverage }: ServedNetwork, site: number, route: number[], limit: number): number[] {
  const stops: number[] = [];
  for (let count = 0, node = site, length = 0; withinLimit(length, limit); count++) {
    if (coverage.protectable[node]) stops.push(count);
    if (count === route.length) break;
    length += design.rules.length[route[count]];
    node = otherEnd(design.instance.graph, route[count], node);
  }
  return stops;
}
