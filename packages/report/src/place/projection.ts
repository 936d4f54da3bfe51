import { boundingBox } from "../scene.js";

/** x and y. */
export type Point = [number, number];

/** A map from a graph's coordinates to the whole units of a scene. */
export interface Projection {
  readonly project: (point: Point) => Point;
  /** The two sides of the map, which are one meridian of the globe. */
  readonly seam?: { readonly west: number; readonly east: number };
}

/** A unit is about 11 cm at the equator. */
export const UNITS_PER_DEGREE = 1e6;

const PLANE_SIZE = 1e7;
const HIGHEST_LATITUDE = 85;
/** A network that leaves no more degrees of longitude than this empty is drawn as world maps are, about Greenwich. */
const WORLDWIDE_GAP = 90;

/** Scales `points` to a fixed size, whatever their unit, and turns y downwards. */
export function planar(points: Point[]): Projection {
  const { left, top, right, bottom } = boundingBox(points);
  // Halves, since the difference of two finite numbers may overflow.
  const half = Math.max(right / 2 - left / 2, bottom / 2 - top / 2) || 1;
  const scale = (from: number, to: number): number => Math.round(((to / 2 - from / 2) / half) * PLANE_SIZE);
  return { project: ([x, y]) => [scale(left, x), scale(y, bottom)] };
}

/** How far below the equator Mercator's projection puts a latitude, in degrees of longitude. */
function southing(latitude: number): number {
  const radians = (Math.max(-HIGHEST_LATITUDE, Math.min(HIGHEST_LATITUDE, latitude)) * Math.PI) / 180;
  return (-Math.asinh(Math.tan(radians)) * 180) / Math.PI;
}

/** The longitude and latitude of a point of a geographic scene. */
export function toDegrees([x, y]: Point): Point {
  const longitude = x / UNITS_PER_DEGREE;
  const latitude = (Math.atan(Math.sinh((-y / UNITS_PER_DEGREE) * (Math.PI / 180))) * 180) / Math.PI;
  return [longitude - 360 * Math.round(longitude / 360), latitude];
}

/** Mercator's projection, cut along the middle of the widest band of longitude that holds none of `points`. */
export function mercator(points: Point[]): Projection {
  const eastOf = (west: number, longitude: number): number => longitude - 360 * Math.floor((longitude - west) / 360);
  const longitudes = Float64Array.from(points, ([longitude]) => eastOf(-180, longitude)).sort();
  let widest = WORLDWIDE_GAP;
  let west = -180;
  longitudes.forEach((longitude, index) => {
    const gap = longitude - (longitudes[index - 1] ?? longitudes[longitudes.length - 1] - 360);
    if (gap <= widest) return;
    widest = gap;
    west = longitude - gap / 2;
  });
  const toUnits = (degrees: number): number => Math.round(degrees * UNITS_PER_DEGREE);
  return {
    project: ([longitude, latitude]) => [toUnits(eastOf(west, longitude)), toUnits(southing(latitude))],
    seam: { west: toUnits(west), east: toUnits(west + 360) },
  };
}
