/** x and y, or longitude and latitude. A height that follows in a file is carried along, and not used. */
export type Point = readonly [number, number];

/** The point at a fraction of the way from `a` to `b`. */
export function between(a: Point, b: Point, fraction: number): Point {
  return [a[0] + fraction * (b[0] - a[0]), a[1] + fraction * (b[1] - a[1])];
}

/** The distance between two points in a plane. */
export function planarDistance(a: Point, b: Point): number {
  return Math.hypot(a[0] - b[0], a[1] - b[1]);
}

/** How far along the segment from the origin to `end` its nearest point to `point` lies, from 0 to 1. */
export function nearestFraction(end: Point, point: Point): number {
  return clampedRatio(point[0] * end[0] + point[1] * end[1], end[0] * end[0] + end[1] * end[1]);
}

/** The ratio, held between 0 and 1. It is 0 unless `whole` is positive. */
export function clampedRatio(part: number, whole: number): number {
  return whole > 0 ? Math.min(1, Math.max(0, part / whole)) : 0;
}
