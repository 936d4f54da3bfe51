import type { Point } from "../geometry/point.js";
import { SegmentTree } from "../geometry/segment-tree.js";
import { pairKey } from "../structures/groups.js";
import type { Shapes } from "./separation-data.js";
import { pointAt } from "./shapes.js";
import {
  type Chord,
  type Circle,
  distanceBetween,
  dot,
  partsOutside,
  pointBetween,
  shortestJoin,
  type Vector,
} from "./space.js";

/** Where two sets of edges come closest. */
export interface NearestPlace {
  readonly distance: number;
  /** Halfway between the two. */
  readonly point: Vector;
  readonly edges: readonly [number, number];
}

/** The circle of approach around a node of the whole problem. */
export interface ApproachCircle extends Circle {
  readonly node: number;
}

const MOST_CIRCLES = 50_000;
/** A distance that falls short of the separation by no more than this share is taken to be rounding. */
const ROUNDING = 1e-9;

/** The least distance that counts as keeping to a separation. */
export function leastApart(separation: number): number {
  return separation * (1 - ROUNDING);
}

/**
 * Answers which edges of a whole problem come near each other. The segments are in an R-tree, so the neighbours of an
 * edge take logarithmic time beyond their number. They are worked out when they are first asked for.
 */
export class ShapeIndex {
  /** Edges that come nearer than this are too close. */
  readonly reach: number;
  readonly #shapes: Shapes;
  readonly #tree: SegmentTree;
  /** The first point and the edge of each segment in the tree. */
  readonly #segments: Int32Array;
  readonly #edgeOf: Int32Array;
  /** The tree sees space along these two directions. That lengthens no distance, so it misses no neighbour. */
  readonly #axes: [Vector, Vector];
  readonly #neighbours: (number[] | undefined)[];
  /** What `areTooClose` has found, by the circles that the two edges enter and then by the edges. */
  readonly #verdicts = new Map<number | string, Map<number, boolean>>();
  readonly #bounds: (Circle | undefined)[];

  constructor(shapes: Shapes, separation: number) {
    const { points, firstPoint } = shapes;
    const edgeCount = firstPoint.length - 1;
    const [segments, edges]: number[][] = [[], []];
    for (let edge = 0; edge < edgeCount; edge++) {
      for (let point = firstPoint[edge]; point < firstPoint[edge + 1] - 1; point++) {
        segments.push(point);
        edges.push(edge);
      }
    }
    this.reach = leastApart(separation);
    this.#shapes = shapes;
    this.#segments = new Int32Array(segments);
    this.#edgeOf = new Int32Array(edges);
    this.#axes = eastAndNorth(shapes.isOnEarth ? pointAt(points, 0) : [0, 0, 1]);
    this.#neighbours = new Array(edgeCount);
    this.#bounds = new Array(edgeCount);
    this.#tree = new SegmentTree(segments.length, (id, end) => this.#project(pointAt(points, segments[id] + end)));
  }

  /** The edges that are too close to `edge` somewhere. It is one of them. */
  neighbours(edge: number): readonly number[] {
    this.#neighbours[edge] ??= this.#findNeighbours(edge);
    return this.#neighbours[edge];
  }

