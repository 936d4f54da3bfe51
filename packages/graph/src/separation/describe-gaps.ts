import type { Approach, Meeting } from "../problem/answer.js";
import type { Problem } from "../problem/problem.js";
import { sidesOf } from "../routes/ring.js";
import type { PairFinder } from "./pair-finder.js";
import type { Proximity } from "./proximity.js";
import type { PairFinding, RoutePair, Separation } from "./separation-data.js";
import type { NearestPlace } from "./shape-index.js";
import { MOST_DEPTH, toCoordinates } from "./shapes.js";

/**
 * Where the two sides of a ring come closest, as the routes of its node `joint`. `nodes` are those that the ring passes,
 * and `proximity` is that of the whole problem. Undefined if one side never leaves the circles.
 */
export function findRingGap(
  proximity: Proximity,
  edges: readonly number[],
  nodes: readonly number[],
  joint: number,
): NearestPlace | undefined {
  const centres = nodes[0] === nodes.at(-1) ? [joint, nodes[0]] : [joint];
  const circles = centres.map((node) => proximity.circleAround(node));
  return proximity.closest(sidesOf(edges, nodes, joint), circles);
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
  const gap = proximity.closest(pair, circles) ?? (proximity.closest(pair, []) as NearestPlace);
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
