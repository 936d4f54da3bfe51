import { nodesByDistance } from "../algorithms/dijkstra.js";
import type { Meeting } from "../problem/answer.js";
import { isSite } from "../problem/instance.js";
import type { Problem } from "../problem/problem.js";
import { withData } from "../rules/rule-data.js";
import { describeMeeting } from "./describe-gaps.js";
import { chooseStandIn, farthestFirst, Protection, type StandIn } from "./protection.js";
import { type PairFinding, type Separation, surveyKey } from "./separation-data.js";
import { pointAt } from "./shapes.js";
import { distanceBetween, type Vector } from "./space.js";
import { findBlocked } from "./stand-ins.js";

/**
 * Finds the nearest node to each site that has routes apart when every link is built, whatever the ring limit. `safe`
 * are the nodes that the other rules protect: with no hub, those of the main block. What is found is kept with the
 * instance, so that no search on all the streets is made twice.
 */
export function survey(problem: Problem, safe: ReadonlySet<number>): Problem {
  const streets = withData(problem.instance, { maxRing: undefined });
  const { graph, root, rules } = streets;
  const separation = rules?.separation as Separation;
  const protection = new Protection(streets);
  const standIn = root < 0 ? chooseReference(protection, safe) : undefined;
  const end = standIn?.joint ?? root;
  if (end < 0) return problem;

  const anchors = new Set([end]);
  const meetings = new Map<number, Meeting>();
  const sites = [...problem.nodeKeys.keys()].filter((node) => isSite(streets, node));
  for (const site of farthestFirst(streets, sites, end)) {
    anchors.add(protection.anchorOf(site, safe, end, Infinity));
    for (const [node] of nodesByDistance(graph, site, rules?.length)) {
      if (!safe.has(node)) continue;
      const meeting = describeMeeting(problem, protection.finder, node, end, protection.findings.get(end)?.get(node));
      if (meeting) meetings.set(site, meeting);
      break;
    }
  }
  anchors.delete(-1);

  const found = new Map<number, PairFinding>();
  for (const [to, findings] of protection.findings) {
    for (const [from, { routes, length, meeting, isOpen }] of findings) {
      if (!isOpen && (to === end || !routes)) found.set(surveyKey(separation, from, to), { routes, length, meeting });
    }
  }
  const standIns = new Map([...(standIn ? [[standIn.site, standIn.joint] as const] : []), ...separation.standIns]);
  const surveyed = { ...separation, standIns, survey: found };
  const blocked = root < 0 ? undefined : findBlocked(surveyed, root);
  const instance = withData(problem.instance, { separation: surveyed, blocked });
  return { ...problem, instance, anchors: [...anchors], meetings };
}

/** A site of the main block that leaves fewest others unprotected; of several, the nearest to the middle of the block. */
function chooseReference(protection: Protection, safe: ReadonlySet<number>): StandIn | undefined {
  const { nodePoints } = protection.finder.proximity.separation.shapes;
  const mean = (axis: number): number =>
    [...safe].reduce((sum, node) => sum + nodePoints[3 * node + axis], 0) / safe.size;
  const middle: Vector = [mean(0), mean(1), mean(2)];
  const remoteness = ({ joint }: StandIn): number => distanceBetween(pointAt(nodePoints, joint), middle);
  const candidates = protection.standIns(safe).sort((a, b) => remoteness(a) - remoteness(b));
  const jointOf = new Map(candidates.map(({ site, joint }) => [site, joint]));
  const passes = (site: number, end: number): boolean => protection.passes(jointOf.get(site) as number, end);
  return chooseStandIn(candidates, [...jointOf.keys()], passes, () => [0, 1]);
}
