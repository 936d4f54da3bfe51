// Built lines stay as they were drawn, so that what they protect stays protected. The streets that they follow give way.
import { metresBetween, pairKey } from "@biconnect/graph/kernel";
import type { Line, Price } from "../source/pricing.js";
import { type Linework, LineworkEdit, SAME_PLACE, type Segment } from "../streets/linework.js";
import { findStretches } from "../streets/stretches.js";
import { type Drawing, withGaps } from "./drawing.js";
import { findOverlaps, type Overlap } from "./overlaps.js";
import { isPlanDrop, isPlanLink } from "./own-plans.js";

/** Lines, and how they are joined. */
export interface JoinedLines {
  readonly lines: Line[];
  readonly linework: Linework;
}

/** A piece of street and the piece of built line that follows it, each by its two vertices. */
interface Pair {
  readonly street: number[];
  readonly built: number[];
  readonly followed: Segment;
}

/** A built line is surveyed where it lies, which is this many metres at most from the centre line of its street. */
const SURVEY = 10;

/** The streets with the lines of `drawing` in the place of those that they follow. `closing` is the price of a gap. */
export function replaceStreets(streets: JoinedLines, drawing: Drawing, closing: Price): JoinedLines {
  const { measure } = streets.lines[0];
  const lines = [...streets.lines, ...drawing.lines.map((line): Line => ({ ...asBuilt(line, closing), measure }))];
  const drawn = withGaps(drawing);
  // The drops of a plan of ours come back as drops, when the sites are joined.
  const built = { ...drawn, segments: drawn.segments.filter(({ line }) => !isPlanDrop(drawing.lines[line])) };
  const isSolid = (_: number, segment: number): boolean => !drawing.lines[built.segments[segment].line].isGap;
  const overlaps = findOverlaps(streets.linework, built, SURVEY, isSolid);
  const slack = findSlack(overlaps);

  // Both are cut where they begin and cease to follow each other, so that each overlap is one segment of either.
  const cuts = new LineworkEdit(combine(streets, built));
  const firstBuilt = streets.linework.segments.length;
  const pairs = overlaps.map(
    ({ first, second }): Pair => ({
      street: [first.from, first.to].map((fraction) => cuts.cut(first.segment, fraction)),
      built: [second.from, second.to].map((fraction) => cuts.cut(firstBuilt + second.segment, fraction)),
      followed: streets.linework.segments[first.segment],
    }),
  );
  const { points, segments } = cuts.result();
  const keyOf = ([a, b]: number[]): number => pairKey(a, b, points.length);
  const byEnds = new Map(pairs.flatMap((pair) => [pair.street, pair.built].map((ends) => [keyOf(ends), pair])));
  const isStreet = ({ line }: Segment): boolean => line < streets.lines.length;
  const moves = findMoves({ points, segments: segments.filter((segment) => !isStreet(segment)) }, pairs, slack);

  // A built line becomes one line for each street that it follows, so that each part has the name of its own.
  const parts = new Map<number, number>();
  const along = (line: number, street: number): number => {
    const { name, measure } = lines[street];
    const key = line * streets.lines.length + street;
    if (!parts.has(key)) parts.set(key, lines.push({ ...lines[line], name: lines[line].name ?? name, measure }) - 1);
    return parts.get(key) as number;
  };

  // What is left of a street at a bend is no longer than the slack, and goes too.
  const slivers = new Map<number, number>();
  const kept = segments.flatMap((segment): Segment[] => {
    const { from, to, line, repeats = [] } = segment;
    const { followed } = byEnds.get(keyOf([from, to])) ?? {};
    if (!isStreet(segment)) {
      if (!followed) return [segment];
      return [
        {
          ...segment,
          line: along(line, followed.line),
          repeats: [...repeats, followed.line, ...(followed.repeats ?? [])],
        },
      ];
    }
    const target = moves.get(from) ?? moves.get(to);
    if (followed) return [];
    if (target === undefined || metresBetween(points[from], points[to]) > slack) return [segment];
    slivers.set(from, target).set(to, target);
    return [];
  });
  const merges = new LineworkEdit({ points, segments: kept });
  for (const [vertex, target] of new Map([...slivers, ...moves])) merges.merge(target, vertex);
  // Built lines that cross at a junction of the streets meet there.
  for (const { street, built: ends } of pairs) {
    for (const end of [0, 1]) {
      const target = moves.get(street[end]) as number;
      if (metresBetween(points[target], points[ends[end]]) < SAME_PLACE) merges.merge(target, ends[end]);
    }
  }
  return { lines, linework: merges.result() };
}

/** How far a drawing may be from the streets along them, judged by how far it is aside. It is 0 for a plan of ours. */
function findSlack(overlaps: readonly Overlap[]): number {
  let left = 0.1 * overlaps.reduce((sum, { metres }) => sum + metres, 0);
  const typical = overlaps
    .toSorted((a, b) => b.offset - a.offset)
    .find(({ metres }) => {
      left -= metres;
      return left < 0;
    });
  return Math.min(SURVEY, 2 * (typical?.offset ?? 0));
}

/**
 * For each vertex of a street that is followed, the one vertex of `built` that it moves to. If it went to two, it would
 * pinch them together. A junction or an end within the slack draws it, or else a stub would be left as a spur.
 */
function findMoves(built: Linework, pairs: readonly Pair[], slack: number): Map<number, number> {
  const { points } = built;
  const drawnTo = new Map<number, number>();
  for (const { vertices } of findStretches(built, new Set(), () => undefined)) {
    const ends = [vertices[0], vertices[vertices.length - 1]];
    for (const vertex of vertices) {
      const [first, last] = ends.map((end) => metresBetween(points[vertex], points[end]));
      if (Math.min(first, last) <= slack) drawnTo.set(vertex, ends[Number(last < first)]);
    }
  }
  const moves = new Map<number, number>();
  for (const { street, built: ends } of pairs) {
    for (const end of [0, 1]) if (!moves.has(street[end])) moves.set(street[end], drawnTo.get(ends[end]) ?? ends[end]);
  }
  return moves;
}

function asBuilt(line: Line, closing: Price): Line {
  const attributes = isPlanLink(line.attributes) ? {} : line.attributes;
  const price = line.isGap
    ? { ...closing, rank: closing.rate }
    : { rate: 0, item: "existing", rank: -2, isBuilt: true };
  return { ...line, attributes, nodes: undefined, isExtra: false, isGap: false, ...price };
}

function combine({ lines, linework: { points, segments } }: JoinedLines, built: Linework): Linework {
  const moved = built.segments.map(({ from, to, line, repeats }) => ({
    from: from + points.length,
    to: to + points.length,
    line: line + lines.length,
    repeats: repeats?.map((other) => other + lines.length),
  }));
  return { points: [...points, ...built.points], segments: [...segments, ...moved] };
}
