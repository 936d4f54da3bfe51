// Which layers and features of the files are the lines, and which the sites.

import { matchName, showList } from "@biconnect/formats/kernel";
import { count } from "@biconnect/graph/kernel";
import type { Attributes } from "graphology-types";
import type { Selections } from "../crs/assign.js";
import type { ChosenLayer } from "../crs/to-wgs84.js";
import type { Layer, Request } from "../read/layer.js";
import { type OpenFile, openFile } from "../read/open.js";
import type { NamedBytes, SourceOptions } from "../types.js";
import { chooseLayers, layersWith } from "./choose-layers.js";
import { removePlanRings, restoreOpenStreetMap } from "./exported-layers.js";
import type { StreetFilter } from "./street-kinds.js";
import { parseTagFilter, TagCount, type TagFilter } from "./tags.js";

/** Opens the files of a map, and takes its lines, its areas and its sites from them. */
export async function selectFeatures(
  files: readonly NamedBytes[],
  options: SourceOptions,
  ways: StreetFilter,
  notes: string[],
): Promise<Selections & { format: OpenFile["format"] }> {
  const { streets, asDrawn, layer, sitesLayer, encoding, delimiter, decimal, sheet } = options;
  const request = { encoding, delimiter, decimal, notes, idColumn: options.idColumn, edition: options.edition };
  const open = async (name: string, wanted: Partial<Request>): Promise<OpenFile> => {
    const file = await openFile(files, name, { ...request, ...wanted });
    if (options.edition !== 1 && file.format !== "OpenStreetMap") file.layers.forEach(restoreOpenStreetMap);
    file.layers.forEach(removePlanRings);
    return file;
  };
  const { siteFiles, filters } = readSiteOption(files, options);
  const isSite = (attributes: Attributes): boolean => filters.some(({ matches }) => matches(attributes));
  const keys = ways.keys.concat(filters.map(({ key }) => key));
  const main = await open(streets, { ...ways, keys, isSite: filters.length > 0 || asDrawn ? isSite : undefined });
  const takeAll = (file: OpenFile, role: ChosenLayer["role"]): ChosenLayer[] => {
    const layers = layersWith(file, "lines");
    if (layers.length > 1) notes.push(`${file.name}: Read the layers ${showList(layers.map((each) => each.name))}.`);
    return take(file, layers, role, notes);
  };
  const lines =
    asDrawn && layer === undefined
      ? takeAll(main, "streets")
      : take(main, chooseLayers(main, "lines", layer), "streets", notes);
  for (const name of options.lines ?? []) lines.push(...takeAll(await open(name, ways), "lines"));
  const built: OpenFile[] = [];
  for (const name of options.built ?? [])
    built.push(await open(name, { ...ways, isSite: asDrawn ? isSite : undefined }));
  lines.push(...built.flatMap((file) => takeAll(file, "built")));
  const audited = asDrawn ? (built.length > 0 ? built : [main]).filter(({ format }) => format !== "OpenStreetMap") : [];
  const points = audited
    .flatMap((file) => take(file, file.layers, "points", []))
    .filter(({ sites }) => sites.length > 0);
  lines.push(...points);
  if (options.areas !== undefined) {
    const file = await openFile(files, options.areas, { ...request, isSite: "all" });
    // Areas go with the lines, as `sitesCrs` is not theirs.
    lines.push(...take(file, file.layers, "areas", notes));
  }

  // Where sites come from several places, the layer that is named is that of the files which have it.
  const layersOf = (file: OpenFile): string | undefined => {
    const isElsewhere =
      matchName(
        file.layers.map(({ name }) => name),
        sitesLayer ?? "",
      ) === undefined;
    return siteFiles.length + Math.min(filters.length, 1) > 1 && isElsewhere ? undefined : sitesLayer;
  };
  const sites: ChosenLayer[] = [];
  for (const name of siteFiles) {
    const file = await open(name, { sheet, isSite: "all" });
    const layers = chooseLayers(file, "sites", layersOf(file));
    if (name !== streets) noteLines(file, layers, () => true, notes);
    sites.push(...take(file, layers, "sites", notes));
  }
  const hasSites = siteFiles.length + points.length > 0;
  if (hasSites && filters.length === 0) return { format: main.format, lines, sites };

  const searched = layersOf(main) === undefined ? main.layers : chooseLayers(main, "sites", sitesLayer);
  const matching = take(main, searched, "tagged", [])
    .map((found) => ({ ...found, sites: found.sites.filter(({ attributes }) => isSite(attributes)) }))
    .filter((found) => found.sites.length > 0);
  if (main.format !== "OpenStreetMap") noteLines(main, searched, isSite, notes);
  sites.unshift(...matching);
  const found = matching.flatMap((selection) => selection.sites.map(({ attributes }) => attributes));
  const absent = filters.length > 0 ? filters.flatMap((filter) => filter.absentFrom(found) ?? []) : [undefined];
  for (const filter of absent) {
    // The file is read once more, to tell what it does have.
    const tags = new TagCount(filter);
    const again = await open(streets, { notes: [], isSite: tags.add });
    for (const { attributes } of again.layers.flatMap((other) => other.sites)) tags.add(attributes);
    const error = tags.explain(streets);
    if (sites.length === 0 && (filter || options.requireSites !== false)) throw error;
    notes.push(error.message);
  }
  return { format: main.format, lines, sites };
}

/** The values of the option `sites`, as files and as tags. */
export function readSiteOption(
  files: readonly NamedBytes[],
  { sites = [] }: SourceOptions,
): { siteFiles: string[]; filters: TagFilter[] } {
  const given = [...new Set([sites].flat())];
  const filterOf = (text: string): TagFilter | undefined =>
    files.some(({ name }) => name === text) ? undefined : parseTagFilter(text);
  return { siteFiles: given.filter((text) => !filterOf(text)), filters: given.flatMap((text) => filterOf(text) ?? []) };
}

/** Tells of the lines that were meant as sites, such as the outline of a building. */
function noteLines({ name }: OpenFile, layers: Layer[], isSite: TagFilter["matches"], notes: string[]): void {
  const lines = layers.flatMap((layer) => layer.lines).filter(({ attributes }) => isSite(attributes));
  if (lines.length === 0) return;
  // osmium writes a closed way both as a line and as an area.
  const areas = new Set(
    layers.flatMap(({ sites }) => sites.flatMap((site) => (site.rings ? JSON.stringify(site.attributes) : []))),
  );
  const ids = new Set(lines.filter(({ attributes }) => !areas.has(JSON.stringify(attributes))).map(({ id }) => id));
  if (ids.size > 0) notes.push(`${name}: Left out ${count(ids.size, "line")}, since a site is a point or an area.`);
}

function take({ name: file }: OpenFile, layers: Layer[], role: ChosenLayer["role"], notes: string[]): ChosenLayer[] {
  const areLines = role === "streets" || role === "lines" || role === "built";
  return layers.map(({ name, within, system, credit, lines, sites, emptyCount, splitCount }) => {
    if (emptyCount > 0) notes.push(`${file}: Left out ${count(emptyCount, "feature")} with no position.`);
    if (role === "sites" && splitCount > 0)
      notes.push(
        `${file}: Split ${count(splitCount, "feature")} of several points into sites with the same attributes.`,
      );
    return { file, role, name, within, system, credit, lines: areLines ? lines : [], sites: areLines ? [] : sites };
  });
}
