// Lays lines that are built over the streets. They stay as they were drawn, so that what they protect stays protected,
// and the streets that they follow give way to them.
import { badFile } from "@biconnect/formats/kernel";
import { metresBetween, type Point, pairKey, showMetres, total } from "@biconnect/graph/kernel";
import { joinExtraLines } from "../source/extra-lines.js";
import type { Line, Price } from "../source/pricing.js";
import { DEFAULT_SNAP, joinAtCrossings, snapEnds } from "../streets/join.js";
import { structureOf } from "../streets/levels.js";
import { type Linework, LineworkEdit, type Segment } from "../streets/linework.js";
import { findBlocks } from "../streets/main-block.js";
import { type Drawing, NEAR_MISS, withGaps } from "./drawing.js";
import { joinDrawing } from "./drawn-drops.js";
import { findOverlaps } from "./overlaps.js";
import { isPlanDrop, isPlanLink } from "./own-plans.js";

/** Lines, and how they are joined. */
export interface JoinedLines {
  readonly lines: Line[];
  readonly linework: Linework;
}

/** A built line is surveyed where it lies, which is this many metres at most from the centre line of its street. */
const SURVEY = 10;
/** At a bend, a line beside a street leaves up to this many times its offset of the street unmatched. */
const BEND = 1.5;

/** How built lines join the streets. */
interface Joining {
  /** The price at which a near miss can be closed. */
  readonly closing: Price;
  readonly snap: number;
  readonly isClosed: ((points: Point[]) => boolean) | undefined;
}

/** The streets with the lines of `drawing` among them, at no cost. */
export function layBuilt(streets: JoinedLines, drawing: Drawing, joining: Joining, notes: string[]): JoinedLines {
  const { lines, linework } = replaceStreets(streets, drawing, joining.closing);
  const isStreet = (line: number): boolean => line < streets.lines.length;
  const snapped = snapEnds(joinAcross({ lines, linework }, isStreet), lines, joining.snap);
  const joined = joinExtraLines(lines, snapped, joining.isClosed, ({ isBuilt }) => isBuilt);
  notes.push(describeBuilt(joined, isStreet));
  return joined;
}

/** Says how much is built and follows streets. Refuses lines of which none joins a street, as they are of another map. */
function describeBuilt({ lines, linework }: JoinedLines, isStreet: (line: number) => boolean): string {
  const { graph, partOf } = findBlocks(linework);
  const { segments } = linework;
  const onStreets = (segment: number): boolean => isAlongStreet(segments[segment], isStreet);
  const parts = new Set([...segments.keys()].filter(onStreets).map((segment) => partOf[segment]));
  const built = [...segments.keys()].filter((segment) => lines[segments[segment].line].isBuilt);
  const apart = built.filter((segment) => !parts.has(partOf[segment]));
  if (built.length > 0 && apart.length === built.length) {
    throw badFile("The lines of `built` meet no street. Check that they are of this map, and their coordinate system.");
  }
  const [all, along, cutOff] = [built, built.filter(onStreets), apart].map((list) =>
    showMetres(total(graph.cost, list)),
  );
  return `${all} are built, of which ${along} follow streets.${apart.length > 0 ? ` ${cutOff} meet no street.` : ""}`;
}

function isAlongStreet({ line, repeats = [] }: Segment, isStreet: (line: number) => boolean): boolean {
  return isStreet(line) || repeats.some(isStreet);
}

function replaceStreets(streets: JoinedLines, drawing: Drawing, closing: Price): JoinedLines {
  const measure = streets.lines[0].measure;
  const lines = [...streets.lines, ...drawing.lines.map((line) => ({ ...asBuilt(line, closing), measure }))];
  const drawn = withGaps(drawing);
  // The drops of a plan of ours come back as drops, when the sites are joined.
  const built = { ...drawn, segments: drawn.segments.filter(({ line }) => !isPlanDrop(drawing.lines[line])) };
  const isSolid = (_: number, segment: number): boolean => !drawing.lines[built.segments[segment].line].isGap;
  const overlaps = findOverlaps(streets.linework, built, SURVEY, isSolid);

  // Both are cut where they begin and cease to follow each other, so that each overlap is one segment of either.
  const cuts = new LineworkEdit(combine(streets, built));
  const pairs = overlaps.map(({ first, second, offset }) => ({
    street: [first.from, first.to].map((fraction) => cuts.cut(first.segment, fraction)),
    built: [second.from, second.to].map((fraction) =>
      cuts.cut(streets.linework.segments.length + second.segment, fraction),
    ),
    followed: streets.linework.segments[first.segment],
    offset,
  }));
  const { points, segments } = cuts.result();
  const keyOf = ([a, b]: number[]): number => pairKey(a, b, points.length);
  const byEnds = new Map(pairs.flatMap((pair) => [pair.street, pair.built].map((ends) => [keyOf(ends), pair])));

  // A vertex of a street moves to one vertex of a built line. If it went to two, it would pinch them together.
  const moves = new Map<number, { to: number; offset: number }>();
  for (const { street, built: ends, offset } of pairs) {
    for (const end of [0, 1]) if (!moves.has(street[end])) moves.set(street[end], { to: ends[end], offset });
  }
  const isStreet = ({ line }: Segment): boolean => line < streets.lines.length;
  const kept: Segment[] = [];
  for (const segment of segments) {
    const { from, to, line } = segment;
    const pair = byEnds.get(keyOf([from, to]));
    const near = isStreet(segment) ? (moves.get(from) ?? moves.get(to)) : undefined;
    if (pair && !isStreet(segment)) {
      kept.push({
        ...segment,
        repeats: [...(segment.repeats ?? []), pair.followed.line, ...(pair.followed.repeats ?? [])],
      });
      lines[line] = { ...lines[line], measure: lines[pair.followed.line].measure };
    } else if (!pair && near && metresBetween(points[from], points[to]) <= BEND * near.offset) {
      for (const end of [from, to]) if (!moves.has(end)) moves.set(end, { to: near.to, offset: 0 });
    } else if (!pair) kept.push(segment);
  }
  const merges = new LineworkEdit({ points, segments: kept });
  for (const [vertex, { to }] of moves) merges.merge(to, vertex);
  return { lines, linework: merges.result() };
}

/** For each point, the route of the drop that a drawing gives it, if any. A point on a line has one of no length. */
export function findBuiltDrops(drawing: Drawing, points: readonly Point[], maxDrop: number): (Point[] | undefined)[] {
  return joinDrawing(drawing, points, maxDrop).map(({ route, distance, isDrawn }) =>
    distance <= (isDrawn ? NEAR_MISS : DEFAULT_SNAP) ? route : undefined,
  );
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

/** A built line that follows no street joins those that it crosses on the ground. */
function joinAcross({ lines, linework }: JoinedLines, isStreet: (line: number) => boolean): Linework {
  if (linework.segments.every((segment) => isAlongStreet(segment, isStreet))) return linework;
  const joins = (built: Segment, street: Segment): boolean =>
    !isAlongStreet(built, isStreet) &&
    isStreet(street.line) &&
    !structureOf(lines, built) &&
    !structureOf(lines, street);
  return joinAtCrossings(linework, (a, b) => joins(a, b) || joins(b, a));
}
