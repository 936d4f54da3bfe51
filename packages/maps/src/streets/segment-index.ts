import { between, metresBetween, metresPerDegree, type Point, RADIANS } from "@biconnect/graph/kernel";
import Flatbush from "flatbush";
import type { Linework } from "./linework.js";

/** The point of a segment that is nearest to some other point. */
export interface Foot {
  readonly segment: number;
  /** How far along the segment it is, from 0 to 1. */
  readonly fraction: number;
  readonly metres: number;
}

/** How many of the nearest boxes give the first guess at the nearest segment. */
const GUESSES = 8;
/** Beyond this many metres the guess stands: it is all but exact, and to check it could take every segment. */
const FARTHEST_CHECKED = 10_000;
/** How many metres beyond the nearest segment another is looked for. */
const FARTHEST_EXTRA = 2048;

/** Finds the segments near a place. */
export class SegmentIndex {
  readonly #linework: Linework;
  readonly #members: readonly number[];
  readonly #tree: Flatbush;
  /** The tree multiplies longitudes by this, so that its distances are nearly in proportion to those on the ground. */
  readonly #narrowing: number;

  /** Indexes the segments that pass a test, of which there must be one. */
  constructor(linework: Linework, holds?: (segment: number) => boolean) {
    const { points, segments } = linework;
    const all = [...segments.keys()];
    this.#linework = linework;
    this.#members = holds ? all.filter(holds) : all;
    this.#narrowing = Math.cos(points[segments[this.#members[0]].from][1] * RADIANS);
    this.#tree = new Flatbush(this.#members.length);
    for (const member of this.#members) {
      const a = points[segments[member].from];
      const b = points[segments[member].to];
      const west = Math.min(a[0], b[0]) * this.#narrowing;
      const east = Math.max(a[0], b[0]) * this.#narrowing;
      this.#tree.add(west, Math.min(a[1], b[1]), east, Math.max(a[1], b[1]));
    }
    this.#tree.finish();
  }

  /** The segments whose boxes come within some metres of the box that `a` and `b` span. */
  around(a: Point, b: Point, metres: number): number[] {
    const margin = this.#span(a, metres);
    const west = Math.min(a[0], b[0]) * this.#narrowing - margin;
    const east = Math.max(a[0], b[0]) * this.#narrowing + margin;
    const found = this.#tree.search(west, Math.min(a[1], b[1]) - margin, east, Math.max(a[1], b[1]) + margin);
    return found.map((item) => this.#members[item]);
  }

  /** The point of `segment` that is nearest to `point`. */
  foot(point: Point, segment: number): Foot {
    const { points, segments } = this.#linework;
    const a = points[segments[segment].from];
    const b = points[segments[segment].to];
    const scale = metresPerDegree(point);
    const x = (b[0] - a[0]) * scale[0];
    const y = (b[1] - a[1]) * scale[1];
    const along = ((point[0] - a[0]) * scale[0] * x + (point[1] - a[1]) * scale[1] * y) / (x * x + y * y);
    const fraction = along > 0 ? Math.min(1, along) : 0;
    return { segment, fraction, metres: metresBetween(point, between(a, b, fraction)) };
  }

  /** The segments within some metres of a point, the nearest first. */
  within(point: Point, metres: number): Foot[] {
    return this.#neighbours(point, Infinity, this.#span(point, metres)).filter((foot) => foot.metres <= metres);
  }

  /** The nearest point of any segment. */
  nearest(point: Point): Foot {
    const [guess] = this.#neighbours(point, GUESSES, Infinity);
    return (guess.metres < FARTHEST_CHECKED && this.within(point, guess.metres)[0]) || guess;
  }

  /** The nearest point of a segment that `accepts` takes, if there is one not much farther than the nearest of all. */
  nearestWhere(point: Point, accepts: (foot: Foot) => boolean): Foot | undefined {
    const nearest = this.nearest(point);
    if (accepts(nearest)) return nearest;
    for (let extra = FARTHEST_EXTRA / 64; extra <= FARTHEST_EXTRA; extra *= 2) {
      const found = this.within(point, nearest.metres + extra).find(accepts);
      if (found) return found;
    }
    return undefined;
  }

  /** The position of a foot. */
  pointOf({ segment, fraction }: Omit<Foot, "metres">): Point {
    const { points, segments } = this.#linework;
    return between(points[segments[segment].from], points[segments[segment].to], fraction);
  }

  #neighbours(point: Point, most: number, span: number): Foot[] {
    return this.#tree
      .neighbors(point[0] * this.#narrowing, point[1], most, span)
      .map((item) => this.foot(point, this.#members[item]))
      .sort((a, b) => a.metres - b.metres || a.segment - b.segment);
  }

  /** The most that some metres from a point can be in the tree, with 1% to spare for the curve of the Earth. */
  #span(point: Point, metres: number): number {
    const scale = metresPerDegree(point);
    return 1.01 * metres * Math.max(this.#narrowing / scale[0], 1 / scale[1]);
  }
}
