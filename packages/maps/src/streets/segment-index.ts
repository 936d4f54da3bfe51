import Flatbush from "flatbush";
import { between, metresBetween, metresPerDegree, type Point } from "../geometry/earth.js";
import type { Linework } from "./linework.js";

/** The point of a segment that is nearest to some other point. */
export interface Foot {
  readonly segment: number;
  /** How far along the segment it is, from 0 to 1. */
  readonly fraction: number;
  readonly metres: number;
}

/** Finds the segments near a place. The linework must have a segment. */
export class SegmentIndex {
  readonly #linework: Linework;
  readonly #tree: Flatbush;

  constructor(linework: Linework) {
    const { points, segments } = linework;
    this.#linework = linework;
    this.#tree = new Flatbush(segments.length);
    for (const { from, to } of segments) {
      const a = points[from];
      const b = points[to];
      this.#tree.add(Math.min(a[0], b[0]), Math.min(a[1], b[1]), Math.max(a[0], b[0]), Math.max(a[1], b[1]));
    }
    this.#tree.finish();
  }

  /** The segments whose boxes come within some metres of the box that `a` and `b` span. */
  around(a: Point, b: Point, metres: number, accepts?: (segment: number) => boolean): number[] {
    const scale = metresPerDegree(a);
    const east = metres / scale[0];
    const north = metres / scale[1];
    return this.#tree.search(
      Math.min(a[0], b[0]) - east,
      Math.min(a[1], b[1]) - north,
      Math.max(a[0], b[0]) + east,
      Math.max(a[1], b[1]) + north,
      accepts,
    );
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
  within(point: Point, metres: number, accepts?: (segment: number) => boolean): Foot[] {
    return this.around(point, point, metres, accepts)
      .map((segment) => this.foot(point, segment))
      .filter((foot) => foot.metres <= metres)
      .sort((a, b) => a.metres - b.metres || a.segment - b.segment);
  }

  /** The nearest point of the segments that are accepted, of which there must be one. */
  nearest(point: Point, accepts: (segment: number) => boolean): Foot {
    // The tree measures in degrees, so its nearest box only gives a radius within which the nearest point must lie.
    const [close] = this.#tree.neighbors(point[0], point[1], 1, Infinity, accepts);
    const guess = this.foot(point, close);
    return this.within(point, guess.metres, accepts)[0] ?? guess;
  }
}
