import type { Point } from "@biconnect/graph/kernel";
import { isRecord } from "../attributes.js";
import type { CoordinateKind } from "../types.js";
import { distance, isPoint } from "./points.js";
import type { Geometry } from "./well-known.js";
import { readWkb } from "./wkb.js";
import { isWkt, readWkt } from "./wkt.js";

const TYPES = /^((Multi)?(Point|LineString|Polygon)|GeometryCollection)$/;
/** Well-known binary in hexadecimal, as PostGIS exports a geometry. It starts with its byte order and its type. */
const HEX_WKB = /^(?:\\x)?((?:01[\da-f]{4}00[\da-f]0|00[\da-f]000[\da-f]{4})[\da-f]{32,})$/i;

/** The geometry in an attribute that holds WKT, WKB, GeoJSON, or a bare point or list of points; undefined for any other. */
export function readGeometry(value: unknown): Geometry | undefined {
  if (Array.isArray(value)) return { type: isPoint(value) ? "Point" : "LineString", coordinates: value };
  if (isRecord(value)) return TYPES.test(value.type) ? (value as Geometry) : undefined;
  if (typeof value !== "string") return undefined;
  try {
    if (isWkt(value)) return readWkt(value);
    const hex = HEX_WKB.exec(value)?.[1];
    if (hex) return readWkb(Uint8Array.from(hex.match(/../g) ?? [], (byte) => Number.parseInt(byte, 16)));
    return /^[[{]/.test(value) ? readGeometry(JSON.parse(value)) : undefined;
  } catch {
    return undefined;
  }
}

/** The parts of a line. Undefined for a geometry of another type, and for one that is malformed. */
export function pathsOf(geometry: Geometry | undefined): Point[][] | undefined {
  if (Array.isArray(geometry?.geometries) && geometry.geometries.every((part) => !part?.geometries)) {
    const coordinates = geometry.geometries.flatMap((part) => pathsOf(part) ?? []);
    return pathsOf({ type: "MultiLineString", coordinates });
  }
  const paths = geometry?.type === "LineString" ? [geometry.coordinates] : geometry?.coordinates;
  if (!/LineString$/.test(geometry?.type ?? "") || !Array.isArray(paths) || paths.length === 0) return undefined;
  return paths.every((path) => Array.isArray(path) && path.length > 1 && path.every(isPoint)) ? paths : undefined;
}

/** Putting parts in order takes quadratic time, so more than these stay as the file has them. */
const MAX_ORDERED_PARTS = 200;

/** One line through all the parts. A GIS keeps them in any order and direction, so each joins at the nearest end. */
export function joinPaths(paths: readonly Point[][], kind: CoordinateKind | undefined): Point[] {
  if (paths.length > MAX_ORDERED_PARTS) return paths.flat();
  let line = paths[0];
  const left = new Set(paths.slice(1));
  while (left.size > 0) {
    const joins = [...left].flatMap((path) =>
      [true, false].flatMap((isAfter) =>
        [false, true].map((isTurned) => {
          const gap = distance(
            line.at(isAfter ? -1 : 0) as Point,
            path.at(isAfter === isTurned ? -1 : 0) as Point,
            kind,
          );
          return { path, isAfter, isTurned, gap };
        }),
      ),
    );
    const { path, isAfter, isTurned } = joins.reduce((best, join) => (join.gap < best.gap ? join : best));
    const part = isTurned ? path.toReversed() : path;
    line = isAfter ? line.concat(part) : part.concat(line);
    left.delete(path);
  }
  return line;
}
