import type { Layer } from "../read/layer.js";
import { unpackTags } from "./osm-tags.js";
import { findClosedStreets } from "./street-kinds.js";

/** Undoes what an export did to OpenStreetMap's data: it packed tags, and made polygons of closed streets. */
export function restoreOpenStreetMap({ name, lines, sites }: Layer): void {
  for (const { attributes } of [...lines, ...sites]) unpackTags(attributes);
  const streets = new Set(findClosedStreets(sites));
  for (const site of sites.splice(0)) {
    const points = streets.has(site) && site.rings?.[0].points;
    if (points) lines.push({ id: `${name}/${site.id}`, attributes: site.attributes, points: [...points, points[0]] });
    else sites.push(site);
  }
}

/** The rings in a plan of ours only retrace its links. Read as lines, they would be a second trench in each street. */
export function removePlanRings({ lines }: Layer): void {
  const isRing = ({ attributes: { siteCount, start, end, metres } }: Layer["lines"][number]): boolean =>
    [siteCount, start, end, metres].every((value) => value !== undefined);
  for (let at = lines.length - 1; at >= 0; at--) if (isRing(lines[at])) lines.splice(at, 1);
}
