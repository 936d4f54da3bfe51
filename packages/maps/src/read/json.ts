import {
  checkDownload,
  decodeText,
  expected,
  isRecord,
  parseJson,
  refuseEsriJson,
  statedCrs,
} from "@biconnect/formats/kernel";
import type { Attributes } from "graphology-types";
import { extract } from "../osm/extract.js";
import { scanJson } from "../osm/json.js";
import { type FileLayers, Layer, type Request } from "./layer.js";

/** Reads the JSON of OpenStreetMap, or GeoJSON: a collection, a feature or a geometry, or several of them in a row. */
export async function readJson(bytes: Uint8Array, name: string, request: Request): Promise<FileLayers> {
  const { value } = parseJson(await decodeText(bytes, request.encoding, request.notes));
  const documents = [value].flat() as Attributes[];
  for (const document of documents) checkDownload(document);
  refuseEsriJson(value);
  if (documents.every((document) => Array.isArray(document?.elements))) {
    const scan = scanJson(documents.flatMap(({ elements }) => elements));
    return { format: "OpenStreetMap", layers: [await extract(scan, name, request)] };
  }
  const text = statedCrs(documents[0]);
  const layer = new Layer(name, text ? { kind: "stated", text } : { kind: "customary" });
  documents.flatMap(featuresIn).forEach((feature, index) => {
    if (!isRecord(feature)) throw expected(`an object as feature ${index + 1}`, feature);
    const geometry = "geometry" in feature || feature.type === "Feature" ? feature.geometry : feature;
    layer.add(feature.id ?? index + 1, geometry, isRecord(feature.properties) ? feature.properties : {});
  });
  return { format: "GeoJSON", layers: [layer] };
}

function featuresIn(document: Attributes | null): unknown[] {
  const isAlone = document?.type === "Feature" || (document?.coordinates ?? document?.geometries) !== undefined;
  const features: unknown = isAlone ? [document] : document?.features;
  if (Array.isArray(features)) return features;
  throw expected('GeoJSON, with a list of "features"', features);
}
