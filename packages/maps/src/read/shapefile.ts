import { badFile, decodeBytes, type Geometry, unlessDamaged } from "@biconnect/formats/kernel";
import { count } from "@biconnect/graph/kernel";
import { openShp } from "shapefile";
import type { NamedBytes } from "../types.js";
import { readDbf } from "./dbf.js";
import { companionOf, stemOf } from "./file-names.js";
import { Layer, type Request } from "./layer.js";

const MULTIPATCH = 31;

/** Reads a `.shp` with the `.dbf`, `.prj` and `.cpg` beside it. */
export async function readShapefile(files: readonly NamedBytes[], shp: NamedBytes, request: Request): Promise<Layer> {
  const stem = stemOf(shp.name);
  const [dbf, prj, cpg] = ["dbf", "prj", "cpg"].map((ending) => companionOf(files, shp.name, ending)?.bytes);
  if (!dbf) throw badFile(`${stem}.dbf is missing. It holds the attributes, and must be beside ${stem}.shp.`);
  const text = prj && (await decodeBytes(prj)).trim();
  const fault = `${stem}.prj, which states the coordinate system, is ${prj ? "empty" : "missing"}.`;
  const layer = new Layer(stem, text ? { kind: "stated", text } : { kind: "missing", fault });
  const rows = await unlessDamaged(`file ${stem}.dbf`, async () =>
    readDbf(dbf, cpg && (await decodeBytes(cpg)), request),
  );
  let shapeCount = 0;
  await unlessDamaged(`file ${stem}.shp`, async () => {
    for await (const shape of readShapes(shp.bytes)) {
      const attributes = rows[shapeCount++];
      if (attributes) layer.add(shapeCount, shape, attributes);
    }
  });
  if (rows.length === shapeCount) return layer;
  const sizes = `${stem}.shp has ${count(shapeCount, "shape")}, but ${stem}.dbf has ${count(rows.length, "row")}`;
  throw badFile(`${sizes}. They do not belong together.`);
}

async function* readShapes(bytes: Uint8Array): AsyncGenerator<Geometry | null> {
  const header = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const length = 2 * header.getInt32(24);
  if (length > bytes.length) throw new RangeError("The file is shorter than it says.");
  if (header.getInt32(32, true) === MULTIPATCH) {
    throw badFile("The Shapefile holds solids (MultiPatch). Export their footprints as polygons.");
  }
  const source = await openShp(bytes);
  for (let next = await source.read(); !next.done; next = await source.read()) yield next.value;
}
