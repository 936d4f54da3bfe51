/** The last resort under a separation, for when no network of the other searches could be repaired. */
import {
  dijkstra,
  edgesAt,
  findService,
  type Instance,
  isSite,
  pairsFromSource,
  total,
  treePath,
  verificationWork,
} from "@biconnect/graph/kernel";
import type { Steps, WorkCounter } from "../driver/work-counter.js";
import { Mender } from "./mender.js";

/** A network of the routes of the required sites, and of the nearest others that a quota needs. */
export function* buildFromRoutes(instance: Instance, counter: WorkCounter): Steps<number[]> {
  const { graph, root, weight, required, objective } = instance;
  const { isServed, isProtected, standIn } = findService(instance);
  counter.spend(verificationWork(instance, graph.edgeCount));
  const end = standIn?.joint ?? root;
  if (end < 0) return [];
  const { distance } = dijkstra(graph, [end]);
  const isPinned = (site: number): number => Number(required[site] === 1 || site === standIn?.site);
  const nearestFirst = [...isServed.keys()]
    .filter((node) => isServed[node] && isSite(instance, node))
    .sort((a, b) => isPinned(b) - isPinned(a) || distance[a] - distance[b]);
  const sites: number[] = [];
  for (const site of nearestFirst) {
    if (isPinned(site) || (objective.kind === "quota" && total(weight, sites) < objective.quota)) sites.push(site);
  }
  // The rings of the far sites pass many of the near ones.
  const anchors = [...isProtected.keys()].filter((node) => isProtected[node]);
  const edges = yield* new Mender(instance, counter).mend([], sites.reverse(), end, new Set(anchors));
  return standIn ? joinIntoRegion(instance, edges, end, anchors) : edges;
}

/**
 * With no hub, a network must be survivable as a whole, and the node `end` where its routes end may fail too. This adds
 * a ring through `end`, and a way around it from each of the `anchors` that is built.
 */
function joinIntoRegion({ graph, connectivity }: Instance, edges: number[], end: number, anchors: number[]): number[] {
  const prices = graph.cost.slice();
  for (const edge of edges) prices[edge] = 0;
  const { cost, paths } = pairsFromSource(graph, end, connectivity, prices);
  const others = (anchors.length > 1 ? anchors : [...cost.keys()]).filter((node) => node !== end);
  const partner = others.reduce((best, node) => (cost[node] < cost[best] ? node : best));
  for (const edge of connectivity === "vertex" ? edgesAt(graph, end) : []) prices[edge] = Infinity;
  const around = dijkstra(graph, [partner], prices);
  const isBuilt = new Set(edges.flatMap((edge) => [graph.source[edge], graph.target[edge]]));
  const ways = others.filter((node) => isBuilt.has(node)).flatMap((node) => treePath(graph, around, node));
  return [...new Set([...edges, ...paths(partner).flat(), ...ways])];
}
