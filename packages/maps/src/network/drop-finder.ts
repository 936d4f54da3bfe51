import { metresBetween, type Point } from "@biconnect/graph/kernel";
import { NEAR_MISS } from "../existing/drawing.js";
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

  /**
   * The shortest drop within a detour of `nearest` to a segment that passes a test, or else `nearest`. A survey moves
   * the junctions of a street that is built, so that is preferred to a side street a step away from it.
   */
  preferring(point: Point, nearest: Foot, holds: (segment: number) => boolean): Foot {
    const { index, linework } = this.streets;
    const feet = this.withinDetour(point, nearest).filter(({ segment }) => holds(segment));
    const isBuiltBeside = (foot: Foot): boolean => {
      const { line, repeats = [] } = linework.segments[foot.segment];
      const followsStreet = this.#source.lines[line].isBuilt === true && repeats.length > 0;
      return followsStreet && metresBetween(index.pointOf(foot), index.pointOf(feet[0])) <= NEAR_MISS;
    };
    return feet.find(isBuiltBeside) ?? feet.at(0) ?? nearest;
  }

  #isOpen(point: Point, foot: Foot): boolean {
    return this.#source.isClosed?.([point, this.streets.index.pointOf(foot)]) !== true;
  }
}
