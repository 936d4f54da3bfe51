import { findNames, without } from "../attributes.js";
import { kindOfCrs } from "../geometry/crs.js";
import { isPoint } from "../geometry/points.js";
import { pathsOf, readGeometry } from "../geometry/shapes.js";
import { expected } from "../messages.js";
import type { RawNetwork } from "../raw-network.js";
import type { Feature } from "../readers/feature.js";
import { addFeatures } from "../readers/features.js";
import type { ReadOptions } from "../types.js";
import { rowsBelow } from "./body.js";
import { SHAPE_NAMES } from "./column-names.js";
import type { Header } from "./header.js";
import type { Row } from "./rows.js";
import { makeTable, readAttributes } from "./table.js";

/** Reads a table whose rows have lines in well-known text and name no ends, as a GIS exports a layer. */
export function readLineTable(raw: RawNetwork, rows: Row[], header: Header, options: ReadOptions): void {
  const table = makeTable(
    rows[header.index],
    rowsBelow(rows, header.index, raw.notes, () => false),
    [],
  );
  const [name] = findNames(table.names, SHAPE_NAMES);
  const features = readAttributes(table, [], raw.linkDecimal, options.risk).map((record, index): Feature => {
    const { line } = table.rows[index];
    const geometry = readGeometry(record[name]);
    const [point, paths, hasArea] = [geometry?.coordinates, pathsOf(geometry), /Polygon/.test(geometry?.type ?? "")];
    if (!paths && !hasArea && !isPoint(point) && !/^$|EMPTY$/i.test(record[name] ?? "")) {
      throw expected("a LINESTRING or a POINT in well-known text", record[name], line);
    }
    raw.crs ??= geometry?.crs;
    return {
      id: undefined,
      properties: without(record, [name]),
      line,
      points: isPoint(point) ? [point] : [],
      paths: paths ?? [],
      hasArea,
    };
  });
  raw.coordinates = options.coordinates ?? kindOfCrs(raw.crs ?? "");
  addFeatures(raw, features, options);
}
