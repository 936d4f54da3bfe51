/*
 * The paths along which moats meet form a forest. In a survivable network each site has two paths, and no two paths
 * share an edge. Two kinds of Lagrangian multiplier penalise the forest where it differs, which raises the bound. In a
 * subgradient step each multiplier moves by about `step` times the length of its own paths or edge.
 */

import { total } from "@biconnect/graph/kernel";
import { LENGTH_LIMIT } from "../scaled-instance.js";
import type { MeetingPaths } from "./meeting-paths.js";
import type { Skeleton } from "./skeleton.js";

/** The share of a step that follows the earlier ones, which damps zigzags. */
const MOMENTUM = 0.75;
/**
 * A step is in proportion to a nearby length, plus this share of the mean length, so that it is not 0 on free edges.
 */
const COMMON_SCALE = 0.1;
const HEAD_START_RATE = 0.6;
const TOLL_RATE = 2;

/**
 * For each site, how much earlier than others its moat starts to grow. This is Held and Karp's multiplier on its
 * degree: a site with one path starts earlier in the next round, and one with three later.
 */
export class HeadStarts {
  readonly values: Float64Array;
  /** The running mean of the subgradients, along which the values move. */
  readonly #drift: Float64Array;

  constructor(siteCount: number) {
    this.values = new Float64Array(siteCount);
    this.#drift = new Float64Array(siteCount);
  }

  move({ degree, span }: MeetingPaths, step: number): void {
    const { values } = this;
    const drift = this.#drift;
    const withPaths = degree.reduce((count, paths) => count + Math.sign(paths), 0);
    const common = (COMMON_SCALE * total(span)) / withPaths;
    // Degrees are compared with their mean, not with 2, since starting every site earlier would change nothing.
    const meanDegree = total(degree) / withPaths;
    for (let site = 0; site < values.length; site++) {
      drift[site] = MOMENTUM * drift[site] + (1 - MOMENTUM) * (degree[site] > 0 ? meanDegree - degree[site] : 0);
      const moved = values[site] + HEAD_START_RATE * step * (span[site] + common) * drift[site];
      values[site] = Math.min(Math.max(moved, -LENGTH_LIMIT), LENGTH_LIMIT);
    }
  }
}

/** For each edge, what is added to its length. It rises while several paths share the edge. */
export class Tolls {
  readonly values: Float64Array;
  /** The running mean of the subgradients, along which the values move. */
  readonly #drift: Float64Array;
  readonly #length: Float64Array;

  constructor(length: Float64Array) {
    this.#length = length;
    this.values = new Float64Array(length.length);
    this.#drift = new Float64Array(length.length);
  }

  move({ use }: MeetingPaths, step: number): void {
    const toll = this.values;
    const length = this.#length;
    const drift = this.#drift;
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
        this.#set(edge, toll[edge] + TOLL_RATE * step * (length[edge] + toll[edge] + common) * drift[edge]);
      }
    }
  }

  /** The same tolls on the edges of a skeleton. */
  gather({ scaled, chains }: Skeleton): Tolls {
    const gathered = new Tolls(scaled.length);
    chains.forEach((chain, edge) => {
      gathered.#set(edge, total(this.values, chain));
      gathered.#drift[edge] = this.#drift[chain[0]];
    });
    return gathered;
  }

  /** Takes over the tolls of a skeleton. The edges of a chain share a rise by their lengths, and a fall by their tolls. */
  spread({ chains }: Skeleton, gathered: Tolls): void {
    chains.forEach((chain, index) => {
      const before = total(this.values, chain);
      const change = gathered.values[index] - before;
      for (const edge of chain) {
        // Each length counts one unit more, so that a chain of free edges can take a toll too.
        const share =
          change < 0 ? this.values[edge] / before : (this.#length[edge] + 1) / (gathered.#length[index] + chain.length);
        this.#set(edge, this.values[edge] + share * change);
        this.#drift[edge] = gathered.#drift[index];
      }
    });
  }

  #set(edge: number, toll: number): void {
    this.values[edge] = Math.min(Math.max(Math.floor(toll), 0), LENGTH_LIMIT);
  }
}
