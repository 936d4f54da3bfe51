import type { Box, Mark } from "../scene.js";
import { outside, toScreen, type View, visibleBox } from "./view.js";

/** A circle on the screen. */
export interface Disc {
  readonly x: number;
  readonly y: number;
  readonly radius: number;
}

/** A mark's text in a circle, which stands beside its place so as not to hide it. */
export interface Badge extends Disc {
  readonly mark: Mark;
  readonly place: readonly [x: number, y: number];
}

const RADIUS = 10;
/** Where a badge may stand, as pixels right of its place and down from it, best first. */
const OFFSETS = [26, 44, 62].flatMap((distance) =>
  [-3, -1, 3, 1, -2, 4, 0, 2].map((eighths) =>
    [Math.cos, Math.sin].map((of) => distance * of((eighths * Math.PI) / 4)),
  ),
);

/** Finds room for the badges of the marks in view, clear of each other, of `others` and if possible of lines. The first marks choose first. */
export function placeBadges(
  marks: readonly Mark[],
  others: readonly Disc[],
  view: View,
  inkUnder: (box: Box) => number,
): Badge[] {
  const badges: Badge[] = [];
  const screen = { left: RADIUS, top: RADIUS, right: view.width - RADIUS, bottom: view.height - RADIUS };
  for (const mark of marks.filter(({ x, y }) => outside(visibleBox(view, 0), x, y) === 0)) {
    const place = toScreen(view, mark.x, mark.y);
    const discs = OFFSETS.map(([right, down]) => ({ x: place[0] + right, y: place[1] + down, radius: RADIUS }));
    const isClear = ({ x, y }: Disc, of: readonly Disc[]): boolean =>
      of.every((other) => Math.hypot(other.x - x, other.y - y) > other.radius + RADIUS + 2);
    const hides = ({ x, y }: Disc): number =>
      Number(inkUnder({ left: x - RADIUS, top: y - RADIUS, right: x + RADIUS, bottom: y + RADIUS }) > 0);
    const free = discs
      .filter((disc) => outside(screen, disc.x, disc.y) === 0 && isClear(disc, badges))
      .sort((a, b) => hides(a) - hides(b));
    badges.push({ ...(free.find((disc) => isClear(disc, others)) ?? free[0] ?? discs[0]), mark, place });
  }
  return badges;
}
