import { LENGTH_LIMIT, type ScaledInstance } from "../scaled-instance.js";
import type { MeetingPaths } from "./meeting-paths.js";

/** The share of a step that follows the earlier ones, which damps zigzags. */
const MOMENTUM = 0.5;
/**
 * A step is in proportion to a nearby length, plus this share of the mean length, so that it is not 0 on free edges.
 */
const COMMON_SCALE = 0.1;
const HEAD_START_RATE = 0.4;
const TOLL_RATE = 2;

/**
 * The paths along which moats meet form a forest. In a survivable network each site has two paths, and no two paths
 * share an edge. These Lagrangian multipliers penalise the forest where it differs, which raises the bound.
 */
export class Multipliers {
  /**
   * For each site, how much earlier than others its moat starts to grow. This is Held and Karp's multiplier on its
   * degree: a site with one path starts earlier in the next round, and one with three later.
   */
  readonly headStart: Float64Array;
  /** For each edge, what is added to its length. It rises while several paths share the edge. */
  readonly toll: Float64Array;
  readonly #length: Float64Array;
  /** The running means of the subgradients, along which the multipliers move. */
  readonly #headDrift: Float64Array;
  readonly #tollDrift: Float64Array;

  constructor({ sites, length }: ScaledInstance) {
    this.#length = length;
    this.headStart = new Float64Array(sites.length);
    this.#headDrift = new Float64Array(sites.length);
    this.toll = new Float64Array(length.length);
    this.#tollDrift = new Float64Array(length.length);
  }

  /** Takes a subgradient step. Each multiplier moves by about `step` times the length of its own paths or edge. */
  move(paths: MeetingPaths, step: number): void {
    if (!paths.degree.some((degree) => degree > 0)) return;
    this.#moveHeadStarts(paths, HEAD_START_RATE * step);
    this.#moveTolls(paths, TOLL_RATE * step);
  }

  #moveHeadStarts({ degree, span }: MeetingPaths, step: number): void {
    const drift = this.#headDrift;
    const withPaths = degree.reduce((count, paths) => count + Math.sign(paths), 0);
    const meanSpan = span.reduce((sum, length) => sum + length) / withPaths;
    // Degrees are compared with their mean, not with 2, since starting every site earlier would change nothing.
    const meanDegree = degree.reduce((sum, paths) => sum + paths) / withPaths;
    degree.forEach((paths, site) => {
      drift[site] = MOMENTUM * drift[site] + (1 - MOMENTUM) * (paths > 0 ? meanDegree - paths : 0);
      const moved = this.headStart[site] + step * (span[site] + COMMON_SCALE * meanSpan) * drift[site];
      this.headStart[site] = Math.min(Math.max(moved, -LENGTH_LIMIT), LENGTH_LIMIT);
    });
  }

  #moveTolls({ use }: MeetingPaths, step: number): void {
    const { toll } = this;
    const length = this.#length;
    const drift = this.#tollDrift;
    let useCount = 0;
    let usedLength = 0;
    for (let edge = 0; edge < use.length; edge++) {
      useCount += use[edge];
      usedLength += use[edge] * (length[edge] + toll[edge]);
    }
    const common = (COMMON_SCALE * usedLength) / useCount;
    for (let edge = 0; edge < use.length; edge++) {
      if (toll[edge] === 0 && use[edge] < 2) drift[edge] = 0;
      else {
        drift[edge] = MOMENTUM * drift[edge] + (1 - MOMENTUM) * (use[edge] - 1);
        const moved = toll[edge] + step * (length[edge] + toll[edge] + common) * drift[edge];
        toll[edge] = Math.min(Math.max(Math.floor(moved), 0), LENGTH_LIMIT);
      }
    }
  }
}
