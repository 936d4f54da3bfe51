import type { Point } from "../geometry/earth.js";
import { degrees, type Linework, SAME_PLACE } from "./linework.js";
import { findMainBlock, type MainBlock } from "./main-block.js";
import { findCrossings, type PairTest } from "./meetings.js";
import { type Foot, SegmentIndex } from "./segment-index.js";

/** Joined lines, and the questions that are asked of them. The linework must have a segment. */
export class Streets {
  readonly linework: Linework;
  readonly main: MainBlock;
  // Each index is built when it is first needed.
  readonly #indexes: { all?: SegmentIndex; connected?: SegmentIndex; main?: SegmentIndex } = {};

  constructor(linework: Linework) {
    this.linework = linework;
    this.main = findMainBlock(linework);
  }

  /** Whether some route leads from a segment to the main block. */
  readonly isConnected = (segment: number): boolean =>
    this.main.distance[this.linework.segments[segment].from] < Infinity;

  /** Where a site at `point` joins: the nearest point of any street that is connected to the main block. */
  nearestConnected(point: Point): Foot {
    this.#indexes.connected ??= new SegmentIndex(this.linework, this.isConnected);
    return this.#indexes.connected.nearest(point);
  }

  /** Where a hub at `point` joins: the nearest point of the main block itself. */
  nearestInMain(point: Point): Foot {
    this.#indexes.main ??= new SegmentIndex(this.linework, (segment) => this.main.holds[segment] === 1);
    return this.#indexes.main.nearest(point);
  }

  /** The nearest point of any line. */
  nearest(point: Point): Foot {
    return this.#all().nearest(point);
  }

  /** The metres along the streets from a point of one to the main block. */
  metresToMain({ segment, fraction }: Foot): number {
    const { holds, metres, distance } = this.main;
    const { from, to } = this.linework.segments[segment];
    if (holds[segment]) return 0;
    const way = Math.min(distance[from] + fraction * metres[segment], distance[to] + (1 - fraction) * metres[segment]);
    return way < SAME_PLACE ? 0 : way;
  }

  /** Where a line ends without meeting another. */
  looseEnds(): Point[] {
    const degree = degrees(this.linework);
    return this.linework.points.filter((_, vertex) => degree[vertex] === 1);
  }

  /** The places at which lines cross or touch and do not join, each once. */
  crossings(counts: PairTest = () => true): Point[] {
    const points = findCrossings(this.linework, counts, this.#all()).map(({ point }) => point);
    return [...new Map(points.map((point) => [point.map((angle) => angle.toFixed(6)).join(), point])).values()];
  }

  #all(): SegmentIndex {
    this.#indexes.all ??= new SegmentIndex(this.linework);
    return this.#indexes.all;
  }
}
