import { pairsFromSource } from "../algorithms/suurballe-tarjan.js";
import type { Instance } from "../problem/instance.js";
import { withinLimit } from "../rules/length.js";
import { Proximity } from "../separation/proximity.js";
import { RingSides } from "../separation/ring-sides.js";
import type { RoutePair } from "../separation/separation-data.js";
import { groupBy } from "../structures/groups.js";
import { type Ring, walk } from "./ring.js";

/** A served site, and the protected node that it hangs from, which may be the site itself. */
export interface Joint {
  readonly site: number;
  readonly node: number;
}

/** Whether each site is on its shortest ring. Under the rules named here, rings are chosen for their cable instead. */
export function hasShortestRings({ rules }: Instance): boolean {
  return !rules?.separation && !rules?.cable && rules?.ringCapacity === undefined;
}

/**
 * Puts the sites of a built network on rings, in about the time that it takes to list the rings.
 *
 * The farthest site that has no ring yet gets its shortest one, or under a separation the one of `routesOf`. The other
 * sites that this ring passes join it, as far as its capacity and the separation allow. Where `hasShortestRings`, a site
 * joins only if it has no shorter one.
 */
export function chooseRings(
  network: Instance,
  joints: readonly Joint[],
  routesOf?: (node: number) => RoutePair,
): Ring[] {
  const onlyShortest = hasShortestRings(network);
  const { graph, root, connectivity, weight, rules } = network;
  const capacity = rules?.ringCapacity ?? Infinity;
  const pairs = pairsFromSource(graph, root, connectivity, rules?.length);
  const proximity = rules?.separation && new Proximity(network);
  const farthestFirst = (a: Joint, b: Joint): number => pairs.cost[b.node] - pairs.cost[a.node] || 0;
  const waiting = new Set(joints.filter(({ node }) => node !== root).sort(farthestFirst));
  const jointsAt = groupBy(waiting, ({ node }) => node);
  const rings: Ring[] = [];
  for (const first of waiting) {
    const [out, back] = routesOf?.(first.node).map((route) => route.toReversed()) ?? pairs.paths(first.node);
    const edges = [...out, ...back.reverse()];
    const nodes = walk(graph, root, edges) ?? [];
    const sides = proximity && new RingSides(proximity, root, edges);
    const passed = nodes
      .filter((node) => jointsAt.get(node)?.some((joint) => waiting.has(joint)))
      .filter((node) => !sides || sides.routesApart(node))
      .filter((node) => !onlyShortest || withinLimit(pairs.cost[first.node], pairs.cost[node]))
      .flatMap((node) => jointsAt.get(node) ?? []);
    const sites: number[] = [];
    let load = 0;
    for (const joint of [first, ...passed.filter((other) => waiting.has(other)).sort(farthestFirst)]) {
      if (!withinLimit(load + weight[joint.site], capacity) || !waiting.delete(joint)) continue;
      sites.push(joint.site);
      load += weight[joint.site];
    }
    rings.push({ edges, sites });
  }
  return rings;
}
