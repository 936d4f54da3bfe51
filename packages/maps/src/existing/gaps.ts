import { edgesAt, metresBetween, nodesByDistance } from "@biconnect/graph/kernel";
import type { Line } from "../source/pricing.js";
import type { PairTest } from "../streets/meetings.js";
import type { Foot } from "../streets/segment-index.js";
import type { Streets } from "../streets/streets.js";

/** An end of a line, and the nearest point of a line that it misses or overshoots. */
export interface Gap {
  readonly end: number;
  /** The segment that has the end. */
  readonly last: number;
  readonly foot: Foot;
}

/** A line that can be reached from an end within this many metres along the lines is joined to it already. */
const WAY_ROUND = 30;

/**
 * The gaps of at most `reach` metres at the vertices `ends`, the narrowest first. Two ends that miss each other make one.
 */
export function findGaps(streets: Streets, ends: readonly number[], reach: number, mayMeet: PairTest): Gap[] {
  const { points, segments } = streets.linework;
  const { graph } = streets.blocks;
  const found: Gap[] = [];
  for (const end of ends) {
    const last = graph.arcEdge[graph.firstArc[end]];
    const near = new Map(nodesByDistance(graph, end, graph.cost, WAY_ROUND));
    const isJoined = ({ segment, fraction }: Foot): boolean =>
      (near.get(segments[segment].from) ?? Infinity) + fraction * graph.cost[segment] <= WAY_ROUND ||
      (near.get(segments[segment].to) ?? Infinity) + (1 - fraction) * graph.cost[segment] <= WAY_ROUND;
    const seen = new Set<number>();
    for (const foot of streets.index.within(points[end], reach)) {
      const other = segments[foot.segment];
      if (isJoined(foot) || seen.has(other.line) || !mayMeet(segments[last], other, points[end])) continue;
      seen.add(other.line);
      found.push({ end, last, foot });
    }
  }
  const between = new Map<string, Gap[]>();
  return found
    .sort((a, b) => a.foot.metres - b.foot.metres)
    .filter((gap) => {
      const lines = [gap.last, gap.foot.segment]
        .map((segment) => segments[segment].line)
        .sort()
        .join();
      const others = between.get(lines) ?? [];
      if (others.some(({ end }) => metresBetween(points[end], points[gap.end]) <= 2 * reach)) return false;
      between.set(lines, [...others, gap]);
      return true;
    });
}

/** The dead ends, and the corners at which two ends meet each other alone. A line that has nodes says where it joins. */
export function findOpenEnds({ linework: { segments }, blocks: { graph } }: Streets, lines: readonly Line[]): number[] {
  return [...graph.firstArc.subarray(1).keys()].filter((vertex) => {
    const [a, b, more] = edgesAt(graph, vertex);
    if (b === undefined || more !== undefined) return a !== undefined && b === undefined;
    const goesOn = segments[a].line === segments[b].line && Math.abs(a - b) === 1;
    return !goesOn && !lines[segments[a].line].nodes;
  });
}
