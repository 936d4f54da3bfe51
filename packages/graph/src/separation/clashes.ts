import type { Proximity } from "./proximity.js";
import type { RoutePair } from "./separation-data.js";
import type { ApproachCircle } from "./shape-index.js";

/**
 * Which edges *clash* for the routes between two nodes: one route cannot use the first while the other uses the second.
 * An edge clashes with itself, with those that share a node that may fail, and with those that are too close outside
 * the circles. Two routes are disjoint and apart exactly when none of their edges clash.
 */
export class Clashes {
  readonly proximity: Proximity;
  readonly start: number;
  readonly end: number;
  readonly #circles: readonly ApproachCircle[];
  /** Any other edge is so far from the circles that it clashes with all its neighbours. */
  #nearCircles: Set<number> | undefined;

  constructor(proximity: Proximity, start: number, end: number, circles: readonly ApproachCircle[]) {
    this.proximity = proximity;
    this.start = start;
    this.end = end;
    this.#circles = circles;
  }

  /** Whether two edges clash. They must be neighbours. */
  has(first: number, second: number): boolean {
    return this.areJoined(first, second) || this.proximity.areTooClose(first, second, this.#circles);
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
  of(edge: number): readonly number[] {
    const neighbours = this.proximity.neighbours(edge);
    this.#nearCircles ??= new Set(this.#circles.flatMap((circle) => this.proximity.edgesNear(circle)));
    return this.#nearCircles.has(edge) ? neighbours.filter((other) => this.has(edge, other)) : neighbours;
  }

  /** Each edge of the first route with each of the second that it clashes with. */
  between(routes: RoutePair): [number, number][] {
    return this.proximity.neighboursBetween(routes).filter(([first, second]) => this.has(first, second));
  }
}
