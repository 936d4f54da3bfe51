import { metresAlong, metresBetween, type Point, total } from "@biconnect/graph/kernel";
import { degrees, type Linework } from "../streets/linework.js";
import type { PairTest } from "../streets/meetings.js";
import { findStretches } from "../streets/stretches.js";
import { findOverlaps } from "./overlaps.js";

/** A line that was traced a second time lies within this many metres of the first. */
const TRACING = 3;
/** A shorter stretch may lie beside another merely because both leave one junction. */
const SHORTEST_COPY = 20;
/** The share of its length for which a copy follows. The rest is lost at bends and ends. */
const MOSTLY = 0.9;

/**
 * Leaves out each stretch that follows others from end to end, since it would pass as a second route. Of two, the one
 * that is joined at more ends stays, or else that of the longer line. Returns the points of those that went.
 */
export function removeCopies(linework: Linework, mayMeet: PairTest): { linework: Linework; copies: Point[][] } {
  const { points, segments } = linework;
  const degree = degrees(linework);
  const lineMetres = new Map<number, number>();
  for (const { from, to, line } of segments) {
    lineMetres.set(line, (lineMetres.get(line) ?? 0) + metresBetween(points[from], points[to]));
  }
  const stretches = findStretches(linework, new Set(), () => undefined).map(({ line, vertices }) => ({
    line,
    shape: vertices.map((vertex) => points[vertex]),
    looseEnds: vertices.filter((vertex) => degree[vertex] === 1).length,
    followed: [] as number[],
  }));
  // The stretches hold the segments in their order.
  const stretchOf = stretches.flatMap((stretch) => stretch.shape.slice(1).map(() => stretch));
  const outranks = (a: number, b: number): boolean => {
    const [one, other] = [stretchOf[a], stretchOf[b]];
    if (one === other) return false;
    const longer = (lineMetres.get(other.line) as number) - (lineMetres.get(one.line) as number);
    const isFirst = (one.looseEnds - other.looseEnds || longer || a - b) < 0;
    return isFirst && mayMeet(segments[a], segments[b], points[segments[b].from]);
  };
  for (const { second, metres } of findOverlaps(linework, linework, TRACING, outranks)) {
    stretchOf[second.segment].followed.push(metres);
  }
  const copies = new Set(
    stretches.filter(({ shape, followed }) => total(followed) >= Math.max(SHORTEST_COPY, MOSTLY * metresAlong(shape))),
  );
  return {
    linework: { points, segments: segments.filter((_, segment) => !copies.has(stretchOf[segment])) },
    copies: Array.from(copies, ({ shape }) => shape),
  };
}
