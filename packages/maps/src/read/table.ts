import {
  badFile,
  expected,
  findDegrees,
  findPlanar,
  isWkt,
  type Records,
  readDegrees,
  readGeometry,
  readNumbers,
  readTables,
  show,
  showList,
  without,
} from "@biconnect/formats/kernel";
import { Layer, type Request, type StatedSystem } from "./layer.js";

const DEGREE_EXAMPLES = ["8.61 or 8°36′36″E", "47.21 or 47°12′36″N"];

/** Reads a table whose rows have a geometry in well-known text, or a pair of coordinates. Each sheet is a layer. */
export async function readTable(bytes: Uint8Array, name: string, request: Request): Promise<Layer[]> {
  const tables = await readTables(bytes, request, request.notes);
  const layers = tables.flatMap((table) => readSheet(table, tables.length > 1 ? (table.name ?? name) : name) ?? []);
  if (layers.length > 0) return layers;
  const wanted = request.isStreet
    ? "a column of lines in WKT"
    : "the columns lat and lon, or x and y, or one of coordinates or WKT";
  const found = tables[0].records.length === 0 ? "no rows" : `the columns ${showList(tables[0].names)}`;
  throw badFile(`Expected a map, or a table with ${wanted}, but found a table with ${found}.`);
}

function readSheet(table: Records, name: string): Layer | undefined {
  const { names, records, presumedOrder } = table;
  const sample = records.slice(0, 100);
  const planar = findPlanar(names);
  const isInDegrees = (column: string): boolean => sample.some((record) => /°|\d ?[NSEW]$/.test(record[column]));
  const degrees = findDegrees(names) ?? (planar?.every(isInDegrees) ? planar : undefined);
  const axes = degrees ?? planar;
  // Beside coordinates, a bare list of numbers is something else than a shape.
  const isShape = (cell: unknown): boolean => isWkt(cell) || (!(axes && /^\[/.test(`${cell}`)) && !!readGeometry(cell));
  const shape = names.find((column) => sample.some((record) => isShape(record[column])));
  if (shape !== undefined) return readShapes(table, shape, name);
  const system: StatedSystem = degrees ? { kind: "fixed", mayBeSwapped: !!presumedOrder } : { kind: "customary" };
  return axes && readPoints(table, axes, new Layer(name, system));
}

function readShapes({ records, lines }: Records, column: string, name: string): Layer {
  const layer = new Layer(name, { kind: "customary" });
  records.forEach((record, row) => {
    const geometry = readGeometry(record[column]);
    if (!geometry && !/^$|EMPTY$/i.test(record[column] ?? "")) {
      throw expected(`a geometry in WKT in the column ${show(column)}`, record[column], lines[row]);
    }
    if (geometry?.crs && layer.system.kind === "stated" && layer.system.text !== geometry.crs) {
      throw badFile(
        `This row is in ${geometry.crs}, but those above are in ${layer.system.text}. Use one system.`,
        lines[row],
      );
    }
    if (geometry?.crs) layer.system = { kind: "stated", text: geometry.crs };
    layer.add(row + 1, geometry, without(record, [column]), lines[row]);
  });
  return layer;
}

function readPoints({ records, lines, decimal }: Records, axes: [string, string], layer: Layer): Layer {
  const [xs, ys] = axes.map((axis, index) => {
    const cells = records.map((record) => record[axis]);
    const lineOf = (row: number): number => lines[row];
    const numbers =
      layer.system.kind === "fixed"
        ? readNumbers(
            cells.map((cell) => readDegrees(cell, index)),
            "point",
            lineOf,
          )
        : readNumbers(cells, decimal, lineOf);
    const bad = numbers.findIndex((number) => !Number.isFinite(number));
    const what = layer.system.kind === "fixed" ? `degrees such as ${DEGREE_EXAMPLES[index]}` : "a number";
    if (bad >= 0) throw expected(`${what} in the column ${show(axis)}`, cells[bad], lines[bad]);
    return numbers;
  });
  records.forEach((record, row) => {
    layer.add(row + 1, { type: "Point", coordinates: [xs[row], ys[row]] }, without(record, axes), lines[row]);
  });
  return layer;
}
