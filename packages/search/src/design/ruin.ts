import type { WorkCounter } from "../driver/work-counter.js";
import type { CheapestRoutes } from "../moves/cheapest-route.js";
import type { WorkingNetwork } from "../state/working-network.js";

/** The most key nodes at which one move removes segments. */
const MOST_RUINED = 10;
/** The chance that those nodes lose all of their segments instead of one each. */
const ISOLATE_CHANCE = 0.5;

/**
 * Removes segments at a few key nodes near `centre`, and the dead ends that this leaves. Built edges count at a random
 * part of their cost, so that the damage is sometimes a ball and sometimes a stretch of one ring or branch.
 */
export function ruin(network: WorkingNetwork, routes: CheapestRoutes, centre: number, counter: WorkCounter): void {
  const { random } = counter;
  const { graph, pinned, weight } = network.searchGraph;
  const { degree, loose } = network;
  const isolates = random() < ISOLATE_CHANCE;
  const count = Math.floor(Math.min(MOST_RUINED, 2 + network.size / 2) ** random());
  const chance = isolates ? 1 : 0.2 + 0.8 * random();
  const nodes: number[] = [];
  const isLast = (node: number): boolean =>
    degree[node] > 0 && network.isKey(node) && random() < chance && nodes.push(node) === count;
  routes.nearest(centre, isLast, { lengthPrice: 0, builtShare: Math.min(1.5 * random(), 1) });
  for (const node of nodes) {
    for (let left = isolates ? MOST_RUINED : 1; left > 0 && degree[node] > 0; left--) {
      removeSegment(network, graph.firstArc[node] + counter.below(degree[node]));
    }
  }
  for (let i = 0; i < loose.size; i++) {
    const node = loose.items[i];
    if (degree[node] === 1 && !pinned[node] && weight[node] === 0) removeSegment(network, graph.firstArc[node]);
  }
}

/** Removes the edges from the link `first` up to the next key node. */
export function removeSegment(network: WorkingNetwork, first: number): void {
  for (let link = first; ; ) {
    const head = network.linkHead[link];
    const isLast = network.isKey(head);
    network.toggle(network.linkEdge[link]);
    if (isLast) return;
    link = network.searchGraph.graph.firstArc[head];
  }
}
