import { LENGTH_LIMIT, type ScaledInstance } from "../scaled-instance.js";
import type { Links } from "./links.js";

/** The share of a step that follows the earlier ones, which damps zigzags. */
const MOMENTUM = 0.5;
/** The share of a step's scale that is the mean over the graph, so that multipliers move where lengths are 0. */
const COMMON_SCALE = 0.1;
const HEAD_START_RATE = 0.4;
const TOLL_RATE = 2;

/** Lagrangian multipliers that bend the links between moats from a tree towards a survivable network. */
export class Multipliers {
  /**
   * Per site: Held and Karp's multiplier on its degree. A site with one link starts earlier, and one with three later.
   */
  readonly headStart: Float64Array;
  /** Per edge: the multiplier on its being bought only once. It rises where links share the edge. */
  readonly toll: Float64Array;
  readonly #length: Float64Array;
  readonly #headDrift: Float64Array;
  readonly #tollDrift: Float64Array;

  constructor({ sites, length }: ScaledInstance) {
    this.#length = length;
    this.headStart = new Float64Array(sites.length);
    this.#headDrift = new Float64Array(sites.length);
    this.toll = new Float64Array(length.length);
    this.#tollDrift = new Float64Array(length.length);
  }

  /** A subgradient step. Each multiplier moves by about `step` times the length of its own links or edge. */
  move(links: Links, step: number): void {
    if (!links.degree.some((degree) => degree > 0)) return;
    this.#moveHeadStarts(links, HEAD_START_RATE * step);
    this.#moveTolls(links, TOLL_RATE * step);
  }

  #moveHeadStarts({ degree, span }: Links, step: number): void {
    const drift = this.#headDrift;
    const linked = degree.reduce((count, links) => count + Math.sign(links), 0);
    const meanSpan = span.reduce((sum, length) => sum + length) / linked;
    // A forest's mean degree is under 2, and to start all of its sites earlier would change nothing.
    const meanDegree = degree.reduce((sum, links) => sum + links) / linked;
    degree.forEach((links, site) => {
      drift[site] = MOMENTUM * drift[site] + (1 - MOMENTUM) * (links > 0 ? meanDegree - links : 0);
      const moved = this.headStart[site] + step * (span[site] + COMMON_SCALE * meanSpan) * drift[site];
      this.headStart[site] = Math.min(Math.max(moved, -LENGTH_LIMIT), LENGTH_LIMIT);
    });
  }

  #moveTolls({ use }: Links, step: number): void {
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
