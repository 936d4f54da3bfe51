// Sites and hubs that are so far from the streets that they are a mistake, or belong to another map.

import { badFile, show, showList } from "@biconnect/formats/kernel";
import { InputError } from "@biconnect/graph";
import { besideLongitude, count, fitsGlobe, type Point, showMetres } from "@biconnect/graph/kernel";
import type { Site } from "../source/site.js";
import type { Streets } from "../streets/streets.js";
import type { Place } from "../types.js";

/** Beyond this many metres from every street, only a larger drop limit admits a site or a hub. */
export const ELSEWHERE = 2000;

/**
 * The sites within `reach` of a street. One beyond it is left out if a tag chose it, and is an error if the user listed
 * it or made it a hub. Sites that are all beyond it are an error too.
 */
export function keepSitesInReach(
  sites: readonly Site[],
  hubs: ReadonlySet<string>,
  streets: Streets,
  reach: number,
  notes: string[],
): Site[] {
  const measured = sites.map((site) => ({ site, metres: streets.index.nearest(site.point).metres }));
  const far = measured.filter(({ metres }) => metres > reach);
  if (far.length === 0) return [...sites];
  if (far.length === sites.length) {
    const { site, metres } = far.reduce((nearest, other) => (other.metres < nearest.metres ? other : nearest));
    const nearest = `the nearest by ${showMetres(metres)}: ${show(site.label)} (${placeOf(site)})`;
    throw badFile(`Every site is far from the streets, ${nearest}. ${guessCause(sites, streets)}`);
  }
  const wanted = far.filter(({ site }) => !site.isTagged || hubs.has(site.id));
  if (wanted.length > 0) {
    const [{ site, metres }, ...others] = wanted;
    const also = others.length > 0 ? ` ${count(others.length, "more site")} too: ${listLabels(others)}.` : "";
    const fault = `${placeOf(site)}: The site ${show(site.label)} is ${showMetres(metres)} from the nearest street.${also}`;
    throw badFile(`${fault} ${guessCause([site], streets)} If it is right, raise \`maxDrop\` to admit it.`);
  }
  const list = far.map(({ site, metres }) => `${show(site.label)} (${showMetres(metres)})`).join(", ");
  notes.push(`Left out ${count(far.length, "site")} over ${showMetres(reach)} from every street: ${list}.`);
  return measured.filter(({ metres }) => metres <= reach).map(({ site }) => site);
}

function placeOf({ file, id, line }: Site): string {
  return `${file}, ${line === undefined ? `feature ${id}` : `line ${line}`}`;
}

function listLabels(far: readonly { site: Site }[]): string {
  return showList(far.map(({ site }) => site.label));
}

/** The position of a hub that is a place, which must be within `reach` of a street. */
export function hubPoint({ lat, lon }: Place, streets: Streets, reach: number): Point {
  const point = onMap([lon, lat], streets);
  const metres = fitsGlobe([lon, lat]) ? streets.index.nearest(point).metres : Infinity;
  const isSwapped = metres > ELSEWHERE && fitsIfSwapped([lon, lat], streets);
  if (!isSwapped && metres <= reach) return point;
  const fault = metres < Infinity ? `is ${showMetres(metres)} from the nearest street` : "is not on Earth";
  const advice = isSwapped
    ? `Latitude and longitude seem to be swapped: give ${lon},${lat}.`
    : `${whereStreetsAre(streets)}${metres < Infinity ? " If it is right, raise `maxDrop` to admit it." : ""}`;
  throw new InputError("bad-option", `The hub at ${lat},${lon} ${fault}. ${advice}`);
}

/** A sentence on why sites may be far from the streets. */
export function guessCause(sites: readonly Site[], streets: Streets): string {
  return sites.some(({ point }) => fitsIfSwapped(point, streets))
    ? "Latitude and longitude seem to be swapped: exchanged, they lie among the streets."
    : `${whereStreetsAre(streets)} Check for swapped latitude and longitude, or for a wrong coordinate system (\`crs\`).`;
}

/** Whether a point is among the streets once its latitude and longitude are exchanged. */
function fitsIfSwapped([lon, lat]: Point, streets: Streets): boolean {
  const swapped: Point = [lat, besideLongitude([lon, lat], 0)[0]];
  return fitsGlobe(swapped) && streets.index.nearest(onMap(swapped, streets)).metres <= ELSEWHERE;
}

function onMap(point: Point, { linework }: Streets): Point {
  return besideLongitude(point, linework.points[0][0]);
}

function whereStreetsAre({ linework }: Streets): string {
  const [lon, lat] = linework.points[0];
  return `The streets are near latitude ${lat.toFixed(3)}, longitude ${lon.toFixed(3)}.`;
}
