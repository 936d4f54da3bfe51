// Lines that are built, among the streets.
import { badFile } from "@biconnect/formats/kernel";
import { type Point, showMetres, total } from "@biconnect/graph/kernel";
import { joinExtraLines } from "../source/extra-lines.js";
import type { Price } from "../source/pricing.js";
import { DEFAULT_SNAP, joinAtCrossings, snapEnds } from "../streets/join.js";
import { structureOf } from "../streets/levels.js";
import type { Linework, Segment } from "../streets/linework.js";
import { findBlocks } from "../streets/main-block.js";
import { type Drawing, NEAR_MISS } from "./drawing.js";
import { joinDrawing } from "./drawn-drops.js";
import { type JoinedLines, replaceStreets } from "./replace-streets.js";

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

/** For each point, the route of the drop that a drawing gives it, if any. A point on a line has one of no length. */
export function findBuiltDrops(drawing: Drawing, points: readonly Point[], maxDrop: number): (Point[] | undefined)[] {
  return joinDrawing(drawing, points, maxDrop).map(({ route, distance, isDrawn }) =>
    distance <= (isDrawn ? NEAR_MISS : DEFAULT_SNAP) ? route : undefined,
  );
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
