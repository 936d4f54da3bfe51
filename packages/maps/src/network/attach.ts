// The sites and the hubs of a map, each with the point of the streets at which it joins.

import { readNodeList } from "@biconnect/formats";
import { show, showList } from "@biconnect/formats/kernel";
import { InputError } from "@biconnect/graph";
import { count, metresAlong, metresBetween, type Point, showMetres } from "@biconnect/graph/kernel";
import { MultiGraph } from "graphology";
import { findBuiltDrops } from "../existing/built.js";
import { UniqueKeys } from "../source/attributes.js";
import type { Source } from "../source/read-source.js";
import type { Site } from "../source/site.js";
import { SAME_PLACE } from "../streets/linework.js";
import type { MainBlock } from "../streets/main-block.js";
import type { Foot } from "../streets/segment-index.js";
import type { Streets } from "../streets/streets.js";
import type { DrawingFacts, HubOptions } from "../types.js";
import { ELSEWHERE, hubPoint, keepSitesInReach } from "./far-sites.js";
import { avoidForbidden } from "./forbidden-streets.js";
import { joinStreets, joinStreetsInEdition1 } from "./join-streets.js";

/** A site or a hub, and the point of the streets at which it joins. */
export interface Attachment {
  readonly id: string;
  readonly label: string;
  readonly point: Point;
  /** Undefined for a hub that is a place. */
  readonly site?: Site;
  readonly isHub: boolean;
  /** Undefined where no drop can reach it. */
  readonly foot: Foot | undefined;
  /** The points of its drop, where that is no straight line to the foot. */
  readonly route?: Point[];
  /** Whether its drop is built already. */
  readonly isBuilt?: boolean;
}

type Unattached = Omit<Attachment, "foot">;

/** The streets with what is attached to them. The hubs come first, in the order given. */
export interface AttachedStreets {
  readonly streets: Streets;
  readonly main: MainBlock;
  readonly attachments: Attachment[];
  readonly drawing?: DrawingFacts;
}

/** A site beyond this many metres from the streets gets a note. */
const FAR = 500;

/** Joins the hubs and the sites to the streets. */
export async function attach(
  source: Source,
  options: HubOptions & { maxDrop: number },
  notes: string[],
): Promise<AttachedStreets> {
  const { edition } = source;
  const reach = edition === 1 ? Infinity : Math.max(ELSEWHERE, options.maxDrop);
  const places = await listAttachments(source, options, reach, notes);
  const hubs = places.filter(({ isHub }) => isHub);
  const points = places.map(({ point }) => point);
  const builtDrops = source.built ? findBuiltDrops(source.built, points, options.maxDrop) : [];

  const join = edition === 1 ? joinStreetsInEdition1 : joinStreets;
  const starts = points.map((point, index) => builtDrops[index]?.at(-1) ?? point);
  const joints = join(source, starts.slice(0, hubs.length), starts.slice(hubs.length), options.maxDrop);
  const { streets, main } = joints;
  const moved = avoidForbidden(source, joints, edition > 1 ? (options.forbidden ?? []) : [], options.maxDrop, notes);
  const attached = [...joints.hubs, ...joints.sites].map((foot, index): Attachment => {
    const route = builtDrops[index];
    if (!route) return { ...places[index], foot: moved(places[index], foot) };
    const end = { ...streets.index.nearest(starts[index]), metres: metresAlong(route) };
    return { ...places[index], foot: end, route, isBuilt: true };
  });
  const [attachedHubs, attachedSites] = [attached.slice(0, hubs.length), attached.slice(hubs.length)];
  if (edition > 1) checkHubs(attachedHubs, streets);
  notes.push(...describeOutliers(attachedSites));
  const placedHubs = edition > 1 ? attachedHubs : attachedHubs.map((hub) => movedToStreet(hub, streets));
  return { streets, main, attachments: [...placedHubs, ...attachedSites] };
}

