import type { Plan } from "../plan.js";
import type { Mark, Scene, Spot } from "../scene.js";
import { LINK_STYLES, type LinkKind, NODE_STYLES, type NodeKind, SPOT_STYLES, type SpotKind } from "./styles.js";

/** The links, nodes and marked places of a picture, by kind. */
export interface Layers {
  readonly links: Partial<Record<LinkKind, number[]>>;
  readonly nodes: Partial<Record<NodeKind, number[]>>;
  readonly spots?: Partial<Record<SpotKind, Spot[]>>;
  /** The links of each ring, in order. */
  readonly rings?: readonly (readonly number[])[];
  readonly marks?: readonly Mark[];
}

/** Sorts the links and nodes of a scene by the part that they have in a plan. */
export function sortIntoLayers(scene: Scene, plan: Plan): Layers {
  const meetings = new Map(plan.rules?.meetings.map(({ place, spot }) => [place, spot]));
  return {
    rings: plan.rings.map(({ edges }) => edges),
    links: sortLinks(scene, plan),
    nodes: sortNodes(scene, plan),
    spots: { meeting: [...meetings.values()] },
  };
}

function sortLinks({ source, existing, map }: Scene, { links, obstacles, rules }: Plan): Layers["links"] {
  const kinds = source.map((): LinkKind | undefined => (map ? "street" : "candidate"));
  // A drop that is not built is no street, and is not drawn.
  for (const link of map?.drops ?? []) kinds[link] = undefined;
  for (const link of map?.ducts ?? []) kinds[link] = "duct";
  for (const link of existing) kinds[link] = "unused";
  for (const link of new Set(links)) kinds[link] = kinds[link] === "unused" ? "existing" : rules ? "ring" : "new";
  const far = new Set(rules?.longDropSites);
  for (const link of rules?.drops ?? []) kinds[link] = far.has(source[link]) ? "longDrop" : "drop";
  for (const link of rules?.spurs ?? []) if (kinds[link] === "ring") kinds[link] = undefined;
  for (const { link } of obstacles) if (link !== undefined) kinds[link] = "bridge";
  const ducts = new Set(map?.ducts);
  const built = new Set(existing);
  const inDuct = links.filter((link) => ducts.has(link) && !built.has(link));
  // These links may be in another layer too, and are drawn as both.
  return { ...group(kinds), inDuct, leadIn: rules?.leadIns, spur: rules?.spurs };
}

function sortNodes({ weight, source, target, required, map }: Scene, plan: Plan): Layers["nodes"] {
  const { links, served, hubs, obstacles, rules } = plan;
  const kinds = weight.map((amount): NodeKind | undefined => (amount > 0 ? "unserved" : map ? undefined : "other"));
  for (const node of links.flatMap((link) => [source[link], target[link]])) {
    if (kinds[node] === "other") kinds[node] = "junction";
  }
  for (const site of served) kinds[site] = "served";
  for (const site of rules?.spurSites ?? []) kinds[site] = "onSpur";
  for (const site of rules?.longDropSites ?? []) kinds[site] = "onLongDrop";
  for (const node of required) kinds[node] = "required";
  for (const { sites } of obstacles) for (const site of sites) kinds[site] = "stranded";
  for (const { node } of obstacles) if (node !== undefined) kinds[node] = "cut";
  for (const hub of hubs) kinds[hub] = rules ? "hub" : "root";
  return group(kinds);
}

function group<Kind extends string>(kinds: (Kind | undefined)[]): Partial<Record<Kind, number[]>> {
  const groups: Partial<Record<Kind, number[]>> = {};
  kinds.forEach((kind, index) => {
    if (!kind) return;
    groups[kind] ??= [];
    groups[kind].push(index);
  });
  return groups;
}

const CHOSEN = [
  ...(["new", "ring", "spur", "drop", "longDrop", "existing", "bridge"] as const),
  ...(["line", "weak", "kept", "added", "removed"] as const),
];

/** The links that a plan builds or keeps, and those that stand in its way. */
export function chosenLinks({ links }: Layers): number[] {
  return CHOSEN.flatMap((kind) => links[kind] ?? []);
}

function inOrder<Kind extends string, Member>(
  styles: Record<Kind, unknown>,
  members: Partial<Record<Kind, Member[]>>,
): [Kind, Member[]][] {
  return (Object.keys(styles) as Kind[])
    .map((kind): [Kind, Member[]] => [kind, members[kind] ?? []])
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

/** The layers of marked places that are not empty, from the bottom up. */
export function spotLayers({ spots = {} }: Layers): [SpotKind, Spot[]][] {
  return inOrder(SPOT_STYLES, spots);
}
