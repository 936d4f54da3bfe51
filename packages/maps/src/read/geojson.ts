import { decodeText, expected, isRecord, parseJson } from "@biconnect/formats/kernel";
import type { Attributes } from "graphology-types";
import { Layer, type Request } from "./layer.js";

/** Reads a GeoJSON collection, feature or geometry, or a feature on each line as `osmium export` can write them. */
export async function readGeojson(bytes: Uint8Array, name: string, request: Request): Promise<Layer> {
  const text = (await decodeText(bytes, request.encoding, request.notes)).replaceAll("\x1e", "").trim();
  const isSequence = /^\{.*\}\n\{/.test(text);
  const { value } = parseJson(isSequence ? `{"features":[${text.replace(/\n+/g, ",$&")}]}` : text);
  const root = value as Attributes;
  const isAlone = root.type === "Feature" || root.coordinates !== undefined || root.geometries !== undefined;
  const features: unknown = isAlone ? [root] : root.features;
  if (!Array.isArray(features)) throw expected('GeoJSON, with a list of "features"', features);
  const stated = root.crs?.properties?.name ?? root.crs?.properties?.code;
  const layer = new Layer(name, stated ? { kind: "stated", text: String(stated) } : { kind: "customary" });
  features.forEach((feature: unknown, index) => {
    if (!isRecord(feature)) throw expected(`an object as feature ${index + 1}`, feature);
    const geometry = "geometry" in feature || feature.type === "Feature" ? feature.geometry : feature;
    layer.add(feature.id ?? index + 1, geometry, isRecord(feature.properties) ? feature.properties : {});
  });
  return layer;
}
