import { badFile, fold, type Geometry, put, readWkb, unlessDamaged } from "@biconnect/formats/kernel";
import type { Attributes } from "graphology-types";
import type { Database } from "sql.js";
import { identifier, withDatabase } from "../sqlite.js";
import type { NamedBytes } from "../types.js";
import { Layer, type Request, type StatedSystem } from "./layer.js";

const LAYERS = `
  SELECT table_name, column_name, geometry_type_name, gpkg_spatial_ref_sys.*
  FROM gpkg_geometry_columns LEFT JOIN gpkg_spatial_ref_sys USING (srs_id) ORDER BY table_name`;

/** The bytes in the bounding box before a geometry, for each kind of box. */
const ENVELOPE_SIZES = [0, 32, 48, 48, 64];
const EMPTY_FLAG = 0x10;

/** Reads the layers of a GeoPackage that can hold what is wanted. */
export function readGeopackage(
  files: readonly NamedBytes[],
  { name, bytes }: NamedBytes,
  request: Request,
): Promise<Layer[]> {
  refuseUnsavedEdits(files, name);
  return unlessDamaged("GeoPackage", () =>
    withDatabase(bytes, (database) => {
      if (database.exec("SELECT 1 FROM sqlite_master WHERE name = 'gpkg_geometry_columns'").length === 0) {
        throw badFile("Expected a GeoPackage with lines or points, but found an SQLite database of another kind.");
      }
      return Array.from(select(database, LAYERS)).flatMap((entry) => {
        const type: string = entry.geometry_type_name;
        if (!request.isStreet && /LINE|CURVE$/i.test(type)) return [];
        if (!request.isSite && /POINT|POLYGON|SURFACE/i.test(type)) return [];
        return readLayer(database, entry.table_name, entry.column_name, systemOf(entry), request);
      });
    }),
  );
}

/**
 * While a program has a GeoPackage open, and after it has crashed, the latest edits are in a log beside it. A log that
 * holds nothing is empty, or has a header that SQLite has wiped.
 */
function refuseUnsavedEdits(files: readonly NamedBytes[], name: string): void {
  const log = files.find((file) => [`${name}-wal`, `${name}-journal`].includes(file.name) && file.bytes[0] > 0);
  if (!log) return;
  const advice = "Close it in QGIS or whichever program has it open. If none has, open and close it once.";
  throw badFile(`Its latest edits may still be in the write-ahead log or journal ${log.name}. ${advice}`);
}

function systemOf(entry: Attributes): StatedSystem {
  const { table_name, organization, organization_coordsys_id: code } = entry;
  // A system that the older WKT cannot spell is in a column of its own.
  const text = [entry.definition, entry.definition_12_063].find((wkt) => /^\s*\w+\s*\[(?!"Undefined)/i.test(wkt));
  if (/^(EPSG|ESRI)$/i.test(organization) && code > 0)
    return { kind: "stated", text: `${organization}:${code}`, fallback: text };
  return text
    ? { kind: "stated", text }
    : { kind: "missing", fault: `The layer ${table_name} states no coordinate system.` };
}

function readLayer(
  database: Database,
  table: string,
  column: string,
  system: StatedSystem,
  { idColumn, keys = [] }: Request,
): Layer {
  const layer = new Layer(table, system);
  const key = Array.from(select(database, `PRAGMA table_info(${identifier(table)})`)).find(({ pk }) => pk)?.name;
  // The key is mostly a mere row number, which would make a repeated row look like another site.
  const isKeyWanted = key !== undefined && [idColumn, ...keys].some((name) => name && fold(name) === fold(key));
  let number = 0;
  for (const { [column]: blob, [key]: id, ...attributes } of select(database, `SELECT * FROM ${identifier(table)}`)) {
    for (const name of Object.keys(attributes)) if (attributes[name] instanceof Uint8Array) delete attributes[name];
    if (isKeyWanted) put(attributes, key, id);
    layer.add(id ?? ++number, blob && readBlob(blob), attributes);
  }
  return layer;
}

function readBlob(blob: Uint8Array): Geometry | undefined {
  const flags = blob[3];
  return flags & EMPTY_FLAG ? undefined : readWkb(blob.subarray(8 + ENVELOPE_SIZES[(flags >> 1) & 7]));
}

/** The rows of a query, without their empty cells. */
function* select(database: Database, query: string): Generator<Attributes> {
  const statement = database.prepare(query);
  const names = statement.getColumnNames();
  while (statement.step()) {
    const row: Attributes = {};
    for (const [column, cell] of statement.get().entries()) if (cell !== null) put(row, names[column], cell);
    yield row;
  }
}
