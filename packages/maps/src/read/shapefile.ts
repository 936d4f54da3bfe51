import { badFile, count, put } from "@biconnect/formats/kernel";
import type { Attributes } from "graphology-types";
import { parseDbf, parseShp } from "shpjs";
import type { NamedBytes } from "../types.js";
import { dbfEncoding } from "./dbf-encoding.js";
import { companionOf, stemOf } from "./file-names.js";
import { Layer, type Request } from "./layer.js";

const DELETED = 0x2a;

/** Reads a `.shp` with the `.dbf`, `.prj` and `.cpg` beside it. */
export function readShapefile(files: readonly NamedBytes[], shp: NamedBytes, request: Request): Layer {
  const stem = stemOf(shp.name);
  const [dbf, prj, cpg] = ["dbf", "prj", "cpg"].map((ending) => companionOf(files, shp.name, ending)?.bytes);
  if (!dbf) throw badFile(`${stem}.dbf is missing. It holds the attributes, and must be beside ${stem}.shp.`);
  const geometries = unlessCutShort(`${stem}.shp`, () =>
    2 * viewOf(shp.bytes).getInt32(24) > shp.bytes.length ? undefined : parseShp(shp.bytes),
  );
  const rows = unlessCutShort(`${stem}.dbf`, () => readRows(dbf, cpg, request));
  if (rows.length !== geometries.length) {
    const sizes = `${stem}.shp has ${count(geometries.length, "shape")}, but ${stem}.dbf has ${count(rows.length, "row")}`;
    throw badFile(`${sizes}. They do not belong together.`);
  }
  const text = new TextDecoder().decode(prj).trim();
  const fault = `${stem}.prj, which states the coordinate system, is ${prj ? "empty" : "missing"}.`;
  const layer = new Layer(stem, text === "" ? { kind: "missing", fault } : { kind: "stated", text });
  rows.forEach((attributes, row) => {
    if (attributes) layer.add(row + 1, geometries[row], attributes);
  });
  return layer;
}

function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

function unlessCutShort<T>(name: string, read: () => T | undefined): T {
  try {
    const result = read();
    if (result) return result;
  } catch (error) {
    if ((error as Error).name === "InputError") throw error;
  }
  throw badFile(`${name} is damaged or cut short. Save or fetch it again.`);
}

/** The attributes in each row, and undefined for a deleted one. Undefined for a file that is cut short. */
function readRows(
  dbf: Uint8Array,
  cpg: Uint8Array | undefined,
  request: Request,
): (Attributes | undefined)[] | undefined {
  const view = viewOf(dbf);
  const [rowCount, start, width] = [view.getUint32(4, true), view.getUint16(8, true), view.getUint16(10, true)];
  const end = start + rowCount * width;
  if (width === 0 || end > dbf.length) return undefined;
  return parseDbf(dbf, dbfEncoding(dbf, dbf.subarray(start, end), cpg, request)).map((row, index) => {
    if (dbf[start + index * width] === DELETED) return undefined;
    const attributes: Attributes = {};
    for (const [name, cell] of Object.entries(row)) {
      // The parser gives an empty number as NaN, and a day as its midnight in the local time zone.
      if (cell === "" || Number.isNaN(cell.valueOf())) continue;
      put(attributes, name, cell instanceof Date ? cell.toLocaleDateString("sv") : cell);
    }
    return attributes;
  });
}
