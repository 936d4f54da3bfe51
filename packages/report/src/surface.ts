// The map that pans and zooms, in the HTML report and on the page of `@biconnect/web`. It needs a browser.
import { select } from "d3-selection";
import { type D3ZoomEvent, zoom, zoomIdentity } from "d3-zoom";
import type { Layers } from "./draw/layers.js";
import { Painter } from "./draw/painter.js";
import { fitView, type View } from "./draw/view.js";
import { type Box, boxSize, overlap, type Scene } from "./scene.js";

/** What a map tells its owner. Positions are in pixels of the canvas. */
export interface SurfaceListener {
  click(x: number, y: number): void;
  /** The pointer has come to rest. */
  hover(x: number, y: number): void;
  /** The pointer, or the map under it, has moved on. */
  leave(): void;
  move(view: View): void;
}

/** The limits of zooming, as multiples of the scale that shows the whole network. */
const LEAST_ZOOM = 0.6;
const MOST_ZOOM = 20_000;
const ZOOM_STEP = 1.6;
/** The wheel doubles the scale in this many pixels, and a wheel that counts in lines has this many to a line. */
const WHEEL_DOUBLING = 277;
const WHEEL_LINE = 30;
const KEY_STEP = 80;
/** A press that travels fewer pixels than this is a click. */
const CLICK_TRAVEL = 5;
const HOVER_DELAY = 60;

/** A scene on a canvas, which the mouse, touch and the keyboard move. */
export class Surface {
  view: View;
  readonly #canvas: HTMLCanvasElement;
  readonly #painter: Painter;
  readonly #zoom = zoom<HTMLCanvasElement, unknown>();
  readonly #resizes = new ResizeObserver(() => this.#resize());
  #bounds: Box;
  /** The area that was last fitted. It is fitted again when the canvas changes its size, until the map is moved. */
  #fitted: Box | undefined;

  /** The middle of the canvas always stays within `bounds`, so that the network cannot be lost. */
  constructor(canvas: HTMLCanvasElement, bounds: Box, listener: SurfaceListener) {
    this.#canvas = canvas;
    this.#bounds = bounds;
    this.#painter = new Painter(canvas);
    this.view = this.#viewOf(bounds);
    let hoverTimer: number | undefined;
    const leave = (): void => {
      clearTimeout(hoverTimer);
      listener.leave();
    };
    this.#zoom
      .extent(() => [this.#middle(), this.#middle()])
      .wheelDelta(({ deltaY, deltaMode }) => (-deltaY * (deltaMode ? WHEEL_LINE : 1)) / WHEEL_DOUBLING)
      .clickDistance(CLICK_TRAVEL)
      .touchable(true)
      .on("zoom", ({ transform: { k, x, y } }: D3ZoomEvent<HTMLCanvasElement, unknown>) => {
        this.#fitted = undefined;
        this.view = { ...this.view, scale: k, dx: x, dy: y };
        this.#painter.move(this.view);
        leave();
        listener.move(this.view);
      });
    select(canvas)
      .call(this.#zoom)
      .on("dblclick.zoom", null)
      // A double click counts once, or its second click would undo or repeat the first.
      .on("click", ({ detail, offsetX, offsetY }: MouseEvent) => detail < 2 && listener.click(offsetX, offsetY))
      .on("pointermove", ({ buttons, offsetX, offsetY }: PointerEvent) => {
        leave();
        if (buttons === 0) hoverTimer = setTimeout(() => listener.hover(offsetX, offsetY), HOVER_DELAY);
      })
      .on("pointerleave", leave)
      .on("keydown", (event: KeyboardEvent) => this.#press(event, listener));
    this.fit();
    this.#resizes.observe(canvas);
  }

  /** Sets what is drawn. The view stays, unless the scene lies elsewhere than the last, or is of another size. */
  show(scene: Scene, layers: Layers): void {
    const [before, after] = [this.#bounds, scene.bounds];
    this.#bounds = after;
    if (!overlap(before, after) || Math.abs(Math.log2(boxSize(after) / boxSize(before))) > 1) this.fit();
    this.#painter.show(scene, layers);
  }

  /** Shows an area, by default that of the whole network. */
  fit(area: Box = this.#bounds): void {
    this.#moveTo(this.#viewOf(area));
    this.#fitted = area;
  }

  /** Zooms in by so many steps, or out if they are negative. */
  zoom(steps: number): void {
    this.#zoom.scaleBy(select(this.#canvas), ZOOM_STEP ** steps);
  }

  /** Brings a point of the scene to the middle if it is out of sight. */
  reveal(x: number, y: number): void {
    const { width, height, scale, dx, dy } = this.view;
    const isHidden = (pixel: number, size: number): boolean => pixel < 20 || pixel > size - 20;
    if (isHidden(x * scale + dx, width) || isHidden(y * scale + dy, height))
      this.#zoom.translateTo(select(this.#canvas), x, y);
  }

  /** Stops watching and painting the canvas. */
  remove(): void {
    this.#resizes.disconnect();
    this.#painter.stop();
  }

  #press(event: KeyboardEvent, listener: SurfaceListener): void {
    const step = KEY_STEP / this.view.scale;
    const pan = (right: number, down: number): void => this.#zoom.translateBy(select(this.#canvas), right, down);
    const actions: Partial<Record<string, () => void>> = {
      ArrowLeft: () => pan(step, 0),
      ArrowRight: () => pan(-step, 0),
      ArrowUp: () => pan(0, step),
      ArrowDown: () => pan(0, -step),
      "+": () => this.zoom(1),
      "=": () => this.zoom(1),
      "-": () => this.zoom(-1),
      "0": () => this.fit(),
      Enter: () => listener.click(...this.#middle()),
    };
    const action = actions[event.key];
    if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    action();
  }

  #resize(): void {
    const { width, height } = this.#viewOf(this.#bounds);
    if (this.#fitted) this.fit(this.#fitted);
    else this.#moveTo({ ...this.view, width, height });
  }

  #moveTo(view: View): void {
    const { left, top, right, bottom } = this.#bounds;
    const whole = this.#viewOf(this.#bounds).scale;
    this.view = view;
    this.#zoom
      .translateExtent([
        [left, top],
        [right, bottom],
      ])
      .scaleExtent([LEAST_ZOOM * whole, MOST_ZOOM * whole])
      .transform(select(this.#canvas), zoomIdentity.translate(view.dx, view.dy).scale(view.scale));
  }

  #viewOf(area: Box): View {
    return fitView(area, this.#canvas.clientWidth || 1, this.#canvas.clientHeight || 1);
  }

  #middle(): [number, number] {
    return [this.view.width / 2, this.view.height / 2];
  }
}
