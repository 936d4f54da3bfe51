import type { Point } from "@biconnect/graph/kernel";
import { degrees, type Linework, SAME_PLACE } from "./linework.js";
import { type Blocks, findBlocks, type MainBlock } from "./main-block.js";
import { findCrossings, type PairTest } from "./meetings.js";
import { type Foot, SegmentIndex } from "./segment-index.js";

/** Joined lines, and the questions that are asked of them. The linework must have a segment. */
export class Streets {
  readonly linework: Linework;
  // Each of these is made when it is first needed.
  #blocks: Blocks | undefined;
  #index: SegmentIndex | undefined;

  constructor(linework: Linework) {
    this.linework = linework;
  }

  get blocks(): Blocks {
    this.#blocks ??= findBlocks(this.linework);
    return this.#blocks;
  }

  /** The index of all segments. */
  get index(): SegmentIndex {
    this.#index ??= new SegmentIndex(this.linework);
    return this.#index;
  }

  /** An index of the segments that pass a test; undefined if none does. */
  indexOf(holds: (segment: number) => boolean): SegmentIndex | undefined {
    return this.linework.segments.some((_, segment) => holds(segment))
      ? new SegmentIndex(this.linework, holds)
      : undefined;
  }

  /** Whether some route leads from a segment to the main block. */
  leadsTo({ distance }: MainBlock, segment: number): boolean {
    return distance[this.linework.segments[segment].from] < Infinity;
  }

  /** The metres along the streets from a point of one to the main block. */
  metresTo({ holds, distance }: MainBlock, { segment, fraction }: Foot): number {
    const { from, to } = this.linework.segments[segment];
    const metres = this.blocks.graph.cost[segment];
    if (holds[segment]) return 0;
    const way = Math.min(distance[from] + fraction * metres, distance[to] + (1 - fraction) * metres);
    return way < SAME_PLACE ? 0 : way;
  }

  /** Where a line ends without meeting another. */
  looseEnds(): Point[] {
    const degree = degrees(this.linework);
    return this.linework.points.filter((_, vertex) => degree[vertex] === 1);
  }

  /** The places at which lines cross or touch and do not join, each once. */
  crossings(counts: PairTest = () => true): Point[] {
    const points = findCrossings(this.linework, counts, this.index).map(({ point }) => point);
    return [...new Map(points.map((point) => [point.map((angle) => angle.toFixed(6)).join(), point])).values()];
  }
}
