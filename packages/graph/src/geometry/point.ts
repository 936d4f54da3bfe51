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
