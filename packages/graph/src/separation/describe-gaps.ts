import type { Approach, Meeting } from "../problem/answer.js";
import type { Problem } from "../problem/problem.js";
import type { PairFinder } from "./pair-finder.js";
import type { Proximity } from "./proximity.js";
import type { Finding, RoutePair } from "./separation-data.js";
import type { Gap } from "./shape-index.js";
import { toCoordinates } from "./shapes.js";

/** Where two routes from `start` to `end` come closest. Undefined if one of them never leaves the circles. */
export function describeApproach(
  problem: Problem,
  proximity: Proximity,
  start: number,
  end: number,
  routes: RoutePair,
): Approach | undefined {
  const gap = proximity.closest(routes, proximity.circlesOf(start, end, routes));
  return gap && describeGap(problem, proximity, gap);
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
  const { separation, instance } = proximity;
  const ends = end === instance.root ? [...new Set(separation.hubOfLink.values())] : [separation.nodes[end]];
  const circles = [separation.nodes[start], ...(ends.length === 1 ? ends : [])].map((node) => proximity.circleAround(node));
  const gap = proximity.closest(pair, circles) ?? (proximity.closest(pair, []) as Gap);
  return { ...describeGap(problem, proximity, gap), proved: !finding.isOpen };
}

function describeGap({ graph, edgeKeys }: Problem, { separation }: Proximity, { distance, point, edges }: Gap): Approach {
  const { shapes } = separation;
  // A chord runs a little below the ground, so lines that cross on the earth are not quite 0 apart.
  const rounded = shapes.isOnEarth ? distance.toFixed(2) : distance.toPrecision(9);
  return {
    distance: distance < 1e-3 * separation.distance ? 0 : Number(rounded),
    at: toCoordinates(shapes, point),
    edges: [...new Set(edges)].filter((edge) => edge < graph.edgeCount).map((edge) => edgeKeys[edge]),
  };
}
