// Where segments meet without a shared vertex: along a stretch, or at a point.
import { bearing, between, metresBetween, type Point } from "@biconnect/graph/kernel";
import { type Linework, LineworkEdit, SAME_PLACE, type Segment } from "./linework.js";
import { type Foot, SegmentIndex } from "./segment-index.js";

/** A point at which two segments cross or touch. */
export interface Crossing {
  readonly point: Point;
  readonly first: Omit<Foot, "metres">;
  readonly second: Omit<Foot, "metres">;
}

/** Tells which pairs of segments matter, where they meet at a point. */
export type PairTest = (a: Segment, b: Segment, point: Point) => boolean;

/** Lines within this many metres of each other are the same stretch. Six decimals of a degree can be 0.08 m off. */
const SAME_STRETCH = 0.1;
/** A shorter stretch in common is a crossing at a sharp angle, or beside a vertex. */
const SHORTEST_OVERLAP = 1;

/** Calls `visit` once for each pair of segments whose boxes come within some metres of each other. */
function eachNearPair(
  { points, segments }: Linework,
  index: SegmentIndex,
  metres: number,
  visit: (a: number, b: number) => void,
): void {
  segments.forEach(({ from, to }, a) => {
    for (const b of index.around(points[from], points[to], metres)) if (b > a) visit(a, b);
  });
}

/** Gives segments that run along each other the same vertices, so that what they share becomes a plain repeat. */
export function mergeOverlaps(linework: Linework, mayJoin: PairTest): Linework {
  const { points, segments } = linework;
  const edit = new LineworkEdit(linework);
  const index = new SegmentIndex(linework);
  const bearings = segments.map(({ from, to }) => bearing(points[from], points[to]));
  eachNearPair(linework, index, SAME_STRETCH, (a, b) => {
    // Most pairs meet at an angle at which they part too soon, and this is the cheapest way to tell.
    const turn = bearings[a] - bearings[b];
    if (Math.abs(Math.sin(turn)) * SHORTEST_OVERLAP > 2 * SAME_STRETCH) return;
    if (goesOn(segments[a], segments[b], Math.cos(turn) > 0)) return;
    const contacts = [
      ...endsNear(linework, index, b, a, SAME_STRETCH),
      ...endsNear(linework, index, a, b, SAME_STRETCH),
    ];
    const isLong = contacts.some(({ end }) => metresBetween(points[end], points[contacts[0].end]) >= SHORTEST_OVERLAP);
    if (!isLong || !mayJoin(segments[a], segments[b], points[contacts[0].end])) return;
    for (const { end, segment, fraction } of contacts) {
      const { from, to } = segments[segment];
      const twin = [from, to].find((vertex) => metresBetween(points[vertex], points[end]) <= SAME_STRETCH);
      edit.merge(twin ?? edit.cut(segment, fraction), end);
    }
  });
  return edit.result();
}

/** Whether one of two nearly parallel segments goes on from an end of the other, so that they share only that vertex. */
function goesOn(a: Segment, b: Segment, runSameWay: boolean): boolean {
  return runSameWay ? a.to === b.from || a.from === b.to : a.from === b.from || a.to === b.to;
}

/** The ends of the segment `own` that are within some metres of the segment `other`. */
function endsNear(
  { points, segments }: Linework,
  index: SegmentIndex,
  own: number,
  other: number,
  metres: number,
): (Foot & { end: number })[] {
  const near: (Foot & { end: number })[] = [];
  for (const end of [segments[own].from, segments[own].to]) {
    const foot = index.foot(points[end], other);
    if (foot.metres <= metres) near.push({ ...foot, end });
  }
  return near;
}

/** The points at which segments with no vertex in common cross or touch. One at a bend is found more than once. */
export function findCrossings(linework: Linework, counts: PairTest, index = new SegmentIndex(linework)): Crossing[] {
  const { points, segments } = linework;
  const crossings: Crossing[] = [];
  eachNearPair(linework, index, SAME_PLACE, (a, b) => {
    const [one, other] = [segments[a], segments[b]];
    const areJoined = one.from === other.from || one.from === other.to || one.to === other.from || one.to === other.to;
    if (areJoined) return;
    const add = (alongA: number, alongB: number): void => {
      const point = between(points[one.from], points[one.to], alongA);
      if (!counts(one, other, point)) return;
      crossings.push({ point, first: { segment: a, fraction: alongA }, second: { segment: b, fraction: alongB } });
    };
    const [touchOfA] = endsNear(linework, index, a, b, SAME_PLACE);
    const [touchOfB] = endsNear(linework, index, b, a, SAME_PLACE);
    if (touchOfA) add(Number(touchOfA.end === one.to), touchOfA.fraction);
    else if (touchOfB) add(touchOfB.fraction, Number(touchOfB.end === other.to));
    else {
      const fractions = intersect(points[one.from], points[one.to], points[other.from], points[other.to]);
      if (fractions.every((fraction) => fraction > 0 && fraction < 1)) add(...fractions);
    }
  });
  return crossings;
}

/** How far along `ab` and along `cd` their lines cross. Neither is finite where they are parallel. */
export function intersect(a: Point, b: Point, c: Point, d: Point): [number, number] {
  const cross = (p: Point, q: Point, r: Point, s: Point): number =>
    (q[0] - p[0]) * (s[1] - r[1]) - (q[1] - p[1]) * (s[0] - r[0]);
  return [cross(a, c, c, d) / cross(a, b, c, d), cross(a, c, a, b) / cross(a, b, c, d)];
}
