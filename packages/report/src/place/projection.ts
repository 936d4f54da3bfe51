import { metresPerDegree, type Point, RADIANS } from "@biconnect/graph/kernel";
import { boundingBox, type Projection } from "../scene.js";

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
  return { corner: [left, bottom], halfSize: Math.max(right / 2 - left / 2, bottom / 2 - top / 2) || 1 };
}

/** The point of a scene that shows a point of the graph. */
export function project(projection: Projection, [x, y]: Point): Point {
  if ("west" in projection) {
    return [Math.round(eastOf(projection.west, x) * UNITS_PER_DEGREE), Math.round(southing(y) * UNITS_PER_DEGREE)];
  }
  const { corner, halfSize } = projection;
  const scale = (from: number, to: number): number => Math.round(((to / 2 - from / 2) / halfSize) * PLANE_SIZE);
  return [scale(corner[0], x), scale(y, corner[1])];
}

/** The length of one unit of a scene at the height `y`: in metres on the globe, and else in the graph's own unit. */
export function unitLength(projection: Projection, y: number): number {
  if (!("west" in projection)) return (2 * projection.halfSize) / PLANE_SIZE;
  const [east] = metresPerDegree(sceneToDegrees([0, y]));
  return east / UNITS_PER_DEGREE;
}

/** The longitude of the same meridian that lies less than a full turn east of `west`. */
function eastOf(west: number, longitude: number): number {
  return longitude - 360 * Math.floor((longitude - west) / 360);
}

/** How far below the equator Mercator's projection puts a latitude, in degrees of longitude. */
function southing(latitude: number): number {
  const radians = Math.max(-HIGHEST_LATITUDE, Math.min(HIGHEST_LATITUDE, latitude)) * RADIANS;
  return -Math.asinh(Math.tan(radians)) / RADIANS;
}

/** The longitude and latitude of a point of a geographic scene. */
export function sceneToDegrees([x, y]: Point): Point {
  const longitude = x / UNITS_PER_DEGREE;
  const latitude = Math.atan(Math.sinh((-y / UNITS_PER_DEGREE) * RADIANS)) / RADIANS;
  return [longitude - 360 * Math.round(longitude / 360), latitude];
}

/** Mercator's projection, cut along the middle of the widest band of longitude that holds none of `points`. */
export function mercator(points: Point[]): Projection {
  const longitudes = Float64Array.from(points, ([longitude]) => eastOf(-180, longitude)).sort();
  let widest = WORLDWIDE_GAP;
  let west = -180;
  longitudes.forEach((longitude, index) => {
    const gap = longitude - (longitudes[index - 1] ?? longitudes[longitudes.length - 1] - 360);
    if (gap <= widest) return;
    widest = gap;
    west = longitude - gap / 2;
  });
  return { west };
}
