import { MEAN_RADIUS, type Point, planarDistance, RADIANS } from "@biconnect/graph/kernel";
import type { CoordinateKind } from "../types.js";

export const EARTH_RADIUS_KM = MEAN_RADIUS / 1000;

/** The distance between two points: in kilometres along a great circle, or in the plane's own unit. */
export function distance(a: Point, b: Point, kind: CoordinateKind | undefined): number {
  if (kind !== "geographic") return planarDistance(a, b);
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

/** Whether a parsed value is a point. */
export function isPoint(value: unknown): value is Point {
  return Array.isArray(value) && value.length >= 2 && value.every(Number.isFinite);
}
