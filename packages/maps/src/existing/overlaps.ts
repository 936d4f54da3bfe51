// Matches lines by where they lie. Audits, built lines, revisions and comparisons all rest on this.
import { append, metresPerDegree } from "@biconnect/graph/kernel";
import { type Linework, SAME_PLACE } from "../streets/linework.js";
import { SegmentIndex } from "../streets/segment-index.js";

/** A part of a segment, between two fractions of the way along it. */
export interface SegmentPart {
  readonly segment: number;
  readonly from: number;
  readonly to: number;
}

/** Two parts of segments that are the same piece of ground. Their `from` ends lie together, and so do their `to` ends. */
export interface Overlap {
  /** Here `from` is below `to`. */
  readonly first: SegmentPart;
  readonly second: SegmentPart;
  readonly metres: number;
  /** The metres between the two where they are farthest apart. */
  readonly offset: number;
}

interface Candidate extends Overlap {
  /** Grows with the distance and the angle between the two. */
  readonly misfit: number;
}

type Interval = readonly [from: number, to: number];

/** Lines that part by more than this for each metre, which is 35°, cross or branch. */
const STEEPEST = 0.7;
/** So do lines that part by more than this, which is 6°, if they go on until they are out of reach. */
const STEEPEST_DRIFT = 0.1;

/**
 * Where the segments of `second` follow those of `first` within `reach` metres, whatever their vertices and directions.
 * No part of either is matched twice, and the closest fit goes first. So a line that lies on one of two carriageways
 * says nothing of the other.
 */
export function findOverlaps(
  first: Linework,
  second: Linework,
  reach: number,
  mayMatch: (first: number, second: number) => boolean = () => true,
): Overlap[] {
  if (first.segments.length === 0 || second.segments.length === 0) return [];
  const index = new SegmentIndex(first);
  const candidates: Candidate[] = [];
  second.segments.forEach(({ from, to }, b) => {
    for (const a of index.around(second.points[from], second.points[to], reach)) {
      const candidate = mayMatch(a, b) && alongside(first, a, second, b, reach);
      if (candidate) candidates.push(candidate);
    }
  });
  const taken = { first: new Map<number, Interval[]>(), second: new Map<number, Interval[]>() };
  const overlaps: Overlap[] = [];
  for (const candidate of candidates.sort((a, b) => a.misfit - b.misfit)) {
    const used = [...sharesTaken(candidate.first, taken.first), ...sharesTaken(candidate.second, taken.second)];
    for (const shares of remainder(used)) {
      const metres = candidate.metres * (shares[1] - shares[0]);
      if (metres < SAME_PLACE) continue;
      overlaps.push({
        first: take(candidate.first, shares, taken.first),
        second: take(candidate.second, shares, taken.second),
        metres,
        offset: candidate.offset,
      });
    }
  }
  return overlaps;
}

/** What is left of the interval from 0 to 1 without some others, which may overlap it and each other. */
export function remainder(intervals: readonly Interval[]): Interval[] {
  const left: Interval[] = [];
  let reached = 0;
  for (const [from, to] of [...intervals.toSorted((a, b) => a[0] - b[0]), [1, 1]]) {
    if (Math.min(from, 1) > reached) left.push([reached, Math.min(from, 1)]);
    reached = Math.max(reached, to);
  }
  return left;
}

/** The part of segment `b` that runs beside segment `a`, if there is one. */
function alongside(first: Linework, a: number, second: Linework, b: number, reach: number): Candidate | undefined {
  const origin = first.points[first.segments[a].from];
  const end = first.points[first.segments[a].to];
  const [east, north] = metresPerDegree(origin);
  const x = (end[0] - origin[0]) * east;
  const y = (end[1] - origin[1]) * north;
  const length = Math.hypot(x, y);
  // Each end of `b` is measured along `a` and aside from it, in metres.
  const [start, finish] = [second.segments[b].from, second.segments[b].to].map((vertex) => {
    const pointX = (second.points[vertex][0] - origin[0]) * east;
    const pointY = (second.points[vertex][1] - origin[1]) * north;
    return { along: (pointX * x + pointY * y) / length, aside: (pointY * x - pointX * y) / length };
  });
  const run = finish.along - start.along;
  const slope = (finish.aside - start.aside) / run;
  if (!(Math.abs(slope) <= STEEPEST)) return undefined;
  const asideAt = (along: number): number => start.aside + slope * (along - start.along);
  const limits = [-reach, reach].map((aside) => start.along + (aside - start.aside) / slope);
  const from = Math.max(0, Math.min(start.along, finish.along), Math.min(...limits));
  const to = Math.min(length, Math.max(start.along, finish.along), Math.max(...limits));
  if (!(to - from >= SAME_PLACE)) return undefined;
  const offset = Math.max(Math.abs(asideAt(from)), Math.abs(asideAt(to)));
  if (offset > reach - SAME_PLACE && Math.abs(slope) > STEEPEST_DRIFT) return undefined;
  return {
    first: { segment: a, from: from / length, to: to / length },
    second: { segment: b, from: (from - start.along) / run, to: (to - start.along) / run },
    metres: to - from,
    offset,
    misfit: offset + reach * Math.abs(slope),
  };
}

/** What has been taken of a part's segment, as shares of the way along the part. */
function sharesTaken({ segment, from, to }: SegmentPart, taken: Map<number, Interval[]>): Interval[] {
  return (taken.get(segment) ?? []).map((interval) => {
    const [a, b] = interval.map((fraction) => (fraction - from) / (to - from));
    return [Math.min(a, b), Math.max(a, b)];
  });
}

/** Marks as taken what lies between two shares of the way along a part, and returns it. */
function take({ segment, from, to }: SegmentPart, shares: Interval, taken: Map<number, Interval[]>): SegmentPart {
  const [start, end] = shares.map((share) => from + share * (to - from));
  append(taken, segment, [start, end]);
  return { segment, from: start, to: end };
}
