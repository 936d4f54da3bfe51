import { between, type Point } from "@biconnect/graph/kernel";

/** The outline of an area, or of a hole in one. It may run either way, and need not repeat its first point. */
export interface Boundary {
  readonly points: readonly Point[];
  readonly isHole: boolean;
}

/** The centre of gravity of an area, by the shoelace formula. Where the rings enclose nothing, their mean point. */
export function centroid(rings: readonly Boundary[]): Point {
  // Sums about a point of the area itself keep their digits.
  const [originX, originY] = rings[0].points[0];
  let [area, momentX, momentY, spread] = [0, 0, 0, 0];
  for (const { points, isHole } of rings) {
    let [ringArea, ringX, ringY] = [0, 0, 0];
    points.forEach((point, at) => {
      const next = points[(at + 1) % points.length];
      const [x, y, nextX, nextY] = [point[0] - originX, point[1] - originY, next[0] - originX, next[1] - originY];
      const cross = x * nextY - nextX * y;
      ringArea += cross;
      ringX += (x + nextX) * cross;
      ringY += (y + nextY) * cross;
      spread = Math.max(spread, x * x + y * y);
    });
    const sign = Math.sign(ringArea) * (isHole ? -1 : 1);
    area += sign * ringArea;
    momentX += sign * ringX;
    momentY += sign * ringY;
  }
  if (area <= 1e-6 * spread) return meanPoint(rings.flatMap(({ points }) => points));
  return [originX + momentX / (3 * area), originY + momentY / (3 * area)];
}

/** The mean of some points. */
export function meanPoint(points: readonly Point[]): Point {
  const mean = (axis: number): number => points.reduce((sum, point) => sum + point[axis], 0) / points.length;
  return [mean(0), mean(1)];
}

/** Whether a point is inside an area: a ray from it to the east crosses the rings an odd number of times. */
export function encloses(rings: readonly Boundary[], point: Point): boolean {
  const crossed = rings.flatMap(({ points }) =>
    points.filter((from, at) => crossesRay(from, points[(at + 1) % points.length], point)),
  );
  return crossed.length % 2 === 1;
}

/** Whether the segment from `a` to `b` crosses the ray from a point to the east. */
export function crossesRay(a: Point, b: Point, [x, y]: Point): boolean {
  return a[1] > y !== b[1] > y && between(a, b, (y - a[1]) / (b[1] - a[1]))[0] > x;
}
