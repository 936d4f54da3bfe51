import { writeGeojson } from "./geojson.js";
import { writeKml } from "./kml.js";
import type { LayerSet } from "./plan.js";

/** The formats that a GIS opens. Each is also its file's ending. */
export type GisFormat = "gpkg" | "geojson" | "kml";

/** Layers as the content of a file: bytes for `gpkg`, and else text. */
export async function writeLayers(layers: LayerSet, format: GisFormat): Promise<Uint8Array | string> {
  if (format === "gpkg") return (await import("./geopackage.js")).writeGeopackage(layers);
  return format === "kml" ? writeKml(layers) : writeGeojson(layers);
}
