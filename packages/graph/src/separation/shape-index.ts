import Flatbush from "flatbush";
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

const MOST_VERDICTS = 200_000;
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
  readonly #tree: Flatbush;
  /** The first point and the edge of each segment in the tree. */
  readonly #segments: Int32Array;
  readonly #edgeOf: Int32Array;
  /** The tree sees space along these two directions. That lengthens no distance, so it misses no neighbour. */
  readonly #axes: [Vector, Vector];
  readonly #neighbours: (number[] | undefined)[];
  readonly #verdicts = new Map<string, boolean>();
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
    this.#segments = Int32Array.from(segments);
    this.#edgeOf = Int32Array.from(edges);
    this.#axes = eastAndNorth(shapes.isOnEarth ? pointAt(points, 0) : [0, 0, 1]);
    this.#neighbours = new Array(edgeCount);
    this.#bounds = new Array(edgeCount);
    this.#tree = new Flatbush(segments.length);
    for (const point of segments) this.#tree.add(...this.#box(this.#segment(point), 0));
    this.#tree.finish();
  }

  /** The edges that are too close to `edge` somewhere. It is one of them. */
  neighbours(edge: number): readonly number[] {
    this.#neighbours[edge] ??= this.#findNeighbours(edge);
    return this.#neighbours[edge];
  }

  /** False only if `edge` lies wholly outside the circle. */
  mayEnter(edge: number, { centre, radius }: Circle): boolean {
    this.#bounds[edge] ??= this.#findBounds(edge);
    const bounds = this.#bounds[edge];
    return distanceBetween(bounds.centre, centre) < bounds.radius + radius;
  }

  /** The edges that enter a circle, and perhaps a few more. Some come more than once. */
  edgesAround({ centre, radius }: Circle): number[] {
    return this.#tree.search(...this.#box([centre, centre], radius)).map((id) => this.#edgeOf[id]);
  }

  /** Whether two edges are too close outside the circles. The same few are asked about again and again, so it is kept. */
  areTooClose(first: number, second: number, circles: readonly ApproachCircle[]): boolean {
    const entered = circles.filter((circle) => this.mayEnter(first, circle) || this.mayEnter(second, circle));
    const key = `${first} ${second} ${entered.map(({ node }) => node)}`;
    if (this.#verdicts.size > MOST_VERDICTS) this.#verdicts.clear();
    const verdict =
      this.#verdicts.get(key) ?? this.closest([first], (edge) => edge === second, entered, this.reach) !== undefined;
    this.#verdicts.set(key, verdict);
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
        const found = this.#tree.search(...this.#box(segment, gap?.distance ?? reach), (id) =>
          isOther(this.#edgeOf[id]),
        );
        for (const part of found.length > 0 ? partsOutside(segment, circles) : []) {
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
      for (const id of this.#tree.search(...this.#box(segment, this.reach))) {
        if (found.has(this.#edgeOf[id])) continue;
        const [near, far] = shortestJoin(segment, this.#segment(this.#segments[id]));
        if (distanceBetween(near, far) < this.reach) found.add(this.#edgeOf[id]);
      }
    }
    return [...found];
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

  #box([from, to]: Chord, margin: number): [number, number, number, number] {
    const [east, north] = this.#axes;
    const [x0, y0, x1, y1] = [dot(from, east), dot(from, north), dot(to, east), dot(to, north)];
    return [Math.min(x0, x1) - margin, Math.min(y0, y1) - margin, Math.max(x0, x1) + margin, Math.max(y0, y1) + margin];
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
