// Where the sites and the hubs join the streets.
import { readNodeList } from "@biconnect/formats";
import { badFile, count, show, showList } from "@biconnect/formats/kernel";
import { InputError } from "@biconnect/graph";
import { MultiGraph } from "graphology";
import { besideLongitude, isInDegrees, type Point, showMetres } from "../geometry/earth.js";
import { UniqueKeys } from "../source/attributes.js";
import type { Source } from "../source/read-source.js";
import type { Site } from "../source/sites.js";
import type { Foot } from "../streets/segment-index.js";
import type { Streets } from "../streets/streets.js";
import type { HubOptions, Place } from "../types.js";

/** A site or a hub, and the point of the streets at which it joins. */
export interface Attachment {
  readonly id: string;
  readonly label: string;
  readonly point: Point;
  /** Undefined for a hub that is a place. */
  readonly site?: Site;
  readonly isHub: boolean;
  readonly foot: Foot;
}

/** A site beyond this many metres from the streets gets a note. */
export const FAR = 500;
/** A hub gets one sooner, since no drop is planned or paid for between it and the main block. */
const HUB_FAR = 100;
/** When all sites are beyond this, or a hub is beyond ten times this, they belong to another map. */
const ELSEWHERE = 2000;

/** Joins the hubs, which come first in the order given, and then the other sites. */
export async function attach({ streets, sites }: Source, options: HubOptions, notes: string[]): Promise<Attachment[]> {
  const keys = new UniqueKeys();
  for (const { id } of sites) keys.take(id);
  const places = (options.hubAt ?? []).map((place, index, { length }) => ({
    id: keys.take(`hub-${index + 1}`),
    label: length === 1 ? "Hub" : `Hub ${index + 1}`,
    point: hubPoint(place, streets),
  }));
  const all = new Map([...sites.map((site) => ({ ...site, site })), ...places].map((item) => [item.id, item]));
  const hubs = new Set([...(await findHubs(all, options.hubs ?? [])), ...places.map(({ id }) => id)]);
  const attached = [...new Set([...hubs, ...all.keys()])].map((id): Attachment => {
    const item = all.get(id) as Omit<Attachment, "isHub" | "foot">;
    const isHub = hubs.has(id);
    return { ...item, isHub, foot: isHub ? streets.nearestInMain(item.point) : streets.nearestConnected(item.point) };
  });
  const far = attached.filter(({ isHub, foot }) => foot.metres > (isHub ? HUB_FAR : FAR));
  if (sites.length > 0 && far.filter(({ site, foot }) => site && foot.metres > ELSEWHERE).length === sites.length)
    refuseElsewhere(sites, streets);
  notes.push(...describeFar(far, streets));
  return attached;
}

async function findHubs(all: Map<string, { label: string }>, lists: readonly string[]): Promise<string[]> {
  const names = new MultiGraph();
  if (lists.length > 0) for (const [id, { label }] of all) names.addNode(id, { label });
  const found = await Promise.all(lists.map((list) => readNodeList(list, names, { role: "The hub" }))).catch(
    (error) => {
      const message = error.message.replace(
        "label of a node.",
        "name of a site. For a hub elsewhere, give --hub-at LAT,LON.",
      );
      throw error instanceof InputError ? new InputError(error.code, message) : error;
    },
  );
  return found.flat();
}

/** The metres to the nearest line from a point with its latitude and longitude exchanged. */
function metresIfSwapped([lon, lat]: Point, streets: Streets): number {
  const swapped: Point = [lat, besideLongitude([lon, lat], 0)[0]];
  return isInDegrees(swapped) ? streets.nearest(onMap(swapped, streets)).metres : Infinity;
}

function onMap(point: Point, { linework }: Streets): Point {
  return besideLongitude(point, linework.points[0][0]);
}

function hubPoint({ lat, lon }: Place, streets: Streets): Point {
  const point = onMap([lon, lat], streets);
  const metres = isInDegrees([lon, lat]) ? streets.nearest(point).metres : Infinity;
  const isSwapped = metres > ELSEWHERE && metresIfSwapped([lon, lat], streets) <= ELSEWHERE;
  if (!isSwapped && metres <= 10 * ELSEWHERE) return point;
  const fault = metres < Infinity ? `is ${showMetres(metres)} from the nearest street` : "is not on Earth";
  const advice = isSwapped
    ? `Latitude and longitude seem to be swapped: give ${lon},${lat}.`
    : whereStreetsAre(streets);
  throw new InputError("bad-option", `The hub at ${lat},${lon} ${fault}. ${advice}`);
}

function whereStreetsAre({ linework }: Streets): string {
  const [lon, lat] = linework.points[0];
  return `The streets are near latitude ${lat.toFixed(3)}, longitude ${lon.toFixed(3)}.`;
}

/** Refuses sites that are all far from the lines. Those near lines that are merely cut off get a note instead. */
function refuseElsewhere(sites: readonly Site[], streets: Streets): void {
  const least = sites.reduce((metres, { point }) => Math.min(metres, streets.nearest(point).metres), Infinity);
  if (least <= ELSEWHERE) return;
  const advice = sites.some(({ point }) => metresIfSwapped(point, streets) <= ELSEWHERE)
    ? "Their latitude and longitude seem to be swapped: exchanged, they lie among the streets."
    : `${whereStreetsAre(streets)} Check for swapped latitude and longitude, or for a wrong coordinate system (--crs).`;
  throw badFile(`Every site is far from the streets, the nearest by ${showMetres(least)}. ${advice}`);
}

function describeFar(far: readonly Attachment[], streets: Streets): string[] {
  const sites = far.filter(({ isHub }) => !isHub).sort((a, b) => b.foot.metres - a.foot.metres);
  const notes = far
    .filter(({ isHub }) => isHub)
    .map(
      ({ label, foot }) => `The hub ${show(label)} joins the main block ${showMetres(foot.metres)} from where it is.`,
    );
  if (sites.length === 0) return notes;
  const list = sites.slice(0, 5).map(({ label, foot }) => `${show(label)} (${showMetres(foot.metres)})`);
  const subject = `${count(sites.length, "site")} ${sites.length === 1 ? "is" : "are"} far from every street`;
  notes.push(`${subject} connected to the main block: ${list.join(", ")}${sites.length > 5 ? " and more" : ""}.`);
  const swapped = sites.filter(({ point, foot }) => foot.metres > ELSEWHERE && metresIfSwapped(point, streets) <= FAR);
  if (swapped.length > 0)
    notes.push(`Latitude and longitude seem to be swapped for ${showList(swapped.map(({ label }) => label))}.`);
  return notes;
}
