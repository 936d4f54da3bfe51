/*
 * Points and segments in space. A place on the earth is a point on the WGS 84 ellipsoid, so one formula serves a town,
 * a continent, the poles and the antimeridian. A place in the plane has no height.
 */
import { ECCENTRICITY_SQUARED, EQUATORIAL_RADIUS, RADIANS, toSphere } from "../geometry/earth.js";
import { clampedRatio } from "../geometry/point.js";

export type Vector = readonly [number, number, number];

export type Chord = readonly [Vector, Vector];

/** The points that are nearer than `radius` to `centre`. */
export interface Circle {
  readonly centre: Vector;
  readonly radius: number;
}

/** The square of the ratio of the earth's polar radius to its equatorial one. */
const OBLATENESS = 1 - ECCENTRICITY_SQUARED;

export function minus(a: Vector, b: Vector): Vector {
  return [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
}

export function dot(a: Vector, b: Vector): number {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

export function distanceBetween(a: Vector, b: Vector): number {
  return Math.sqrt((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2 + (a[2] - b[2]) ** 2);
}

/** The point that is `share` of the way from `a` to `b`. */
export function pointBetween(a: Vector, b: Vector, share: number): Vector {
  return [a[0] + share * (b[0] - a[0]), a[1] + share * (b[1] - a[1]), a[2] + share * (b[2] - a[2])];
}

/** A longitude and latitude as metres from the centre of the earth. */
export function fromDegrees(longitude: number, latitude: number): Vector {
  const onSphere = toSphere([longitude, latitude]);
  return ontoEarth([onSphere[0], onSphere[1], OBLATENESS * onSphere[2]]);
}

/** The longitude and latitude of a point on the earth. */
export function toDegrees([x, y, z]: Vector): [number, number] {
  return [Math.atan2(y, x) / RADIANS, Math.atan2(z, OBLATENESS * Math.hypot(x, y)) / RADIANS];
}

/** The point of the earth's surface that lies in the same direction from its centre. */
export function ontoEarth(a: Vector): Vector {
  const scale = EQUATORIAL_RADIUS / Math.sqrt(a[0] * a[0] + a[1] * a[1] + (a[2] * a[2]) / OBLATENESS);
  return [scale * a[0], scale * a[1], scale * a[2]];
}

/** The parts of a segment that lie outside all of `circles`. */
export function partsOutside(segment: Chord, circles: readonly Circle[]): Chord[] {
  let parts = [segment];
  for (const circle of circles) {
    const outside: Chord[] = [];
    for (const part of parts) outside.push(...outsideOne(part, circle));
    parts = outside;
  }
  return parts;
}

function outsideOne(segment: Chord, { centre, radius }: Circle): Chord[] {
  const [from, to] = segment;
  const along = minus(to, from);
  const squared = dot(along, along);
  if (squared === 0) return distanceBetween(from, centre) < radius ? [] : [segment];
  const middle = dot(minus(centre, from), along) / squared;
  const half = Math.sqrt((radius ** 2 - distanceBetween(pointBetween(from, to, middle), centre) ** 2) / squared);
  const [enters, leaves] = [middle - half, middle + half];
  if (!(half > 0) || leaves <= 0 || enters >= 1) return [segment];
  const parts: Chord[] = [];
  if (enters >= 0) parts.push([from, pointBetween(from, to, enters)]);
  if (leaves <= 1) parts.push([pointBetween(from, to, leaves), to]);
  return parts;
}

/** The shortest segment from a point of `first` to a point of `second`. */
export function shortestJoin(first: Chord, second: Chord): Chord {
  const u = minus(first[1], first[0]);
  const v = minus(second[1], second[0]);
  const w = minus(first[0], second[0]);
  const uu = dot(u, u);
  const uv = dot(u, v);
  const vv = dot(v, v);
  const uw = dot(u, w);
  const vw = dot(v, w);
  // The nearest points of the two lines are moved into the segments in turn. For parallel lines any start will do.
  const start = clampedRatio(uv * vw - vv * uw, uu * vv - uv * uv);
  const onSecond = clampedRatio(uv * start + vw, vv);
  const onFirst = clampedRatio(uv * onSecond - uw, uu);
  return [pointBetween(first[0], first[1], onFirst), pointBetween(second[0], second[1], onSecond)];
}
