import { badFile } from "@biconnect/formats/kernel";
import { detectContent } from "../read/detect.js";

/** How `writePlan` declares a layer. GDAL and ArcGIS spell it otherwise, so their layer of the same name is not ours. */
const OWN_LAYER = /^CREATE TABLE \w+ \(fid INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL, geom /;
const CATALOGUE = /^(gpkg|rtree|sqlite)_/;

/** The names of the tables and views in a GeoPackage that `writePlan` did not write. Any other file has none. */
export async function listOtherTables(bytes: Uint8Array): Promise<string[]> {
  if (detectContent(bytes) !== "gpkg") return [];
  const { withDatabase } = await import("../sqlite.js");
  const query = "SELECT name, sql FROM sqlite_master WHERE type IN ('table', 'view')";
  const rows = await withDatabase(bytes, (database) => database.exec(query)[0]?.values ?? []).catch(() =>
    Promise.reject(badFile("The GeoPackage is damaged, so its layers cannot be told.")),
  );
  return rows.flatMap(([name, sql]) =>
    CATALOGUE.test(String(name)) || OWN_LAYER.test(String(sql)) ? [] : String(name),
  );
}