  /** The edges that come within `reach` of `edge`, and perhaps a few more. Some come more than once. */
  edgesWithin(edge: number, reach: number): number[] {
    const { firstPoint } = this.#shapes;
    const found: number[] = [];
    for (let point = firstPoint[edge]; point < firstPoint[edge + 1] - 1; point++) {
      for (const id of this.#search(this.#segment(point), reach)) found.push(this.#edgeOf[id]);
    }
    return found;
  }

  /** The edges that enter a circle, and perhaps a few more. Some come more than once. */
  edgesAround({ centre, radius }: Circle): number[] {
    return this.#search([centre, centre], radius).map((id) => this.#edgeOf[id]);
  }

  /** Whether two neighbours are too close outside the circles. The same few are asked about again and again, so it is kept. */
  areTooClose(first: number, second: number, circles: readonly ApproachCircle[]): boolean {
    const entered = circles.filter((circle) => this.#mayEnter(first, circle) || this.#mayEnter(second, circle));
    if (entered.length === 0) return true;
    const name = entered.length === 1 ? entered[0].node : entered.map(({ node }) => node).join();
    const key = pairKey(first, second, this.#bounds.length);
    const verdicts = this.#verdicts.get(name) ?? new Map<number, boolean>();
    let verdict = verdicts.get(key);
    if (verdict === undefined) {
      verdict = this.closest([first], (edge) => edge === second, entered, this.reach) !== undefined;
      if (this.#verdicts.size > MOST_CIRCLES) this.#verdicts.clear();
      this.#verdicts.set(name, verdicts.set(key, verdict));
    }
    return verdict;
  }

  /** Where `edges` come closest to those that `isOther` accepts, outside the circles, if that is nearer than `reach`. */
  closest(
    edges: Iterable<number>,
    isOther: (edge: number) => boolean,
    circles: readonly Circle[],
    reach: number,
  ): NearestPlace | undefined {
    const { firstPoint } = this.#shapes;
    let gap: NearestPlace | undefined;
    for (const edge of edges) {
      for (let point = firstPoint[edge]; point < firstPoint[edge + 1] - 1; point++) {
        const segment = this.#segment(point);
        for (const part of partsOutside(segment, circles)) {
          const found = this.#search(part, gap?.distance ?? reach, (id) => isOther(this.#edgeOf[id]));
          for (const id of found) {
            for (const otherPart of partsOutside(this.#segment(this.#segments[id]), circles)) {
              const [near, far] = shortestJoin(part, otherPart);
              const distance = distanceBetween(near, far);
              if (distance >= (gap?.distance ?? reach)) continue;
              gap = { distance, point: pointBetween(near, far, 0.5), edges: [edge, this.#edgeOf[id]] };
            }
          }
        }
      }
    }
    return gap;
  }

  #findNeighbours(edge: number): number[] {
    const { firstPoint } = this.#shapes;
    const found = new Set([edge]);
    for (let point = firstPoint[edge]; point < firstPoint[edge + 1] - 1; point++) {
      const segment = this.#segment(point);
      for (const id of this.#search(segment, this.reach)) {
        if (found.has(this.#edgeOf[id])) continue;
        const join = shortestJoin(segment, this.#segment(this.#segments[id]));
        if (distanceBetween(join[0], join[1]) < this.reach) found.add(this.#edgeOf[id]);
      }
    }
    return [...found];
  }

  /** False only if `edge` lies wholly outside the circle. */
  #mayEnter(edge: number, { centre, radius }: Circle): boolean {
    this.#bounds[edge] ??= this.#findBounds(edge);
    const bounds = this.#bounds[edge];
    return distanceBetween(bounds.centre, centre) < bounds.radius + radius;
  }

  #findBounds(edge: number): Circle {
    const { points, firstPoint } = this.#shapes;
    const centre = pointBetween(pointAt(points, firstPoint[edge]), pointAt(points, firstPoint[edge + 1] - 1), 0.5);
    let radius = 0;
    for (let point = firstPoint[edge]; point < firstPoint[edge + 1]; point++) {
      radius = Math.max(radius, distanceBetween(centre, pointAt(points, point)));
    }
    return { centre, radius };
  }

  #segment(point: number): Chord {
    return [pointAt(this.#shapes.points, point), pointAt(this.#shapes.points, point + 1)];
  }

  #search(chord: Chord, margin: number, accepts?: (id: number) => boolean): number[] {
    return this.#tree.search(this.#project(chord[0]), this.#project(chord[1]), margin, accepts);
  }

  #project(point: Vector): Point {
    return [dot(point, this.#axes[0]), dot(point, this.#axes[1])];
  }
}

/** Two unit vectors at right angles to each other and to `up`. */
function eastAndNorth([x, y, z]: Vector): [Vector, Vector] {
  const [longitude, latitude] = [Math.atan2(y, x), Math.atan2(z, Math.hypot(x, y))];
  const [cos, sin] = [Math.cos(longitude), Math.sin(longitude)];
  return [
    [-sin, cos, 0],
    [-cos * Math.sin(latitude), -sin * Math.sin(latitude), Math.cos(latitude)],
  ];
}
