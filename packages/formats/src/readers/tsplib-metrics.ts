import type { AnyPair } from "@biconnect/graph";

/** The values that TSPLIB's published optima were computed with. */
const PI = Number("3.141592");
const EARTH_RADIUS = 6378.388;

/** A GEO coordinate, which is written as degrees.minutes, in degrees. */
export function geoDegrees(written: number): number {
  const degrees = Math.trunc(written);
  return degrees + (5 * (written - degrees)) / 3;
}

function geo(a: number[], b: number[]): number {
  const [latitudeA, longitudeA, latitudeB, longitudeB] = [a[0], a[1], b[0], b[1]].map(
    (x) => (PI * geoDegrees(x)) / 180,
  );
  const across = Math.cos(longitudeA - longitudeB);
  const cosine =
    0.5 * ((1 + across) * Math.cos(latitudeA - latitudeB) - (1 - across) * Math.cos(latitudeA + latitudeB));
  return Math.trunc(EARTH_RADIUS * Math.acos(Math.max(-1, Math.min(1, cosine))) + 1);
}

function squared(a: number[], b: number[]): number {
  return a.reduce((sum, x, axis) => sum + (x - b[axis]) ** 2, 0);
}

function offsets(a: number[], b: number[]): number[] {
  return a.map((x, axis) => Math.abs(x - b[axis]));
}

const euclidean = (a: number[], b: number[]): number => Math.round(Math.sqrt(squared(a, b)));
const manhattan = (a: number[], b: number[]): number => Math.round(offsets(a, b).reduce((sum, x) => sum + x));
const maximum = (a: number[], b: number[]): number => Math.round(Math.max(...offsets(a, b)));

/** The distance for each EDGE_WEIGHT_TYPE, between coordinates as the file writes them. */
export const TSPLIB_METRICS = new Map<string, (a: number[], b: number[]) => number>([
  ["EUC_2D", euclidean],
  ["EUC_3D", euclidean],
  ["MAN_2D", manhattan],
  ["MAN_3D", manhattan],
  ["MAX_2D", maximum],
  ["MAX_3D", maximum],
  ["CEIL_2D", (a, b) => Math.ceil(Math.sqrt(squared(a, b)))],
  ["ATT", (a, b) => Math.ceil(Math.sqrt(squared(a, b) / 10))],
  ["GEO", geo],
]);

/** The least that a distance of this EDGE_WEIGHT_TYPE can be, by the distance in the plane or the angle on the globe. */
export function leastDistance(weightType: string): Pick<AnyPair, "scale" | "offset"> {
  // TSPLIB's short value of pi moves a point by less than 10 m.
  if (weightType === "GEO") return { scale: EARTH_RADIUS, offset: -0.02 };
  if (weightType === "ATT") return { scale: Math.sqrt(0.1), offset: 0 };
  return { scale: weightType.startsWith("MAX") ? Math.SQRT1_2 : 1, offset: weightType === "CEIL_2D" ? 0 : -0.5 };
}

/** For each EDGE_WEIGHT_FORMAT, the first column of a row and the one after its last, among n. */
export const TSPLIB_LAYOUTS = new Map<string, (row: number, n: number) => [number, number]>([
  ["FULL_MATRIX", (_, n) => [0, n]],
  ["UPPER_ROW", (row, n) => [row + 1, n]],
  ["LOWER_ROW", (row) => [0, row]],
  ["UPPER_DIAG_ROW", (row, n) => [row, n]],
  ["LOWER_DIAG_ROW", (row) => [0, row + 1]],
  // In a symmetric matrix, one triangle by columns is the other by rows.
  ["UPPER_COL", (row) => [0, row]],
  ["LOWER_COL", (row, n) => [row + 1, n]],
  ["UPPER_DIAG_COL", (row) => [0, row + 1]],
  ["LOWER_DIAG_COL", (row, n) => [row, n]],
]);
