import { type Box, linkLines, type Scene } from "../scene.js";
import { chosenLinks, type Layers } from "./layers.js";
import { clipSegment } from "./trace.js";
import { type View, visibleBox } from "./view.js";

/** The side, in pixels, of the cells in which chosen links are counted under a label. */
const INK_CELL = 3;

/** A function that tells how much of the heavy lines a box would hide, in cells of a grid. */
export function measureInk(scene: Scene, layers: Layers, view: View): (box: Box) => number {
  const columns = Math.ceil(view.width / INK_CELL);
  const ink = new Uint8Array(columns * Math.ceil(view.height / INK_CELL));
  const visible = visibleBox(view, -1);
  const cell = (pixels: number): number => Math.floor(pixels / INK_CELL);
  for (const link of chosenLinks(layers)) {
    for (const line of linkLines(scene, link)) {
      for (let i = 2; i < line.length; i += 2) {
        const seen = clipSegment(visible, line, i - 2, i);
        if (!seen) continue;
        const runX = (seen[2] - seen[0]) * view.scale;
        const runY = (seen[3] - seen[1]) * view.scale;
        const steps = 1 + cell(Math.abs(runX) + Math.abs(runY));
        for (let step = 0; step < steps; step++) {
          const column = cell(seen[0] * view.scale + view.dx + (runX * step) / steps);
          ink[cell(seen[1] * view.scale + view.dy + (runY * step) / steps) * columns + column] = 1;
        }
      }
    }
  }
  return ({ left, top, right, bottom }) => {
    let sum = 0;
    for (let row = cell(top + 2); row <= cell(bottom - 2); row++) {
      for (let column = cell(left + 2); column <= cell(right - 2); column++) sum += ink[row * columns + column];
    }
    return sum;
  };
}
