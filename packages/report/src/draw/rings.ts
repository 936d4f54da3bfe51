// Lays the lines of the rings side by side along their links, and finds places for their names.

import { ringName } from "@biconnect/graph/kernel";
import { linkLines, type Mark, type Polyline, type Scene } from "../scene.js";
import { hasRingLines, MOST_RINGS, type RingLinks, ringPaint } from "./ring-styles.js";
import type { Paint } from "./styles.js";
import { traceLines } from "./trace.js";
import { fromScreen, inPixels, outside, toScreen, type View, visibleBox } from "./view.js";

/** The distance between two lines in pixels, and the width that they are squeezed into where there are many. */
const PITCH = 3.8;
const WIDEST_BUNDLE = 30;
/** Bends of fewer pixels than this are left out, since a line beside them would loop. */
const LEAST_STEP = 5;
/** A ring has a badge for about this many pixels of its line, and at most `MOST_BADGES`. */
const BADGE_SPACING = 650;
const MOST_BADGES = 3;

/** A point of a ring's line on the screen. */
interface Bend {
  readonly x: number;
  readonly y: number;
  /** How many pixels to the right of its link the line runs, and how many lines run there. */
  readonly shift: number;
  readonly company: number;
  /** Whether the line breaks off before it, as it does at the date line. */
  readonly isStart: boolean;
}

/** The lines of the rings in one view. */
export class RingLines {
  readonly #view: View;
  readonly #pitch: number;
  /** The rings along each link, and whether the first of them runs from its source to its target. */
  readonly #bundles = new Map<number, { rings: number[]; isForward: boolean }>();
  readonly #hasLines: boolean;
  readonly #lines: Bend[][];

