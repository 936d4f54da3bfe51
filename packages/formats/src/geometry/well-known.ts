// The geometries of ISO 19125 and SQL/MM, which well-known text and binary both spell, as those of GeoJSON.
import type { Point } from "@biconnect/graph/kernel";

/** A geometry as GeoJSON has it, with the reference system that extended WKT and WKB may state. */
export interface Geometry {
  readonly type: string;
  readonly coordinates?: unknown;
  readonly geometries?: Geometry[];
  readonly crs?: string;
}

/** A kind of geometry. It is made of points if it has no `member`. */
export interface GeometryKind {
  /** Its number in WKB. */
  readonly code: number;
  readonly name: string;
  /** Its type in GeoJSON. */
  readonly type: string;
  /** The kind of a member that does not state its own. */
  readonly member?: string;
}

export const GEOMETRY_KINDS: readonly GeometryKind[] = [
  { code: 1, name: "POINT", type: "Point" },
  { code: 2, name: "LINESTRING", type: "LineString" },
  { code: 3, name: "POLYGON", type: "Polygon", member: "LINESTRING" },
  { code: 4, name: "MULTIPOINT", type: "MultiPoint", member: "POINT" },
  { code: 5, name: "MULTILINESTRING", type: "MultiLineString", member: "LINESTRING" },
  { code: 6, name: "MULTIPOLYGON", type: "MultiPolygon", member: "POLYGON" },
  { code: 7, name: "GEOMETRYCOLLECTION", type: "GeometryCollection", member: "POINT" },
  { code: 8, name: "CIRCULARSTRING", type: "LineString" },
  { code: 9, name: "COMPOUNDCURVE", type: "LineString", member: "LINESTRING" },
  { code: 10, name: "CURVEPOLYGON", type: "Polygon", member: "LINESTRING" },
  { code: 11, name: "MULTICURVE", type: "MultiLineString", member: "LINESTRING" },
  { code: 12, name: "MULTISURFACE", type: "MultiPolygon", member: "POLYGON" },
];

/** An arc becomes chords of at most this angle, which are shorter than it by 0.005%. */
const ARC_STEP = (2 * Math.PI) / 180;

/** The geometry of a kind that is made of points. */
export function fromPoints({ name, type }: GeometryKind, points: Point[]): Geometry {
  if (name === "POINT") return { type, coordinates: points[0] ?? [] };
  return { type, coordinates: name === "CIRCULARSTRING" ? followArcs(points) : points };
}

/** The geometry of a kind that has members. */
export function fromMembers({ name, type }: GeometryKind, members: Geometry[]): Geometry {
  if (name === "GEOMETRYCOLLECTION") return { type, geometries: members };
  const parts = members.map(({ coordinates }) => coordinates as unknown[]).filter((part) => part.length > 0);
  return { type, coordinates: name === "COMPOUNDCURVE" ? parts.flat() : parts };
}

/** The points along a string of arcs, each of which is given by its start, a point on it and its end. */
function followArcs(points: Point[]): Point[] {
  if (points.length > 0 && points.length % 2 === 0) throw new RangeError("An arc lacks its end.");
  const line = points.slice(0, 1);
  for (let at = 2; at < points.length; at += 2) {
    const [[x, y], middle, end] = points.slice(at - 2, at + 1);
    const [bx, by, cx, cy] = [middle[0] - x, middle[1] - y, end[0] - x, end[1] - y];
    const turn = 2 * (bx * cy - by * cx);
    const [b, c] = [bx * bx + by * by, cx * cx + cy * cy];
    // An arc that ends where it starts is a whole circle, whose second point lies opposite.
    const isCircle = c === 0;
    if (isCircle || Math.abs(turn) > 1e-9 * c) {
      // The centre, as seen from the start.
      const [ox, oy] = isCircle ? [bx / 2, by / 2] : [(cy * b - by * c) / turn, (bx * c - cx * b) / turn];
      const from = Math.atan2(-oy, -ox);
      const around = Math.atan2(cy - oy, cx - ox) - from + Math.sign(turn) * 2 * Math.PI;
      const sweep = isCircle ? 2 * Math.PI : around % (2 * Math.PI);
      const [steps, radius] = [Math.ceil(Math.abs(sweep) / ARC_STEP), Math.hypot(ox, oy)];
      for (let step = 1; step < steps; step++) {
        const angle = from + (sweep * step) / steps;
        line.push([x + ox + radius * Math.cos(angle), y + oy + radius * Math.sin(angle)]);
      }
    } else line.push(middle);
    line.push(end);
  }
  return line;
}
