import type { NamedBytes } from "../types.js";
import { detectContent, headOf } from "./detect.js";
import { COMPANION_ENDINGS } from "./file-names.js";

/**
 * What a file is to a map: `"map"` if only `readMap` opens it, `"companion"` if it goes with a `.shp`, and `"other"` if
 * it may as well be a network, as a table or GeoJSON may.
 */
export function mapFileRole({ name, bytes }: NamedBytes): "map" | "companion" | "other" {
  const ending = name.toLowerCase().split(".").at(-1);
  if (COMPANION_ENDINGS.some((companion) => companion === ending)) return "companion";
  const isOverpass = /"elements"\s*:\s*\[[^\]]*"type"\s*:\s*"(node|way|relation)"/.test(headOf(bytes));
  const isMap =
    isOverpass ||
    /^(pbf|osm|shp|gpkg|kml)$/.test(detectContent(bytes)) ||
    /\.(pbf|osm|kml|kmz|zip)(\.gz|\.bz2)?$/i.test(name);
  return isMap ? "map" : "other";
}
