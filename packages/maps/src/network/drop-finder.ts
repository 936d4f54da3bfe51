import type { Point } from "@biconnect/graph/kernel";
import type { Source } from "../source/read-source.js";
import { structureOf } from "../streets/levels.js";
import type { Foot } from "../streets/segment-index.js";
import type { Streets } from "../streets/streets.js";

/** A drop may be this many metres longer than it need be, to reach a ring instead of a dead end. */
const DETOUR = 25;

/** Finds the drops that can be built: none ends on a bridge or in a tunnel, or passes a closed area. */
export class DropFinder {
  readonly streets: Streets;
  /** The longest drop of a protected site. */
  readonly limit: number;
  readonly #source: Source;
  readonly #isOnGround: (segment: number) => boolean;

  constructor(source: Source, streets: Streets, limit: number) {
    this.#source = source;
    this.streets = streets;
    this.limit = limit;
    const onGround = streets.linework.segments.map((segment) => structureOf(source.lines, segment) === undefined);
    // A network of tunnels alone has no other place to join.
    this.#isOnGround = onGround.includes(true) ? (segment) => onGround[segment] : () => true;
  }

  /** A function that finds the shortest drop from a point to the segments that pass a test. */
  among(holds: (segment: number) => boolean): (point: Point) => Foot | undefined {
    const index = this.streets.indexOf((segment) => this.#isOnGround(segment) && holds(segment));
    return (point) => index?.nearestWhere(point, (foot) => this.#isOpen(point, foot));
  }

  /** The drops that are within the limit and within a detour of `nearest`, the shortest first. */
  withinDetour(point: Point, nearest: Foot): Foot[] {
    return this.streets.index
      .within(point, Math.min(this.limit, nearest.metres + DETOUR))
      .filter((foot) => this.#isOnGround(foot.segment) && this.#isOpen(point, foot));
  }

  #isOpen(point: Point, foot: Foot): boolean {
    return this.#source.isClosed?.([point, this.streets.index.pointOf(foot)]) !== true;
  }
}
