// A site that is given twice is one site.

import { get, showList } from "@biconnect/formats/kernel";
import { count, groupBy } from "@biconnect/graph/kernel";
import { encloses } from "../geometry/centroid.js";
import type { Site } from "./site.js";

const OSM_ELEMENT = /^(node|way|relation)\/-?\d+$/;

/** The sites without their repeats, of which a note tells. `kindKeys` are the keys of the tags that say what a site is. */
export function withoutRepeatedSites(sites: readonly Site[], kindKeys: readonly string[], notes: string[]): Site[] {
  const distinct = withoutCopies(sites);
  const areaOf = findAreasOfPoints(distinct, kindKeys);
  const marked = new Set(areaOf.values());
  const kept = new Set(distinct.filter((site) => !marked.has(site)));
  const repeats = sites.filter((site) => !kept.has(site));
  if (repeats.length > 0) {
    const names = showList([...new Set(repeats.map(({ label }) => label))]);
    notes.push(`Left out ${count(repeats.length, "repeat")} of sites that are given twice: ${names}.`);
  }
  // The point marks the building rather than the grounds, and takes what only the area says.
  return Array.from(kept, (site) => {
    const area = areaOf.get(site);
    if (!area) return site;
    return { ...site, attributes: { ...area.attributes, ...site.attributes }, weight: site.weight || area.weight };
  });
}

/**
 * Keeps only the first of identical rows, of sites that are one element of OpenStreetMap, and of sites in different
 * files that have the same name and place.
 */
function withoutCopies(sites: readonly Site[]): Site[] {
  const rows = new Set<string>();
  const fileOf = new Map<string, string>();
  return sites.filter((site) => {
    const { id, label, point, attributes, file } = site;
    const place = point.map((angle) => angle.toFixed(7));
    // A row's number is no part of it, but any other id is.
    const row = OSM_ELEMENT.test(id) ? id : JSON.stringify([place, attributes, /^\d+$/.test(id) ? "" : id]);
    // Within one file these may be shared, as by the tenants of a building.
    const marks = [JSON.stringify([place, label]), elementOf(site) ?? []].flat();
    if (rows.has(row) || marks.some((mark) => (fileOf.get(mark) ?? file) !== file)) return false;
    rows.add(row);
    for (const mark of marks) fileOf.set(mark, file);
    return true;
  });
}

/** The element of OpenStreetMap that a site is, by its id or by the attributes of an export. */
function elementOf({ id, attributes, rings }: Site): string | undefined {
  const read = (name: string): unknown => get(attributes, name);
  const type = read("@type") ?? read("osm_type") ?? (rings ? "relation" : "node");
  const spellings = [id, read("@id"), `way/${read("osm_way_id")}`, `${type}/${read("@id") ?? read("osm_id")}`];
  return spellings.map(String).find((text) => OSM_ELEMENT.test(text));
}

/** For each point inside an area of the same name and kind, that area. */
function findAreasOfPoints(sites: readonly Site[], kindKeys: readonly string[]): Map<Site, Site> {
  const named = sites.filter(({ rings, name }) => !rings && name !== undefined);
  const points = groupBy(named, ({ name }) => name);
  const areAlike = (a: Site, b: Site): boolean => {
    const kinds = kindKeys.map((key) => [get(a.attributes, key), get(b.attributes, key)]);
    return kinds.some(([one, other]) => one !== undefined && one === other) || !kinds.flat().some(Boolean);
  };
  const areaOf = new Map<Site, Site>();
  for (const area of sites) {
    const { rings, name } = area;
    const inside = rings && points.get(name)?.find((site) => areAlike(area, site) && encloses(rings, site.point));
    if (inside) areaOf.set(inside, area);
  }
  return areaOf;
}
