import { pairKey } from "../structures/groups.js";
import type { Proximity } from "./proximity.js";
import type { RoutePair } from "./separation-data.js";
import type { Circle } from "./space.js";

/**
 * Which edges *clash* for the routes between two nodes: one route cannot use the first while the other uses the second.
 * An edge clashes with itself, with those that share a node that may fail, and with those that are too close outside
 * the circles. Two routes are disjoint and apart exactly when none of their edges clash.
 */
export class Clashes {
  readonly proximity: Proximity;
  readonly start: number;
  readonly end: number;
  readonly circles: readonly Circle[];
  readonly #known = new Map<number, boolean>();

  constructor(proximity: Proximity, start: number, end: number, circles: readonly Circle[]) {
    this.proximity = proximity;
    this.start = start;
    this.end = end;
    this.circles = circles;
  }

  /** Whether two edges clash. They must be neighbours. */
  has(first: number, second: number): boolean {
    const { proximity, circles } = this;
    if (this.areJoined(first, second)) return true;
    if (!proximity.mayEnter(first, circles) && !proximity.mayEnter(second, circles)) return true;
    const key = pairKey(first, second, proximity.instance.graph.edgeCount);
    if (!this.#known.has(key)) this.#known.set(key, proximity.areTooClose(first, second, circles));
    return this.#known.get(key) as boolean;
  }

  /** Whether two edges would clash with no separation too. */
  areJoined(first: number, second: number): boolean {
    const { graph, connectivity } = this.proximity.instance;
    const isShared = (node: number): boolean =>
      (node === graph.source[second] || node === graph.target[second]) && node !== this.start && node !== this.end;
    if (first === second) return true;
    return connectivity === "vertex" && (isShared(graph.source[first]) || isShared(graph.target[first]));
  }

  /** The edges that clash with `edge`. */
  of(edge: number): number[] {
    return this.proximity.neighbours(edge).filter((other) => this.has(edge, other));
  }

  /** Each edge of the first route with each of the second that it clashes with. */
  between([first, second]: RoutePair): [number, number][] {
    const isOnSecond = new Set(second);
    const pairs: [number, number][] = [];
    for (const edge of first) {
      for (const other of this.proximity.neighbours(edge)) {
        if (isOnSecond.has(other) && this.has(edge, other)) pairs.push([edge, other]);
      }
    }
    return pairs;
  }
}
