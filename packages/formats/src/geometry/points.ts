import type { CoordinateKind } from "../types.js";

/** x and y, or longitude and latitude. A height that follows in a file is carried along, and not used. */
export type Point = readonly [number, number];

export const EARTH_RADIUS_KM = 6371.0088;
const RADIANS = Math.PI / 180;

/** The distance between two points: in kilometres along a great circle, or in the plane's own unit. */
export function distance(a: Point, b: Point, kind: CoordinateKind | undefined): number {
  if (kind !== "geographic") return Math.hypot(a[0] - b[0], a[1] - b[1]);
  const north = Math.sin(((b[1] - a[1]) * RADIANS) / 2) ** 2;
  const east = Math.sin(((b[0] - a[0]) * RADIANS) / 2) ** 2 * Math.cos(a[1] * RADIANS) * Math.cos(b[1] * RADIANS);
  return 2 * EARTH_RADIUS_KM * Math.asin(Math.min(1, Math.sqrt(north + east)));
}

/** The length of a line through `points`. */
export function lineLength(points: readonly Point[], kind: CoordinateKind | undefined): number {
  let length = 0;
  for (let i = 1; i < points.length; i++) length += distance(points[i - 1], points[i], kind);
  return length;
}

/** Whether a point can be a longitude, counted to ±180 or to 360, and a latitude. */
export function fitsGlobe([x, y]: Point): boolean {
  return x >= -180 && x <= 360 && Math.abs(y) <= 90;
}

/** A longitude and latitude as a vector of length 1. */
export function toSphere([longitude, latitude]: Point): number[] {
  const radius = Math.cos(latitude * RADIANS);
  return [radius * Math.cos(longitude * RADIANS), radius * Math.sin(longitude * RADIANS), Math.sin(latitude * RADIANS)];
}

/** The longitude and latitude that a vector points to. */
export function fromSphere([x, y, z]: number[]): Point {
  return [Math.atan2(y, x) / RADIANS, Math.atan2(z, Math.hypot(x, y)) / RADIANS];
}

/** Whether a parsed value is a point. */
export function isPoint(value: unknown): value is Point {
  return Array.isArray(value) && value.length >= 2 && value.every(Number.isFinite);
}
