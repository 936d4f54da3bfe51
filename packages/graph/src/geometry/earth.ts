// Measures of the earth. A point is a longitude and a latitude, in degrees, on the WGS 84 ellipsoid.
import type { Point } from "./point.js";

/** The radians in a degree. */
export const RADIANS = Math.PI / 180;
/** The radii are in metres. */
export const EQUATORIAL_RADIUS = 6378137;
export const MEAN_RADIUS = 6371008.8;
export const ECCENTRICITY_SQUARED = 0.00669437999014;

/** The radius of curvature of the WGS 84 ellipsoid from east to west, at the latitude with this sine. */
function normalRadius(sine: number): number {
  return EQUATORIAL_RADIUS / Math.sqrt(1 - ECCENTRICITY_SQUARED * sine * sine);
}

/**
 * Ground metres between two points on the WGS 84 ellipsoid: the exact chord, bent over the mean radius. Up to 1,000 km
 * this is within 0.002% of the geodesic, and along a street within a micrometre.
 */
export function metresBetween(a: Point, b: Point): number {
  const sineA = Math.sin(a[1] * RADIANS);
  const sineB = Math.sin(b[1] * RADIANS);
  const fromAxisA = normalRadius(sineA) * Math.cos(a[1] * RADIANS);
  const fromAxisB = normalRadius(sineB) * Math.cos(b[1] * RADIANS);
  const alongAxis = (normalRadius(sineB) * sineB - normalRadius(sineA) * sineA) * (1 - ECCENTRICITY_SQUARED);
  const aroundAxis = 4 * fromAxisA * fromAxisB * Math.sin(((b[0] - a[0]) * RADIANS) / 2) ** 2;
  const chord = Math.sqrt((fromAxisA - fromAxisB) ** 2 + aroundAxis + alongAxis ** 2);
  return 2 * MEAN_RADIUS * Math.asin(Math.min(1, chord / (2 * MEAN_RADIUS)));
}

/** The ground metres along a line. */
export function metresAlong(points: readonly Point[]): number {
  let metres = 0;
  for (let at = 1; at < points.length; at++) metres += metresBetween(points[at - 1], points[at]);
  return metres;
}

/** The metres in a degree of longitude and in one of latitude, at a point. */
export function metresPerDegree(point: Point): [east: number, north: number] {
  const latitude = point[1];
  const radius = normalRadius(Math.sin(latitude * RADIANS));
  const meridianRadius = (radius ** 3 * (1 - ECCENTRICITY_SQUARED)) / EQUATORIAL_RADIUS ** 2;
  return [radius * Math.cos(latitude * RADIANS) * RADIANS, meridianRadius * RADIANS];
}

/** The direction from one point to another near it, in radians from north. */
export function bearing(from: Point, to: Point): number {
  return Math.atan2((to[0] - from[0]) * Math.cos(from[1] * RADIANS), to[1] - from[1]);
}

/** The same place with a longitude within 180° of another, so that a map across the date line stays in one piece. */
export function besideLongitude(point: Point, longitude: number): Point {
  const turns = Math.round((longitude - point[0]) / 360);
  return turns === 0 ? point : [point[0] + 360 * turns, point[1]];
}

/** Whether a point can be a longitude, counted to ±180 or to 360, and a latitude. */
export function fitsGlobe([x, y]: Point): boolean {
  return x >= -180 && x <= 360 && Math.abs(y) <= 90;
}

/** A longitude and latitude as a vector of length 1. */
export function toSphere(point: Point): number[] {
  const longitude = point[0] * RADIANS;
  const latitude = point[1] * RADIANS;
  const radius = Math.cos(latitude);
  return [radius * Math.cos(longitude), radius * Math.sin(longitude), Math.sin(latitude)];
}

/** The longitude and latitude that a vector points to. */
export function fromSphere([x, y, z]: number[]): Point {
  return [Math.atan2(y, x) / RADIANS, Math.atan2(z, Math.hypot(x, y)) / RADIANS];
}
