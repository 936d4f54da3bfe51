// A site that is given twice is one site.
import { count, get, showList } from "@biconnect/formats/kernel";
import { encloses } from "../geometry/centroid.js";
import type { Site } from "./site.js";

const OSM_ELEMENT = /^(node|way|relation)\/-?\d+$/;

/**
 * The sites without their repeats: of an element of OpenStreetMap, of a row, and of an area by a point inside it with
 * the same name and the same values of `kindKeys`. The first of each is kept, and of a point and an area the point,
 * which marks the building rather than the grounds.
 */
export function withoutRepeatedSites(sites: readonly Site[], kindKeys: readonly string[], notes: string[]): Site[] {
  const seen = new Map<string, Site>();
  const distinct = sites.filter((site) => {
    const { id, label, point, attributes, file } = site;
    const place = point.map((angle) => angle.toFixed(7));
    // A row's number is no part of it, but any other id is.
    const row = JSON.stringify([place, attributes, /^\d+$/.test(id) ? "" : id]);
    const named = JSON.stringify([place, label]);
    const isRepeat = seen.has(row) || seen.has(id) || (seen.get(named)?.file ?? file) !== file;
    for (const key of [row, named, ...(OSM_ELEMENT.test(id) ? [id] : [])]) if (!seen.has(key)) seen.set(key, site);
    return !isRepeat;
  });

  const kindOf = ({ name, attributes }: Site): string =>
    JSON.stringify([name, kindKeys.map((key) => get(attributes, key))]);
  const points = new Map<string, Site[]>();
  for (const site of distinct.filter(({ rings, name }) => !rings && name !== undefined)) {
    if (!points.get(kindOf(site))?.push(site)) points.set(kindOf(site), [site]);
  }
  const areaOf = new Map<Site, Site>();
  for (const area of distinct) {
    const inside = area.rings && points.get(kindOf(area))?.find(({ point }) => encloses(area.rings ?? [], point));
    if (inside) areaOf.set(inside, area);
  }
  const marked = new Set(areaOf.values());
  const kept = new Set(distinct.filter((site) => !marked.has(site)));

  const repeats = sites.filter((site) => !kept.has(site));
  if (repeats.length > 0) {
    const names = showList([...new Set(repeats.map(({ label }) => label))]);
    notes.push(`Left out ${count(repeats.length, "repeat")} of sites that are given twice: ${names}.`);
  }
  return Array.from(kept, (site) => {
    const area = areaOf.get(site);
    if (!area) return site;
    return { ...site, attributes: { ...area.attributes, ...site.attributes }, weight: site.weight || area.weight };
  });
}
