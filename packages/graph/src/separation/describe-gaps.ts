import type { Approach, Meeting } from "../problem/answer.js";
import type { Problem } from "../problem/problem.js";
import { sidesOf } from "../routes/ring.js";
import type { PairFinder } from "./pair-finder.js";
import type { Proximity } from "./proximity.js";
import type { Finding, RoutePair, Separation } from "./separation-data.js";
import type { Gap } from "./shape-index.js";
import { toCoordinates } from "./shapes.js";

/**
 * Where the two sides of a ring come closest, as the routes of its node `joint`. `nodes` are those that the ring passes,
 * and `proximity` is that of the whole problem. Undefined if one side never leaves the circles.
 */
export function findRingGap(
  proximity: Proximity,
  edges: readonly number[],
  nodes: readonly number[],
  joint: number,
): Gap | undefined {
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
  finding: Finding | undefined,
): Meeting | undefined {
  if (!finding?.meeting) return undefined;
  const pair: RoutePair = [[finding.meeting[0]], [finding.meeting[1]]];
  const circles = [start, end].flatMap((node) => proximity.circlesAt(node));
  const gap = proximity.closest(pair, circles) ?? (proximity.closest(pair, []) as Gap);
  return { ...describeGap(problem, gap), proved: !finding.isOpen };
}

/** A gap in the caller's keys and coordinates. */
export function describeGap({ graph, edgeKeys, instance }: Problem, { distance, point, edges }: Gap): Approach {
  const separation = instance.rules?.separation as Separation;
  const { shapes } = separation;
  // A chord runs a little below the ground, so lines that cross on the earth are not quite 0 apart.
  const rounded = shapes.isOnEarth ? distance.toFixed(2) : distance.toPrecision(9);
  return {
    distance: distance < 1e-3 * separation.distance ? 0 : Number(rounded),
    at: toCoordinates(shapes, point),
    edges: [...new Set(edges)].filter((edge) => edge < graph.edgeCount).map((edge) => edgeKeys[edge]),
  };
}
