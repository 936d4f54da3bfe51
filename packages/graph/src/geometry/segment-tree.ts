import Flatbush from "flatbush";
import type { Point } from "./point.js";

/** An R-tree of numbered segments in a plane. It knows only the box around each. */
export class SegmentTree {
  readonly #boxes: Flatbush;

  /** `endOf` gives the two ends of each segment. There must be a segment. */
  constructor(count: number, endOf: (segment: number, end: 0 | 1) => Point) {
    this.#boxes = new Flatbush(count);
    for (let segment = 0; segment < count; segment++) {
      const a = endOf(segment, 0);
      const b = endOf(segment, 1);
      this.#boxes.add(Math.min(a[0], b[0]), Math.min(a[1], b[1]), Math.max(a[0], b[0]), Math.max(a[1], b[1]));
    }
    this.#boxes.finish();
  }

  /** The segments whose boxes come within `margin` of the box that `a` and `b` span. */
  search(a: Point, b: Point, margin: number, accepts?: (segment: number) => boolean): number[] {
    const left = Math.min(a[0], b[0]) - margin;
    const right = Math.max(a[0], b[0]) + margin;
    return this.#boxes.search(left, Math.min(a[1], b[1]) - margin, right, Math.max(a[1], b[1]) + margin, accepts);
  }

  /** At most `most` segments whose boxes come within `reach` of a point, the nearest box first. */
  nearest(point: Point, most: number, reach: number, accepts?: (segment: number) => boolean): number[] {
    return this.#boxes.neighbors(point[0], point[1], most, reach, accepts);
  }
}