/** The hubs in the order given, and then the other sites. `reach` is how far from every street one may lie. */
export async function listAttachments(
  source: Source,
  options: HubOptions,
  reach: number,
  notes: string[],
): Promise<Unattached[]> {
  const keys = new UniqueKeys();
  for (const { id } of source.sites) keys.take(id);
  const hubAt = options.hubAt ?? [];
  const named = hubAt.map((_, index, { length }) => ({
    id: keys.take(`hub-${index + 1}`),
    label: length === 1 ? "Hub" : `Hub ${index + 1}`,
  }));
  const hubIds = new Set([
    ...(await findHubs([...source.sites, ...named], options.hubs ?? [])),
    ...named.map(({ id }) => id),
  ]);
  const all = new Map<string, Omit<Unattached, "isHub">>();
  for (const site of keepSitesInReach(source.sites, hubIds, source.streets, reach, notes)) {
    all.set(site.id, { id: site.id, label: site.label, point: site.point, site });
  }
  named.forEach((hub, index) => {
    all.set(hub.id, { ...hub, point: hubPoint(hubAt[index], source.streets, reach) });
  });
  const hubs = [...hubIds].flatMap((id) => all.get(id) ?? []);
  const sites = [...all.values()].filter(({ id }) => !hubIds.has(id));
  return [...hubs, ...sites].map((place) => ({ ...place, isHub: hubIds.has(place.id) }));
}

async function findHubs(all: readonly { id: string; label: string }[], lists: readonly string[]): Promise<string[]> {
  const names = new MultiGraph();
  if (lists.length > 0) for (const { id, label } of all) names.addNode(id, { label });
  const found = await Promise.all(lists.map((list) => readNodeList(list, names, { role: "The hub" }))).catch(
    (error) => {
      const message = error.message.replace("label of a node.", "name of a site. For a hub elsewhere, give `hubAt`.");
      throw error instanceof InputError ? new InputError(error.code, message) : error;
    },
  );
  return found.flat();
}

/** Refuses a hub that no drop can reach. */
function checkHubs(hubs: readonly Attachment[], streets: Streets): void {
  const { label } = hubs.find(({ foot }) => !foot) ?? {};
  if (label !== undefined) {
    throw new InputError("bad-option", `No drop can reach the hub ${show(label)} without entering a closed area.`);
  }
  checkHubsApart(hubs, streets);
}

/** Refuses two hubs that join at one point, which would pass as two though they fail as one. */
export function checkHubsApart(attached: readonly Attachment[], { index }: Streets): void {
  const hubs = attached.filter(({ foot }) => foot);
  const joints = hubs.map(({ foot }) => index.pointOf(foot as Foot));
  joints.forEach((joint, hub) => {
    const first = joints.findIndex((other) => metresBetween(joint, other) < SAME_PLACE);
    if (first === hub) return;
    const names = `${show(hubs[first].label)} and ${show(hubs[hub].label)}`;
    throw new InputError("bad-option", `The hubs ${names} join the streets at one point. Move one, or leave it out.`);
  });
}

/** Edition 1 moved a hub to the point where it joins. */
function movedToStreet(hub: Attachment, { index }: Streets): Attachment {
  return hub.foot ? { ...hub, point: index.pointOf(hub.foot), foot: { ...hub.foot, metres: 0 } } : hub;
}

function describeOutliers(sites: readonly Attachment[]): string[] {
  const notes: string[] = [];
  const shutIn = sites.filter(({ foot }) => !foot).map(({ label }) => label);
  if (shutIn.length > 0) notes.push(`No drop can reach ${showList(shutIn)} without entering a closed area.`);
  const far = sites
    .flatMap(({ label, foot }) => (foot && foot.metres > FAR ? [{ label, metres: foot.metres }] : []))
    .sort((a, b) => b.metres - a.metres);
  if (far.length === 0) return notes;
  const list = far.slice(0, 5).map(({ label, metres }) => `${show(label)} (${showMetres(metres)})`);
  const subject = `${count(far.length, "site")} ${far.length === 1 ? "is" : "are"} far from every street`;
  const advice = "If streets are missing at the edge of the map, cut out a wider area.";
  const more = far.length > 5 ? " and more" : "";
  return [...notes, `${subject} connected to the main block: ${list.join(", ")}${more}. ${advice}`];
}
