import type { Plan, Scene } from "../scene.js";
import { LINK_STYLES, type LinkKind, NODE_STYLES, type NodeKind } from "./styles.js";

/** The links and nodes of a picture, by kind. */
export interface Layers {
  readonly links: Partial<Record<LinkKind, number[]>>;
  readonly nodes: Partial<Record<NodeKind, number[]>>;
}

/** Sorts every link and node of a scene by the part that it has in a plan. */
export function sortIntoLayers(scene: Scene, plan: Plan): Layers {
  const linkKinds = scene.source.map((): LinkKind => "candidate");
  const nodeKinds = scene.weight.map((weight): NodeKind => (weight > 0 ? "unserved" : "other"));
  for (const link of scene.existing) linkKinds[link] = "unused";
  for (const link of new Set(plan.links)) {
    linkKinds[link] = linkKinds[link] === "unused" ? "existing" : "new";
    for (const node of [scene.source[link], scene.target[link]]) {
      nodeKinds[node] = scene.weight[node] > 0 ? "served" : "junction";
    }
  }
  for (const node of scene.required) nodeKinds[node] = "required";
  for (const { sites } of plan.barriers) for (const site of sites) nodeKinds[site] = "stranded";
  for (const { node, link } of plan.barriers) {
    if (node !== undefined) nodeKinds[node] = "cut";
    if (link !== undefined) linkKinds[link] = "bridge";
  }
  if (plan.root >= 0) nodeKinds[plan.root] = "root";
  return { links: group(linkKinds), nodes: group(nodeKinds) };
}

function group<Kind extends string>(kinds: Kind[]): Partial<Record<Kind, number[]>> {
  const groups: Partial<Record<Kind, number[]>> = {};
  kinds.forEach((kind, index) => {
    if (!groups[kind]?.push(index)) groups[kind] = [index];
  });
  return groups;
}

function inOrder<Kind extends string>(
  styles: Record<Kind, unknown>,
  members: Partial<Record<Kind, number[]>>,
): [Kind, number[]][] {
  return (Object.keys(styles) as Kind[])
    .map((kind): [Kind, number[]] => [kind, members[kind] ?? []])
    .filter(([, list]) => list.length > 0);
}

/** The layers of links that are not empty, from the bottom up. */
export function linkLayers({ links }: Layers): [LinkKind, number[]][] {
  return inOrder(LINK_STYLES, links);
}

/** The layers of nodes that are not empty, from the bottom up. */
export function nodeLayers({ nodes }: Layers): [NodeKind, number[]][] {
  return inOrder(NODE_STYLES, nodes);
}
