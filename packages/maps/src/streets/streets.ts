import type { Point } from "../geometry/earth.js";
import { degrees, type Linework, SAME_PLACE } from "./linework.js";
import { findMainBlock, type MainBlock } from "./main-block.js";
import { findCrossings, type PairTest } from "./meetings.js";
import { type Foot, SegmentIndex } from "./segment-index.js";

/** Joined lines, and the questions that are asked of them. The linework must have a segment. */
export class Streets {
  readonly linework: Linework;
  readonly main: MainBlock;
  readonly #index: SegmentIndex;

  constructor(linework: Linework) {
    this.linework = linework;
    this.main = findMainBlock(linework);
    this.#index = new SegmentIndex(linework);
  }

  /** Whether some route leads from a segment to the main block. */
  readonly isConnected = (segment: number): boolean =>
    this.main.distance[this.linework.segments[segment].from] < Infinity;

  /** Where a site at `point` joins: the nearest point of any street that is connected to the main block. */
  nearestConnected(point: Point): Foot {
    return this.#index.nearest(point, this.isConnected);
  }

  /** Where a hub at `point` joins: the nearest point of the main block itself. */
  nearestInMain(point: Point): Foot {
    return this.#index.nearest(point, (segment) => this.main.holds[segment] === 1);
  }

  /** The nearest point of any line. */
  nearest(point: Point): Foot {
    return this.#index.nearest(point, () => true);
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
    const points = findCrossings(this.linework, counts, this.#index).map(({ point }) => point);
    return [...new Map(points.map((point) => [point.map((angle) => angle.toFixed(6)).join(), point])).values()];
  }
}
