import { groupBy, metresBetween, type Point, pairKey } from "@biconnect/graph/kernel";
import type { LineFeature } from "../read/layer.js";
import { comesDown, heightAt, separateLevels } from "./levels.js";
import { degrees, type Linework, LineworkEdit, type Segment } from "./linework.js";
import { findCrossings, mergeOverlaps, type PairTest } from "./meetings.js";
import { SegmentIndex } from "./segment-index.js";

/** A line to be joined. Of two that run along the same stretch, the one of lower rank keeps it. */
export interface RankedLine extends Pick<LineFeature, "points" | "nodes" | "level"> {
  readonly rank: number;
  readonly layer: string;
}

/** Unless it is told otherwise, a dead end joins the lines within this many metres. */
export const DEFAULT_SNAP = 0.5;
/** Vertices are compared to this fraction of a degree, about a centimetre, as OpenStreetMap stores them. */
const GRID = 1e7;

/**
 * Joins lines at shared vertices, at dead ends within `snap` metres of another line and, if asked, where they cross.
 * Two ways of OpenStreetMap join only at shared nodes. Lines on different levels join only where one of them ends. A
 * stretch that is drawn twice is kept once.
 */
export function joinLines(lines: readonly RankedLine[], snap: number, joinCrossings: boolean): Linework {
  let linework = withoutRepeats(separateLevels(shareVertices(lines), lines), lines);
  const once = (edited: Linework): Linework => (edited === linework ? linework : withoutRepeats(edited, lines));
  if (linework.segments.length === 0 || lines.every((line) => line.nodes)) return linework;
  const mayJoin = meetingTest(lines);
  // A duct follows its street over a bridge, though its own file knows of no levels.
  const mayOverlap: PairTest = (a, b, point) =>
    mayJoin(a, b, point) || (lines[a.line].layer !== lines[b.line].layer && !areWays(lines, a, b));
  linework = once(mergeOverlaps(linework, mayOverlap));
  if (joinCrossings) linework = once(joinAtCrossings(linework, mayJoin));
  return snapEnds(linework, lines, snap);
}

/** Gives a shared vertex to each two segments that cross, and that `mayJoin` accepts. */
export function joinAtCrossings(linework: Linework, mayJoin: PairTest): Linework {
  const edit = new LineworkEdit(linework);
  for (const { first, second } of findCrossings(linework, mayJoin)) {
    edit.merge(edit.cut(first.segment, first.fraction), edit.cut(second.segment, second.fraction));
  }
  return edit.result();
}

/** Joins each dead end to the lines within `snap` metres of it, and keeps once what is then drawn twice. */
export function snapEnds(linework: Linework, lines: readonly RankedLine[], snap: number): Linework {
  const mayJoin = meetingTest(lines);
  const maySnap: PairTest = (last, other, end) =>
    mayJoin(last, other, end) || (comesDown(lines[last.line]) && !areWays(lines, last, other));
  const snapped = snapDeadEnds(linework, snap, maySnap);
  return snapped === linework ? linework : withoutRepeats(snapped, lines);
}

/** The test of whether two lines meet at a point that they both pass, though they have no vertex there. */
export function meetingTest(lines: readonly RankedLine[]): PairTest {
  return (a, b, point) => !areWays(lines, a, b) && heightAt(lines[a.line], point) === heightAt(lines[b.line], point);
}

function areWays(lines: readonly RankedLine[], a: Segment, b: Segment): boolean {
  return lines[a.line].nodes !== undefined && lines[b.line].nodes !== undefined;
}

function shareVertices(lines: readonly RankedLine[]): Linework {
  const points: Point[] = [];
  const segments: Segment[] = [];
  const vertices = new Map<number | string, number>();
  const isMixed = lines.some((line) => !line.nodes);
  const placeOf = (point: Point): string => `${Math.round(point[0] * GRID)} ${Math.round(point[1] * GRID)}`;
  const vertexAt = (point: Point, name: number | string): number => {
    let vertex = vertices.get(name);
    if (vertex === undefined) {
      vertex = points.push(point) - 1;
      vertices.set(name, vertex);
      if (isMixed && typeof name === "number") vertices.set(placeOf(point), vertex);
    }
    return vertex;
  };
  // Ways come first, so that other lines find their nodes by position.
  for (const isWay of [true, false]) {
    lines.forEach(({ points: path, nodes }, line) => {
      if ((nodes !== undefined) !== isWay) return;
      let from = -1;
      path.forEach((point, at) => {
        const to = vertexAt(point, nodes ? nodes[at] : placeOf(point));
        if (from >= 0 && from !== to) segments.push({ from, to, line });
        from = to;
      });
    });
  }
  return { points, segments };
}

function withoutRepeats({ points, segments }: Linework, lines: readonly RankedLine[]): Linework {
  const endsOf = ({ from, to }: Segment): number => pairKey(from, to, points.length);
  const keepers = new Map<number, Segment>();
  for (const segment of segments) {
    const rival = keepers.get(endsOf(segment));
    if (!rival || lines[segment.line].rank < lines[rival.line].rank) keepers.set(endsOf(segment), segment);
  }
  if (keepers.size === segments.length) return { points, segments };
  const isKept = (segment: Segment): boolean => keepers.get(endsOf(segment)) === segment;
  const dropped = groupBy(
    segments.filter((segment) => !isKept(segment)),
    endsOf,
  );
  const withRepeats = (segment: Segment): Segment => {
    const more = dropped.get(endsOf(segment))?.flatMap(({ line, repeats = [] }) => [line, ...repeats]);
    return more ? { ...segment, repeats: [...(segment.repeats ?? []), ...more] } : segment;
  };
  return { points, segments: segments.filter(isKept).map(withRepeats) };
}

/**
 * Merges each dead end with the nearest point of every other line in reach. A link across the gap instead would close
 * a tiny ring wherever two of those lines meet, and that would pass as protection.
 */
function snapDeadEnds(linework: Linework, snap: number, mayJoin: PairTest): Linework {
  const { points, segments } = linework;
  const degree = degrees(linework);
  const index = new SegmentIndex(linework);
  const edit = new LineworkEdit(linework);
  segments.forEach((last, number) => {
    for (const end of [last.from, last.to]) {
      if (degree[end] > 1) continue;
      // A line may also come back to itself, but only after it has been well out of reach.
      const step = end === last.from ? 1 : -1;
      const isClose = ({ from, to }: Segment): boolean =>
        metresBetween(points[step > 0 ? to : from], points[end]) <= 2 * snap;
      let leaves = number;
      while (segments[leaves + step]?.line === last.line && isClose(segments[leaves])) leaves += step;
      const isOther = (other: number): boolean =>
        mayJoin(last, segments[other], points[end]) && (other - number) * (other - leaves) > 0;
      const joined = new Set<number>();
      for (const { segment, fraction } of index.within(points[end], snap)) {
        if (!isOther(segment) || joined.has(segments[segment].line)) continue;
        // The dead end moves to the nearest line, and any other line comes to it there.
        if (joined.size === 0) edit.merge(edit.cut(segment, fraction), end);
        else edit.merge(end, edit.cut(segment, fraction));
        joined.add(segments[segment].line);
      }
    }
  });
  return edit.result();
}
