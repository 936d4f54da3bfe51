import { unitLength } from "../place/projection.js";
import type { Box } from "../scene.js";
import { formatMetres } from "../text.js";
import type { View } from "./view.js";

const MOST_PIXELS = 130;

/** A round distance on the ground in the middle of a geographic view, and how wide it is drawn. */
export function scaleBar({ scale, dy, height }: View): { text: string; pixels: number } {
  const metresPerPixel = unitLength({ west: -180 }, (height / 2 - dy) / scale) / scale;
  const most = MOST_PIXELS * metresPerPixel;
  const power = 10 ** Math.floor(Math.log10(most));
  const metres = power * ([5, 2].find((factor) => factor * power <= most) ?? 1);
  return { text: formatMetres(metres), pixels: metres / metresPerPixel };
}

/** The corner of a view that is kept free for the scale bar. */
export function scaleBarBox({ height }: View): Box {
  return { left: 0, top: height - 40, right: MOST_PIXELS + 35, bottom: height };
}
