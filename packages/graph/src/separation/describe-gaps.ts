import type { Approach, Meeting } from "../problem/answer.js";
import type { Problem } from "../problem/problem.js";
import { type Ring, sidesOf } from "../routes/ring.js";
import type { PairFinder } from "./pair-finder.js";
import type { Proximity } from "./proximity.js";
import type { PairFinding, RoutePair, Separation } from "./separation-data.js";
import type { ApproachCircle, NearestPlace } from "./shape-index.js";
import { MOST_DEPTH, toCoordinates } from "./shapes.js";

/** Measures where the two sides of rings come closest. */
export class RingGaps {
  readonly #proximity: Proximity;
  readonly #reach: number;
  readonly #onRings = new Set<number>();
  readonly #near = new Map<number, number[]>();

  /**
   * `proximity` is that of the whole problem. Gaps below `reach` are found quickly. By default that is nearly all,
   * since two sides that leave a circle are at most its diameter apart there.
   */
  constructor(proximity: Proximity, rings: readonly Ring[], reach = 2.001 * proximity.separation.approach) {
    this.#proximity = proximity;
    this.#reach = reach;
    for (const { edges } of rings) for (const edge of edges) this.#onRings.add(edge);
  }

  /**
   * A function that gives the gap of one of the rings, as the routes of its node `joint`, if that is below the reach.
   * `nodes` are those that the ring passes.
   */
  along(edges: readonly number[], nodes: readonly number[]): (joint: number) => NearestPlace | undefined {
    const pairsAcross = this.#proximity.neighboursAcross(edges, (edge) => this.#edgesNear(edge));
    return (joint) => {
      const pairs = pairsAcross(nodes.indexOf(joint));
      const sides: RoutePair = [[...new Set(pairs.map((pair) => pair[0]))], pairs.map((pair) => pair[1])];
      return this.#proximity.closest(sides, this.#circles(nodes, joint), this.#reach);
    };
  }

  /**
   * The gap where the circles overlap, so that the sides leave them up to two diameters apart. Undefined if one side
   * never does.
   */
  wide(edges: readonly number[], nodes: readonly number[], joint: number): NearestPlace | undefined {
    const reach = 4.001 * this.#proximity.separation.approach;
    return this.#proximity.closest(sidesOf(edges, nodes, joint), this.#circles(nodes, joint), reach);
  }

  #circles(nodes: readonly number[], joint: number): ApproachCircle[] {
    const centres = nodes[0] === nodes.at(-1) ? [joint, nodes[0]] : [joint];
    return centres.map((node) => this.#proximity.circleAround(node));
  }

  #edgesNear(edge: number): number[] {
    if (!this.#near.has(edge)) this.#near.set(edge, this.#proximity.edgesWithin(edge, this.#reach, this.#onRings));
    return this.#near.get(edge) as number[];
  }
}

/** The place that stops the routes from `start` to `end`, if `finding` says that there is one. */
export function describeMeeting(
  problem: Problem,
  { proximity }: PairFinder,
  start: number,
  end: number,
  finding: PairFinding | undefined,
): Meeting | undefined {
  if (!finding?.meeting) return undefined;
  const pair: RoutePair = [[finding.meeting[0]], [finding.meeting[1]]];
  const circles = [start, end].flatMap((node) => proximity.circlesAt(node));
  const gap = proximity.closest(pair, circles, Infinity) ?? (proximity.closest(pair, [], Infinity) as NearestPlace);
  return { ...describeGap(problem, gap), proved: !finding.isOpen };
}

/** A gap in the caller's keys and coordinates. */
export function describeGap(problem: Problem, { distance, point, edges }: NearestPlace): Approach {
  const data = problem.instance.rules?.separation as Separation;
  const { shapes, distance: separation } = data;
  const rounded = Number(shapes.isOnEarth ? distance.toFixed(2) : distance.toPrecision(9));
  const at = toCoordinates(shapes, point);
  const position = shapes.isOnEarth
    ? at.toReversed().map((degrees) => degrees.toFixed(5))
    : at.map((value) => Number(value.toPrecision(7)));
  const given = [...new Set(edges)].filter((edge) => edge < problem.graph.edgeCount);
  return {
    // A segment runs a little below the ground, so lines that cross on the earth are not quite 0 apart.
    distance: distance < MOST_DEPTH * separation ? 0 : rounded,
    at,
    place: `on ${nameEdges(problem, given)} at ${position.join(",")}`,
    edges: given.map((edge) => problem.edgeKeys[edge]),
  };
}

function nameEdges({ graph, nodeKeys, streets }: Problem, edges: number[]): string {
  if (streets) return [...new Set(edges.map((edge) => streets[edge] || "an unnamed street"))].join(" and ");
  const ends = edges.map((edge) => `(${nodeKeys[graph.source[edge]]} – ${nodeKeys[graph.target[edge]]})`);
  return `the link${ends.length > 1 ? "s" : ""} ${ends.join(" and ")}`;
}
