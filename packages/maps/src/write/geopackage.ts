// The tables and the geometry format are those of the OGC GeoPackage Encoding Standard 1.2.
import type { Point } from "@biconnect/graph/kernel";
import type { Database } from "sql.js";
import { identifier, withDatabase } from "../sqlite.js";
import type { LayerSet, PlanLayer } from "./plan.js";

const WGS_84 =
  'GEOGCS["WGS 84",DATUM["WGS_1984",SPHEROID["WGS 84",6378137,298.257223563]],PRIMEM["Greenwich",0],UNIT["degree",0.0174532925199433],AUTHORITY["EPSG","4326"]]';

const CATALOGUE = `
  PRAGMA application_id = 0x47504B47;
  PRAGMA user_version = 10200;
  CREATE TABLE gpkg_spatial_ref_sys (
    srs_name TEXT NOT NULL, srs_id INTEGER NOT NULL PRIMARY KEY, organization TEXT NOT NULL,
    organization_coordsys_id INTEGER NOT NULL, definition TEXT NOT NULL, description TEXT);
  INSERT INTO gpkg_spatial_ref_sys VALUES
    ('Undefined Cartesian SRS', -1, 'NONE', -1, 'undefined', NULL),
    ('Undefined geographic SRS', 0, 'NONE', 0, 'undefined', NULL),
    ('WGS 84', 4326, 'EPSG', 4326, '${WGS_84}', NULL);
  CREATE TABLE gpkg_contents (
    table_name TEXT NOT NULL PRIMARY KEY, data_type TEXT NOT NULL, identifier TEXT UNIQUE, description TEXT DEFAULT '',
    last_change DATETIME NOT NULL DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ','now')),
    min_x DOUBLE, min_y DOUBLE, max_x DOUBLE, max_y DOUBLE, srs_id INTEGER REFERENCES gpkg_spatial_ref_sys (srs_id));
  CREATE TABLE gpkg_geometry_columns (
    table_name TEXT NOT NULL UNIQUE REFERENCES gpkg_contents (table_name), column_name TEXT NOT NULL,
    geometry_type_name TEXT NOT NULL, srs_id INTEGER NOT NULL REFERENCES gpkg_spatial_ref_sys (srs_id),
    z TINYINT NOT NULL, m TINYINT NOT NULL, PRIMARY KEY (table_name, column_name));`;

/** Layers as a GeoPackage in WGS 84, with a table for each layer. */
export function writeGeopackage({ layers, summary }: LayerSet): Promise<Uint8Array> {
  return withDatabase(undefined, (database) => {
    database.run(`${CATALOGUE} BEGIN`);
    for (const layer of layers) addLayer(database, layer, summary.credit ?? "");
    return database.run("COMMIT").export();
  });
}

function addLayer(database: Database, layer: PlanLayer, description: string): void {
  const { name, isLine = false, features } = layer;
  const type = isLine ? "LINESTRING" : "POINT";
  const fields = Object.entries(layer.fields);
  const columns = fields.map(([field, kind]) => `${identifier(field)} ${kind}`);
  database.run(`CREATE TABLE ${name} (fid INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL, geom ${type}, ${columns})`);
  const points = features.flatMap((feature) => feature.points);
  const box = [Math.min, Math.max].flatMap((pick) =>
    [0, 1].map((axis) =>
      points.length === 0 ? null : points.reduce((found, point) => pick(found, point[axis]), points[0][axis]),
    ),
  );
  database.run(
    `INSERT INTO gpkg_contents (table_name, data_type, identifier, description, min_x, min_y, max_x, max_y, srs_id)
     VALUES (?, 'features', ?, ?, ?, ?, ?, ?, 4326)`,
    [name, name, description, ...box],
  );
  database.run("INSERT INTO gpkg_geometry_columns VALUES (?, 'geom', ?, 4326, 0, 0)", [name, type]);
  const insert = database.prepare(`INSERT INTO ${name} VALUES (NULL, ?${", ?".repeat(fields.length)})`);
  for (const feature of features) {
    insert.run([toBlob(feature.points, isLine), ...fields.map(([field]) => feature.values[field])]);
  }
}

/** A header of 8 bytes with no bounding box, and then well-known binary. All of it is little-endian. */
function toBlob(points: readonly Point[], isLine: boolean): Uint8Array {
  const start = isLine ? 17 : 13;
  const blob = new Uint8Array(start + 16 * points.length);
  const view = new DataView(blob.buffer);
  blob.set([0x47, 0x50, 0, 1]);
  view.setInt32(4, 4326, true);
  blob.set([1, isLine ? 2 : 1], 8);
  if (isLine) view.setUint32(13, points.length, true);
  for (const [at, angle] of points.flat().entries()) view.setFloat64(start + 8 * at, angle, true);
  return blob;
}
