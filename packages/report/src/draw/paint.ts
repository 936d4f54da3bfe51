import type { Scene } from "../scene.js";
import { drawFigure, type Stroke } from "./figure.js";
import type { Label } from "./labels.js";
import type { Layers } from "./layers.js";
import { COLOURS, FONT } from "./styles.js";
import type { View } from "./view.js";

/** A finished bitmap, and the view that it shows. */
export interface Picture {
  readonly canvas: HTMLCanvasElement;
  readonly view: View;
}

/** Paints a figure off the screen, and pauses after each path so that the caller can keep to its frame rate. */
export function* paintPicture(scene: Scene, layers: Layers, view: View): Generator<undefined, Picture> {
  const canvas = document.createElement("canvas");
  canvas.width = Math.round(view.width * devicePixelRatio);
  canvas.height = Math.round(view.height * devicePixelRatio);
  const context = canvas.getContext("2d", { willReadFrequently: true }) as CanvasRenderingContext2D;
  context.scale(canvas.width / view.width, canvas.height / view.height);
  context.lineCap = "round";
  context.lineJoin = "round";
  for (const shape of drawFigure(scene, layers, view)) {
    if ("text" in shape) paintLabel(context, shape);
    else if (shape.path) {
      paintStroke(context, shape);
      // Browsers queue drawing and do it later, all at once. Reading a pixel has it done now, on the caller's clock.
      context.getImageData(0, 0, 1, 1);
    }
    yield;
  }
  return { canvas, view };
}

function paintStroke(
  context: CanvasRenderingContext2D,
  { path, paint: { fill, stroke, width, dash = [] } }: Stroke,
): void {
  const outline = new Path2D(path);
  if (fill) {
    context.fillStyle = fill;
    context.fill(outline);
  }
  if (stroke && width) {
    Object.assign(context, { strokeStyle: stroke, lineWidth: width });
    context.setLineDash(dash);
    context.stroke(outline);
  }
}

function paintLabel(context: CanvasRenderingContext2D, { text, x, y, size, colour, anchor }: Label): void {
  Object.assign(context, { font: `${size}px ${FONT}`, fillStyle: colour, strokeStyle: COLOURS.paper, lineWidth: 3 });
  context.textAlign = anchor ?? "center";
  context.setLineDash([]);
  context.strokeText(text, x, y);
  context.fillText(text, x, y);
}
