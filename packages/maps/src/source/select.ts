// Which layers and features of the files are the lines, and which the sites.
import { badFile, count, matchName, show, showList, suggest, withChoices } from "@biconnect/formats/kernel";
import type { Selections } from "../crs/assign.js";
import type { Selection } from "../crs/to-wgs84.js";
import type { Layer, Request } from "../read/layer.js";
import { type OpenFile, openFile } from "../read/open.js";
import type { NamedBytes, SourceOptions } from "../types.js";
import { parseTagFilter, TagCount, type TagFilter } from "./tags.js";

type Kind = "lines" | "sites";

const CHOOSERS = {
  lines: { option: "layer", flag: "--layer", noun: "lines" },
  sites: { option: "sitesLayer", flag: "--sites-layer", noun: "points or areas" },
};

/** Opens the files of a map, and takes its lines and its sites from them. */
export async function selectFeatures(
  files: readonly NamedBytes[],
  options: SourceOptions,
  ways: Required<Pick<Request, "isStreet" | "keys">>,
  notes: string[],
): Promise<Selections & { format: OpenFile["format"] }> {
  const { streets, sites, layer, sitesLayer, encoding, delimiter, decimal, sheet } = options;
  const request = { encoding, delimiter, decimal, notes };
  const isFile = files.some(({ name }) => name === sites);
  const filter = sites === undefined || isFile ? undefined : parseTagFilter(sites);
  const keys = ways.keys.concat(filter?.key ?? []);
  const main = await openFile(files, streets, { ...request, ...ways, keys, isSite: filter?.matches });
  const lines = take(main, chooseLayers(main, "lines", layer), "lines", notes);
  for (const name of options.lines ?? []) {
    const file = await openFile(files, name, { ...request, ...ways });
    const layers = layersWith(file, "lines");
    if (layers.length > 1) notes.push(`${name}: Read the layers ${showList(layers.map((each) => each.name))}.`);
    lines.push(...take(file, layers, "lines", notes));
  }

  if (sites !== undefined && !filter) {
    const file = await openFile(files, sites, { ...request, sheet, isSite: "all" });
    const layers = chooseLayers(file, "sites", sitesLayer);
    if (sites !== streets) noteLines(file, layers, () => true, notes);
    return { format: main.format, lines, sites: take(file, layers, "sites", notes) };
  }
  const searched = sitesLayer === undefined ? main.layers : chooseLayers(main, "sites", sitesLayer);
  const matching = take(main, searched, "sites", [])
    .map((found) => ({ ...found, sites: found.sites.filter(({ attributes }) => filter?.matches(attributes)) }))
    .filter((found) => found.sites.length > 0);
  if (filter && main.format !== "OpenStreetMap") noteLines(main, searched, filter.matches, notes);
  const absent = filter?.absentFrom(matching.flatMap((found) => found.sites.map(({ attributes }) => attributes)));
  if (matching.length > 0 && !absent) return { format: main.format, lines, sites: matching };

  // The file is read once more, to tell what it does have.
  const tags = new TagCount(absent ?? filter);
  const again = await openFile(files, streets, { ...request, notes: [], isSite: tags.add });
  for (const { attributes } of again.layers.flatMap((other) => other.sites)) tags.add(attributes);
  const error = tags.explain(streets);
  if (matching.length === 0 && (filter || options.requireSites !== false)) throw error;
  notes.push(error.message);
  return { format: main.format, lines, sites: matching };
}

/** Tells of the lines that were meant as sites, such as the outline of a building. */
function noteLines({ name }: OpenFile, layers: Layer[], isSite: TagFilter["matches"], notes: string[]): void {
  const ids = new Set(
    layers.flatMap(({ lines }) => lines.filter((line) => isSite(line.attributes)).map(({ id }) => id)),
  );
  if (ids.size > 0) notes.push(`${name}: Left out ${count(ids.size, "line")}, since a site is a point or an area.`);
}

function layersWith({ name, format, layers }: OpenFile, kind: Kind): Layer[] {
  const found = layers.filter((layer) => layer[kind].length > 0);
  if (found.length > 0) return found;
  if (format === "OpenStreetMap" && kind === "lines") {
    throw badFile(`${name} has no streets: no way has a highway tag such as residential, or the rates exclude all.`);
  }
  const advice = kind === "lines" ? " The first file holds the streets, and --sites names the sites." : "";
  throw badFile(`${name} has no ${CHOOSERS[kind].noun}.${advice}`);
}

/** The layer that is named, or else the only one of its kind. The folders of KML are read together. */
function chooseLayers(file: OpenFile, kind: Kind, wanted: string | undefined): Layer[] {
  const { option, flag, noun } = CHOOSERS[kind];
  const layers = layersWith(file, kind);
  const names = [...new Set(layers.map(({ name }) => name))];
  if (wanted === undefined && (names.length === 1 || file.format === "KML")) return layers;
  const match = wanted === undefined ? undefined : matchName(names, wanted);
  if (match !== undefined) return layers.filter(({ name }) => name === match);
  const list = showList(names, 30);
  const problem =
    wanted === undefined
      ? `has ${names.length} layers of ${noun}: ${list}. Choose one with ${flag}.`
      : `has no layer of ${noun} named ${show(wanted)}. It has ${list}.${suggest(wanted, names)}`;
  throw withChoices(badFile(`${file.name} ${problem}`), option, names);
}

function take({ name: file }: OpenFile, layers: Layer[], kind: Kind, notes: string[]): Selection[] {
  return layers.map(({ name, system, credit, lines, sites, emptyCount, splitCount }) => {
    if (emptyCount > 0) notes.push(`${file}: Left out ${count(emptyCount, "feature")} with no position.`);
    if (kind === "sites" && splitCount > 0)
      notes.push(
        `${file}: Split ${count(splitCount, "feature")} of several points into sites with the same attributes.`,
      );
    return { file, name, system, credit, lines: kind === "lines" ? lines : [], sites: kind === "sites" ? sites : [] };
  });
}
