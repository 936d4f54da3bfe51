// What a click on the map does to the project.
import { linkFinder } from "@biconnect/formats/text";
import type { Place } from "@biconnect/maps";
import type { Changes } from "@biconnect/project";
import { type Part, sceneToDegrees } from "@biconnect/report/kernel";
import type { Shown } from "../client/use-solver.js";
import type { Reading } from "../worker/protocol.js";

/** The name of a tool. */
export type Tool = "routes" | "fail" | "dig" | "hub" | "require" | "forbid";

const ANY_PART = ["node", "link", "group", "street"] as const;

/** What a click on the map can do, and on which kinds of part a search by name does the same. */
export const TOOLS: Record<Tool, { label: string; help: string; finds: readonly (keyof Part)[] }> = {
  routes: { label: "Show routes", help: "Click a site to see its routes, or a link to fail it.", finds: ANY_PART },
  fail: { label: "Fail", help: "Click a link, a site or a hub to see who is cut off without it.", finds: ANY_PART },
  dig: { label: "Dig", help: "Click anywhere to dig there, and see who is cut off.", finds: ["node", "street"] },
  hub: {
    label: "Place hub",
    help: "Click where a hub should be, or on a hub to remove it.",
    finds: ["node", "street"],
  },
  require: { label: "Require", help: "Click a site that every plan must serve.", finds: ["node"] },
  forbid: { label: "Forbid", help: "Click a street or link that no plan may use.", finds: ["link", "street"] },
};

/** A point of a scene. */
export type ScenePoint = [number, number];

/** A place is rounded to this many decimals of a degree, which is about a metre. */
const DECIMALS = 5;

/** `list` without `items` if it has them all, and otherwise with them. */
export function toggled<Item>(list: readonly Item[] = [], items: readonly Item[]): Item[] {
  const remove = items.every((item) => list.includes(item));
  return remove ? list.filter((item) => !items.includes(item)) : [...new Set([...list, ...items])];
}

/** The hubs that are nodes. To the page a root is one of them, also where it is the file's. */
export function hubKeys({ root, hubs }: Changes, reading: Reading | undefined): string[] {
  const own = (root ?? hubs) === undefined ? reading?.ownRoot : root;
  return [...(own ? [own] : []), ...(hubs ?? [])];
}

/** The change that makes these nodes the only ones that are hubs. */
export function withHubs(hubs: string[], reading: Reading | undefined): Changes {
  return { hubs, root: hubs.length === 0 && reading?.ownRoot ? false : undefined };
}

/** Which of `places` a hub of the map stands at, or -1. The map may have been read for other places. */
export function placeOfHub(places: readonly Place[], { project, hubs }: Reading, node: number): number {
  const read = project.hubAt ?? [];
  const place = hubs.includes(node) ? read[hubs.indexOf(node) - (hubs.length - read.length)] : undefined;
  return places.findIndex((other) => isSamePlace(other, place));
}

/** Places or removes a hub. On a map a hub may lie anywhere, and elsewhere at a node. */
export function toggleHub(project: Changes, { overview, reading }: Shown, node?: number, point?: ScenePoint): Changes {
  const { hubAt = [], k, required } = project;
  if (node === undefined) {
    if (!overview.scene.map || !point) return {};
    const [lon, lat] = sceneToDegrees(point).map((degrees) => Number(degrees.toFixed(DECIMALS)));
    return hubAt.some((place) => isSamePlace(place, { lat, lon })) ? {} : { hubAt: [...hubAt, { lat, lon }] };
  }
  const place = placeOfHub(hubAt, reading, node);
  if (place >= 0) return { hubAt: hubAt.toSpliced(place, 1) };
  const key = overview.nodeKeys[node];
  const keys = hubKeys(project, reading);
  // A hub is no site, so a quota that counted on it can only be met by all that are left.
  const isBeyondReach =
    !keys.includes(key) && typeof k === "number" && k > reading.totalWeight - overview.scene.weight[node];
  return {
    ...withHubs(toggled(keys, [key]), reading),
    required: required?.filter((other) => other !== key),
    ...(isBeyondReach && { k: "all" }),
  };
}

/** Forbids a link or a whole street, or allows it again. */
export function toggleForbidden({ forbidden = [] }: Changes, { overview }: Shown, { link, street }: Part): Changes {
  const { scene, edgeKeys } = overview;
  if (street !== undefined) return { forbidden: toggled(forbidden, [street]) };
  if (link === undefined) return {};
  // A hub may have split a stretch since it was forbidden.
  const findLinks = linkFinder(edgeKeys);
  const covering = forbidden.filter((item) => item === scene.map?.names[link] || findLinks(item).includes(link));
  return { forbidden: toggled(forbidden, covering.length > 0 ? covering : [edgeKeys[link]]) };
}

function isSamePlace(one: Place, other: Place | undefined): boolean {
  return one.lat === other?.lat && one.lon === other.lon;
}
