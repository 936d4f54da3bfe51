// Bridges, tunnels, and which lines pass over each other.

import { attributeNames, findNames, get } from "@biconnect/formats/kernel";
import { append, bearing, metresBetween, type Point } from "@biconnect/graph/kernel";
import type { Attributes } from "graphology-types";
import type { Linework, Segment } from "./linework.js";

/** What carries a line that is not on the ground. */
export type BridgeOrTunnel = "bridge" | "tunnel";

/** How high a line runs, where the ground is 0. */
export interface Level {
  /** Its height at its start and at its end. */
  readonly heights: readonly [number, number];
  readonly ends: readonly [Point, Point];
  /** Whether the heights are stated for the ends themselves. If not, the line comes down to meet what it ends at. */
  readonly isExact: boolean;
  readonly structure: BridgeOrTunnel | undefined;
}

type LevelTags = Partial<Record<"bridge" | "tunnel" | "layer", string>>;

/** The part of a line that says how high it runs. A line with no `level` is on the ground. */
interface LevelledLine {
  readonly level?: Level;
  /** OpenStreetMap's nodes say for themselves where ways join. */
  readonly nodes?: unknown;
}

/** OpenStreetMap's layers run from -5 to 5. Any other `layer` is that of a drawing. */
const LAYER = /^[+-]?[0-5](\.0)?$/;

/** A passage through a building is at ground level. */
export function isTunnel({ tunnel }: LevelTags): boolean {
  return tunnel !== undefined && tunnel !== "building_passage";
}

/** A function that gives the levels of the lines with the attributes `records`; undefined for one on the ground. */
export function levelReader(
  records: readonly Attributes[],
): (line: { attributes: Attributes; points: readonly Point[] }, tags: LevelTags) => Level | undefined {
  const names = attributeNames(records);
  const columns = [/^f(rom)? ?z ?lev(el)?$/, /^to? ?z ?lev(el)?$/].map((pattern) => findNames(names, [pattern])[0]);
  return ({ attributes, points }, tags) => {
    const [from, to] = columns.map((name) => Number(name && get(attributes, name)));
    const isExact = Number.isFinite(from + to);
    const isBridge = tags.bridge !== undefined || (from > 0 && to > 0);
    const structure = isBridge ? "bridge" : isTunnel(tags) || (from < 0 && to < 0) ? "tunnel" : undefined;
    const height = (LAYER.test(tags.layer ?? "") && Number(tags.layer)) || (isBridge ? 1 : structure ? -1 : 0);
    if (!isExact && height === 0) return undefined;
    const ends = [points[0], points[points.length - 1]] as const;
    return { heights: isExact ? [from, to] : [height, height], ends, isExact, structure };
  };
}

/** The height of a line at a point of it, which is that of its nearer end. */
export function heightAt({ level }: LevelledLine, point: Point): number {
  if (!level) return 0;
  const { heights, ends } = level;
  return heights[Number(heights[0] !== heights[1] && metresBetween(point, ends[1]) < metresBetween(point, ends[0]))];
}

/** Whether the end of a line joins whatever it comes to, as that of a bridge or a tunnel does. */
export function comesDown({ level }: LevelledLine): boolean {
  return level !== undefined && !level.isExact;
}

/** The bridge or tunnel that a segment is on. A duct is on the bridge of the street that it follows. */
export function structureOf(lines: readonly LevelledLine[], { line, repeats }: Segment): BridgeOrTunnel | undefined {
  return lines[line].level?.structure ?? repeats?.map((other) => lines[other].level?.structure).find(Boolean);
}

/** The segments at one vertex that are at one height. */
type Deck = { segment: number; line: number; direction: number }[];

/** Where lines share a vertex but pass over each other, gives each level its own copy of that vertex. */
export function separateLevels(linework: Linework, lines: readonly LevelledLine[]): Linework {
  const points = [...linework.points];
  const segments = [...linework.segments];
  for (const [vertex, decks] of findDecks(linework, lines)) {
    const ground = decks.get(0) ?? [];
    const all = [...decks.values()];
    if (all.flat().some(({ line }) => lines[line].nodes)) continue;
    // A deck whose lines all end here joins the rest, unless it is a line that was cut where it passes over another.
    const lands = (deck: Deck): boolean =>
      deck.every(({ line }) => comesDown(lines[line])) &&
      new Set(deck.map(({ line }) => line)).size === deck.length &&
      !(runsThrough(deck) && all.some((other) => other !== deck && runsThrough(other)));
    const staying = all.filter((deck) => !lands(deck));
    const keeper = staying.includes(ground) ? ground : staying[0];
    for (const deck of staying.filter((other) => other !== keeper)) {
      const copy = points.push(points[vertex]) - 1;
      for (const { segment } of deck) segments[segment] = moved(segments[segment], vertex, copy);
    }
  }
  return { points, segments };
}

/** For each vertex of a line that may be off the ground, its decks by their heights. */
function findDecks({ points, segments }: Linework, lines: readonly LevelledLine[]): Map<number, Map<number, Deck>> {
  const decksAt = new Map<number, Map<number, Deck>>();
  for (const { from, to, line } of segments) {
    if (lines[line].level?.heights.some(Boolean)) decksAt.set(from, new Map()).set(to, new Map());
  }
  segments.forEach(({ from, to, line }, segment) => {
    for (const vertex of [from, to]) {
      const decks = decksAt.get(vertex);
      if (!decks) continue;
      const height = heightAt(lines[line], points[vertex]);
      const arm = { segment, line, direction: bearing(points[vertex], points[from + to - vertex]) };
      append(decks, height, arm);
    }
  });
  return decksAt;
}

/** Whether two segments of a deck leave its vertex on opposite sides. */
function runsThrough(deck: Deck): boolean {
  return deck.some((one) => deck.some((other) => Math.cos(one.direction - other.direction) < 0));
}

function moved(segment: Segment, vertex: number, copy: number): Segment {
  return segment.from === vertex ? { ...segment, from: copy } : { ...segment, to: copy };
}
