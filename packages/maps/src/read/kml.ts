import { badFile, decodeText, put, show } from "@biconnect/formats/kernel";
import type { Attributes } from "graphology-types";
import type { NamedBytes } from "../types.js";
import { type KmlFeature, readKmlFeatures } from "./kml-features.js";
import { Layer, type Request } from "./layer.js";

/** A row of the table in which ArcGIS lists a feature's attributes. */
const TABLE_ROW = /<tr[^<>]*>\s*<t[dh][^<>]*>([^<]+)<\/t[dh]>\s*<td[^<>]*>([^<]*)<\/td>\s*<\/tr>/gi;
const ENTITIES: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };

/** The documents of an archive, by their paths, each with the names of the folders whose NetworkLink leads to it. */
export type KmlLinks = Map<string, string[]>;

/**
 * Reads KML. Each Folder is a layer, and the placemarks in no Folder make one that is called `name`. A layer can also be
 * chosen by the Folders and Documents around it. A NetworkLink must lead to one of `links`, which are read in their turn.
 */
export async function readKml(file: NamedBytes, name: string, links: KmlLinks, request: Request): Promise<Layer[]> {
  const features = readKmlFeatures(await decodeText(file.bytes, request.encoding, request.notes));
  const namesAround = (feature: KmlFeature | undefined): string[] =>
    feature ? namesAround(feature.parent).concat(feature.attributes.name ?? []) : (links.get(file.name) ?? []);
  for (const link of features.filter(({ kind }) => kind === "NetworkLink")) {
    const target = [...links.keys()].find(
      (path) => addressOf(path) === addressOf(link.attributes.href ?? "", file.name),
    );
    if (target === undefined) {
      const advice = "Nothing is fetched. Give that file instead, or save both as one KMZ, or delete the link.";
      throw badFile(
        `A NetworkLink links to ${show(link.attributes.href ?? "")}, so this file is not complete. ${advice}`,
        link.line,
      );
    }
    links.set(target, namesAround(link));
  }

  // Placemarks with no id are numbered folder by folder, from the outside in. Stored plans hold those numbers.
  const placemarks = features
    .filter(({ kind }) => kind === "Placemark")
    .map((placemark) => ({ placemark, folders: foldersAround(placemark) }));
  const order = new Map(features.map((feature, index) => [feature, index]));
  const placeOf = (folders: KmlFeature[]): number => order.get(folders[0]) ?? 0;
  placemarks.sort((a, b) => a.folders.length - b.folders.length || placeOf(a.folders) - placeOf(b.folders));

  // Edition 1 chose a folder without those in it, and read no descriptions.
  const isFirstEdition = request.edition === 1;
  const layers = new Map<KmlFeature | undefined, Layer>();
  placemarks.forEach(({ placemark: { id, parent, geometries, attributes, line }, folders }, index) => {
    const folderName: string = folders.find((folder) => folder.attributes.name)?.attributes.name ?? name;
    const layer =
      layers.get(parent) ?? new Layer(folderName, { kind: "fixed" }, isFirstEdition ? [] : namesAround(parent));
    if (!isFirstEdition) readDescription(attributes);
    layers.set(parent, layer);
    layer.add(id ?? index + 1, { type: "GeometryCollection", geometries }, attributes, line);
  });
  return [...layers.values()];
}

/** The nearest first. */
function foldersAround({ parent }: KmlFeature): KmlFeature[] {
  if (!parent) return [];
  return parent.kind === "Folder" ? [parent, ...foldersAround(parent)] : foldersAround(parent);
}

/** A path within an archive in one spelling, as seen from the member `from`. */
function addressOf(path: string, from = ""): string | undefined {
  return URL.parse(path.replace(/#.*/, ""), `file:///${from}`)?.href.toLowerCase();
}

/** ArcGIS writes a feature's attributes only as a table in its description. */
function readDescription(attributes: Attributes): void {
  const plain = (html: string): string => html.replace(/&(amp|lt|gt|quot|apos);/g, (_, name) => ENTITIES[name]).trim();
  for (const [, name, value] of String(attributes.description).matchAll(TABLE_ROW)) {
    if (!Object.hasOwn(attributes, plain(name)) && plain(value) !== "<Null>")
      put(attributes, plain(name), plain(value));
  }
}
