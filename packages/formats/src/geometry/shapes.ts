import { isRecord } from "../attributes.js";
import type { CoordinateKind } from "../types.js";
import { distance, isPoint, type Point } from "./points.js";

/** A geometry as GeoJSON has it, with the reference system that extended WKT may state. */
export interface Geometry {
  readonly type: string;
  readonly coordinates: unknown;
  readonly crs?: string;
}

const TYPES = ["Point", "LineString", "Polygon", "MultiPoint", "MultiLineString", "MultiPolygon"];
const WKT = /^\s*(?:SRID=(\d+);\s*)?((?:MULTI)?(?:POINT|LINESTRING|POLYGON))\s*Z?M?\s*(\([-+\d\s.,e()]*\))\s*$/i;

/** The geometry in an attribute that holds well-known text, GeoJSON, or a bare point or list of points. */
export function readGeometry(value: unknown): Geometry | undefined {
  if (Array.isArray(value)) return { type: isPoint(value) ? "Point" : "LineString", coordinates: value };
  if (isRecord(value)) return TYPES.includes(value.type) ? (value as Geometry) : undefined;
  if (typeof value !== "string") return undefined;
  const [, srid, word, body] = WKT.exec(value) ?? [];
  if (word === undefined) return /^[[{]/.test(value) ? readGeometry(parseOrUndefined(value)) : undefined;
  const type = TYPES.find((name) => name.toLowerCase() === word.toLowerCase()) as string;
  const lists = body.replace(/[^\s(),][^(),]*/g, (point) => `[${point.trim().split(/\s+/).map(Number)}]`);
  const nested = parseOrUndefined(lists.replaceAll("(", "[").replaceAll(")", "]"));
  if (!Array.isArray(nested)) return undefined;
  // The points of a MULTIPOINT may each have brackets of their own.
  const coordinates =
    type === "Point" ? nested[0] : type === "MultiPoint" ? nested.map((item) => [item].flat(2)) : nested;
  return { type, coordinates, crs: Number(srid) > 0 ? `EPSG:${srid}` : undefined };
}

function parseOrUndefined(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    return undefined;
  }
}

/** The parts of a line. Undefined for a geometry of another type, and for one that is malformed. */
export function pathsOf(geometry: Geometry | undefined): Point[][] | undefined {
  const paths = geometry?.type === "LineString" ? [geometry.coordinates] : geometry?.coordinates;
  if (!geometry?.type.endsWith("LineString") || !Array.isArray(paths) || paths.length === 0) return undefined;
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
