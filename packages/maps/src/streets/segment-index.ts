import {
  between,
  metresBetween,
  metresPerDegree,
  nearestFraction,
  type Point,
  RADIANS,
  SegmentTree,
} from "@biconnect/graph/kernel";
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
/** An index of this share of the segments or more passes over the others in the tree of all, and builds none of its own. */
const SHARE_FOR_WHOLE_TREE = 0.9;

/** A tree of some segments of a linework. */
interface Tree {
  readonly boxes: SegmentTree;
  /** The segment that each box stands for. */
  readonly members: readonly number[];
  /** The tree multiplies longitudes by this, so that its distances are nearly in proportion to those on the ground. */
  readonly narrowing: number;
}

/** Several steps of reading a map search the same linework, so the tree of all its segments is built once. */
const wholeTrees = new WeakMap<Linework, Tree>();

/** Finds the segments near a place. */
export class SegmentIndex {
  readonly #linework: Linework;
  readonly #tree: Tree;
  /** Tells which boxes of the tree count, where some do not. */
  readonly #accepts: ((box: number) => boolean) | undefined;

  /** Indexes the segments that pass a test, of which there must be one. */
  constructor(linework: Linework, holds?: (segment: number) => boolean) {
    const all = linework.segments.map((_, segment) => segment);
    const members = holds ? all.filter(holds) : all;
    this.#linework = linework;
    if (members.length < SHARE_FOR_WHOLE_TREE * all.length) this.#tree = buildTree(linework, members);
    else {
      this.#tree = wholeTrees.get(linework) ?? buildTree(linework, all);
      this.#accepts = members.length < all.length ? holds : undefined;
      wholeTrees.set(linework, this.#tree);
    }
  }

  /** The segments whose boxes come within some metres of the box that `a` and `b` span. */
  around(a: Point, b: Point, metres: number): number[] {
    const { boxes, members, narrowing } = this.#tree;
    const found = boxes.search(narrowed(a, narrowing), narrowed(b, narrowing), this.#span(a, metres), this.#accepts);
    return found.map((box) => members[box]);
  }

  /** The point of `segment` that is nearest to `point`. */
  foot(point: Point, segment: number): Foot {
    const { points, segments } = this.#linework;
    const a = points[segments[segment].from];
    const b = points[segments[segment].to];
    const scale = metresPerDegree(point);
    const metresFromA = (to: Point): Point => [(to[0] - a[0]) * scale[0], (to[1] - a[1]) * scale[1]];
    const fraction = nearestFraction(metresFromA(b), metresFromA(point));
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
    const { boxes, members, narrowing } = this.#tree;
    return boxes
      .nearest(narrowed(point, narrowing), most, span, this.#accepts)
      .map((box) => this.foot(point, members[box]))
      .sort((a, b) => a.metres - b.metres || a.segment - b.segment);
  }

  /** The most that some metres from a point can be in the tree, with 1% to spare for the curve of the Earth. */
  #span(point: Point, metres: number): number {
    const scale = metresPerDegree(point);
    return 1.01 * metres * Math.max(this.#tree.narrowing / scale[0], 1 / scale[1]);
  }
}

function buildTree({ points, segments }: Linework, members: readonly number[]): Tree {
  const narrowing = Math.cos(points[segments[members[0]].from][1] * RADIANS);
  const boxes = new SegmentTree(members.length, (box, end) => {
    const { from, to } = segments[members[box]];
    return narrowed(points[end === 0 ? from : to], narrowing);
  });
  return { boxes, members, narrowing };
}

function narrowed(point: Point, narrowing: number): Point {
  return [point[0] * narrowing, point[1]];
}
