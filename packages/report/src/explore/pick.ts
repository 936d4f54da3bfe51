import { chosenLinks, type Layers } from "../draw/layers.js";
import { fromScreen, type View } from "../draw/view.js";
import { formatCost, linkName, nearestOnLink, nodeName, type Scene } from "../scene.js";
import { formatNumber } from "../text.js";
import type { Part } from "./network.js";

/** How near the pointer must be, in pixels. */
const NODE_REACH = 9;
const LINK_REACH = 6;

/** What lies under a point of the screen. Where things crowd, sites and the chosen network come first. */
export function partAt(scene: Scene, layers: Layers, view: View, screenX: number, screenY: number): Part | undefined {
  const { nodes, links } = layers;
  const [x, y] = fromScreen(view, screenX, screenY);
  const nearest = (
    lists: (number[] | undefined)[],
    reach: number,
    squared: (item: number) => number,
  ): number | undefined => {
    let best: number | undefined;
    let least = (reach / view.scale) ** 2;
    for (const list of lists) {
      for (const item of list ?? []) {
        const distance = squared(item);
        if (distance < least) [best, least] = [item, distance];
      }
    }
    return best;
  };
  const nodeIn = (...lists: (number[] | undefined)[]): Part | undefined => {
    const node = nearest(lists, NODE_REACH, (item) => (scene.x[item] - x) ** 2 + (scene.y[item] - y) ** 2);
    return node === undefined ? node : { node };
  };
  const linkIn = (...lists: (number[] | undefined)[]): Part | undefined => {
    const link = nearest(lists, LINK_REACH, (item) => nearestOnLink(scene, item, x, y).radius ** 2);
    return link === undefined ? link : { link };
  };
  return (
    nodeIn(
      nodes.root,
      nodes.hub,
      nodes.served,
      nodes.onSpur,
      nodes.onLongDrop,
      nodes.required,
      nodes.cut,
      nodes.stranded,
      nodes.unserved,
    ) ??
    nodeIn(nodes.junction) ??
    linkIn(chosenLinks(layers), links.forbidden) ??
    nodeIn(nodes.other) ??
    linkIn(links.candidate, links.street, links.duct, links.unused)
  );
}

/** A node or a link in a few words, for a pointer that rests on it. */
export function describePart(scene: Scene, { node, link }: Part): string {
  if (link !== undefined) {
    const cost = scene.existing.includes(link) ? "existing" : `cost ${formatCost(scene, scene.cost[link])}`;
    return `${linkName(scene, link)} · ${cost}`;
  }
  if (node === undefined) return "";
  const weight = scene.weight[node];
  return nodeName(scene, node) + (weight === 0 || weight === 1 ? "" : ` · weight ${formatNumber(weight)}`);
}