  constructor(scene: Scene, rings: readonly RingLinks[], view: View) {
    const walks = rings.length > MOST_RINGS ? [] : rings.map((links) => walkLinks(scene, links));
    this.#view = view;
    this.#hasLines = hasRingLines(rings);
    walks.forEach((steps, ring) => {
      for (const { link, isForward } of steps) {
        if (!this.#bundles.get(link)?.rings.push(ring)) this.#bundles.set(link, { rings: [ring], isForward });
      }
    });
    const widest = [...this.#bundles.values()].reduce((most, bundle) => Math.max(most, bundle.rings.length), 1);
    this.#pitch = Math.min(PITCH, WIDEST_BUNDLE / widest);
    this.#lines = walks.map((steps, ring) => shiftAside(steps.flatMap((step) => this.#bendsOf(scene, ring, step))));
  }

  /** The width in pixels of the lines along a link, or 0 if it has none. */
  widthAlong(link: number): number {
    return this.#hasLines ? this.#pitch * (this.#bundles.get(link)?.rings.length ?? 0) : 0;
  }

  /** Each ring's line as path data, with its paint. */
  strokes(): { kind: string; path: string; paint: Paint }[] {
    const onScreen = inPixels(this.#view);
    return (this.#hasLines ? this.#lines : []).map((bends, ring) => {
      const pieces: Polyline[] = [];
      for (const { x, y, isStart } of bends) {
        if (isStart || pieces.length === 0) pieces.push([]);
        pieces[pieces.length - 1].push(x, y);
      }
      const paint = { ...ringPaint(ring), width: Math.max(1.2, this.#pitch - 1.2) };
      return { kind: `cable ${ringName(ring)}`, path: traceLines(pieces, onScreen), paint };
    });
  }

  /** Places for the rings' names. The part of a ring that is in view is cut up, and each piece is named where it is most alone. */
  marks(): Mark[] {
    const screen = visibleBox(inPixels(this.#view), -20);
    return this.#lines.flatMap((bends, ring) => {
      const middles = bends.slice(1).flatMap((to, at) => {
        const from = bends[at];
        const [x, y] = [(from.x + to.x) / 2, (from.y + to.y) / 2];
        const company = Math.max(from.company, to.company);
        const length = Math.hypot(to.x - from.x, to.y - from.y);
        // The short step by which a line changes its lane is no place for a name.
        return to.isStart || (from.shift !== to.shift && length < WIDEST_BUNDLE) || outside(screen, x, y)
          ? []
          : [{ x, y, company, length }];
      });
      const length = middles.reduce((sum, middle) => sum + middle.length, 0);
      const count = Math.min(
        middles.length,
        Math.ceil(length / BADGE_SPACING),
        this.#hasLines && this.#lines.length < 12 ? MOST_BADGES : 1,
      );
      return Array.from({ length: count }, (_, part) => {
        const piece = middles.slice(
          Math.floor((part * middles.length) / count),
          Math.floor(((part + 1) * middles.length) / count),
        );
        const least = piece.reduce((fewest, { company }) => Math.min(fewest, company), Infinity);
        const alone = piece.filter(({ company }) => company === least);
        // Rings that never part are named at different places.
        const middle = alone[Math.floor(alone.length * (least === 1 ? 0.5 : (ring + 0.5) / this.#lines.length))];
        const [x, y] = fromScreen(this.#view, middle.x, middle.y);
        return { x, y, text: ringName(ring), colour: ringPaint(ring).stroke };
      });
    });
  }

  #bendsOf(scene: Scene, ring: number, { link, isForward }: Step): Bend[] {
    const bundle = this.#bundles.get(link) as { rings: number[]; isForward: boolean };
    const company = bundle.rings.length;
    const shift =
      (bundle.rings.indexOf(ring) - (company - 1) / 2) * this.#pitch * (isForward === bundle.isForward ? 1 : -1);
    const lines = linkLines(scene, link);
    return (isForward ? lines : lines.toReversed()).flatMap((line, piece) =>
      Array.from({ length: line.length / 2 }, (_, index) => {
        const at = isForward ? 2 * index : line.length - 2 - 2 * index;
        const [x, y] = toScreen(this.#view, line[at], line[at + 1]);
        return { x, y, shift, company, isStart: piece > 0 && index === 0 };
      }),
    );
  }
}

/** A link of a ring, and whether the ring runs from its source to its target. */
interface Step {
  readonly link: number;
  readonly isForward: boolean;
}

function walkLinks({ source, target }: Scene, links: RingLinks): Step[] {
  const walkFrom = (start: number): Step[] => {
    let node = start;
    return links.flatMap((link) => {
      const isForward = source[link] === node;
      if (!isForward && target[link] !== node) return [];
      node = isForward ? target[link] : source[link];
      return { link, isForward };
    });
  };
  const steps = walkFrom(source[links[0]]);
  return steps.length === links.length ? steps : walkFrom(target[links[0]]);
}

/** Moves each bend to the side of its link, along the line that halves the angle there. */
function shiftAside(all: readonly Bend[]): Bend[] {
  const corners: { arriving: Bend; leaving: Bend }[] = [];
  all.forEach((bend, at) => {
    const last = corners.at(-1);
    const isEnd = bend.isStart || (all[at + 1]?.isStart ?? true);
    if (last && !isEnd && Math.hypot(bend.x - last.arriving.x, bend.y - last.arriving.y) < LEAST_STEP)
      last.leaving = bend;
    else corners.push({ arriving: bend, leaving: bend });
  });
  const normal = (from?: Bend, to?: Bend): [number, number] | undefined => {
    const length = from && to && !to.isStart ? Math.hypot(to.x - from.x, to.y - from.y) : 0;
    return from && to && length > 0 ? [(from.y - to.y) / length, (to.x - from.x) / length] : undefined;
  };
  return corners.flatMap(({ arriving, leaving }, at) => {
    const [inward, outward] = [
      normal(corners[at - 1]?.arriving, arriving),
      normal(arriving, corners[at + 1]?.arriving),
    ];
    const [before, after] = [inward ?? outward ?? [0, 0], outward ?? inward ?? [0, 0]];
    const moved = (bend: Bend, right: number, down: number): Bend => ({
      ...bend,
      isStart: arriving.isStart,
      x: arriving.x + bend.shift * right,
      y: arriving.y + bend.shift * down,
    });
    if (arriving.shift !== leaving.shift)
      return [moved(arriving, before[0], before[1]), moved(leaving, after[0], after[1])];
    const mitre = Math.max(1 + before[0] * after[0] + before[1] * after[1], 0.6);
    return moved(leaving, (before[0] + after[0]) / mitre, (before[1] + after[1]) / mitre);
  });
}
