import type { Layers } from "../draw/layers.js";
import { type Picture, paintPicture } from "../draw/paint.js";
import { COLOURS } from "../draw/styles.js";
import { fitView, type View } from "../draw/view.js";
import type { Box, Scene } from "../scene.js";

/** A frame spends at most this many milliseconds on painting. */
const FRAME_BUDGET = 9;
/** A picture that takes longer than one frame is begun when the view has been still for this many milliseconds. */
const STILL_MILLISECONDS = 90;
const LEAST_ZOOM = 0.6;
const MOST_ZOOM = 20_000;

/**
 * The map on its canvas. While it moves, the last picture is moved and stretched, which costs the same for any size
 * of network. A sharp picture is painted off the screen, a little in each frame, and then takes its place.
 */
export class Surface {
  view: View;
  onMove: ((view: View) => void) | undefined;
  readonly #canvas: HTMLCanvasElement;
  readonly #scene: Scene;
  #plain: Layers = { links: {}, nodes: {} };
  #highlighted = this.#plain;
  #picture: Picture | undefined;
  /** The whole network with no highlights. It fills in around `#picture` when that is moved aside. */
  #backdrop: Picture | undefined;
  #job: Generator<undefined, void> | undefined;
  #outdated = true;
  #quick = false;
  #movedAt = -Infinity;
  #composed = false;
  #scheduled = false;

  /** `home` is the area shown at first, and whenever the canvas changes its size. */
  constructor(canvas: HTMLCanvasElement, scene: Scene, home: Box) {
    this.#canvas = canvas;
    this.#scene = scene;
    this.view = this.#wholeView();
    new ResizeObserver(() => this.fit(home)).observe(canvas);
  }

  /** Sets what is drawn: a plan, and the same with highlights. */
  show(plain: Layers, highlighted: Layers): void {
    if (plain !== this.#plain) this.#backdrop = undefined;
    this.#plain = plain;
    this.#highlighted = highlighted;
    this.#invalidate();
  }

  /** Shows an area, by default that of the whole network. */
  fit(area: Box = this.#scene.bounds): void {
    const { width, height } = this.#wholeView();
    this.#moveTo(fitView(area, width, height));
  }

  /** Moves the map by so many pixels. */
  pan(right: number, down: number): void {
    this.#moveTo({ ...this.view, dx: this.view.dx + right, dy: this.view.dy + down });
  }

  /** Magnifies the map about a point of the screen. */
  zoom(factor: number, x = this.view.width / 2, y = this.view.height / 2): void {
    const { scale, dx, dy } = this.view;
    const whole = this.#wholeView().scale;
    const allowed = Math.max(LEAST_ZOOM * whole, Math.min(MOST_ZOOM * whole, scale * factor)) / scale;
    this.#moveTo({ ...this.view, scale: scale * allowed, dx: x - (x - dx) * allowed, dy: y - (y - dy) * allowed });
  }

  /** Brings a node to the middle if it is out of sight. */
  reveal(node: number): void {
    const { width, height, scale } = this.view;
    const right = width / 2 - this.#scene.x[node] * scale - this.view.dx;
    const down = height / 2 - this.#scene.y[node] * scale - this.view.dy;
    if (Math.abs(right) > width / 2 - 20 || Math.abs(down) > height / 2 - 20) this.pan(right, down);
  }

  #wholeView(): View {
    return fitView(this.#scene.bounds, this.#canvas.clientWidth || 1, this.#canvas.clientHeight || 1);
  }

  /** The middle of the screen stays over the network, so that it cannot be lost. */
  #moveTo(view: View): void {
    const { left, top, right, bottom } = this.#scene.bounds;
    const { width, height, scale } = view;
    const dx = Math.max(width / 2 - right * scale, Math.min(width / 2 - left * scale, view.dx));
    const dy = Math.max(height / 2 - bottom * scale, Math.min(height / 2 - top * scale, view.dy));
    this.view = { ...view, dx, dy };
    this.onMove?.(this.view);
    this.#movedAt = performance.now();
    this.#composed = false;
    this.#invalidate();
  }

  #invalidate(): void {
    this.#outdated = true;
    this.#job = undefined;
    this.#canvas.ariaBusy = "true";
    this.#schedule();
  }

  #schedule(): void {
    if (!this.#scheduled) requestAnimationFrame(() => this.#frame());
    this.#scheduled = true;
  }

  #frame(): void {
    this.#scheduled = false;
    const start = performance.now();
    if (this.#outdated && (this.#quick || start - this.#movedAt > STILL_MILLISECONDS)) {
      this.#outdated = false;
      this.#job = this.#paint(start);
    }
    while (this.#job && performance.now() - start < FRAME_BUDGET) if (this.#job.next().done) this.#job = undefined;
    if (!this.#composed) this.#compose();
    if (this.#job || this.#outdated) this.#schedule();
    else this.#canvas.ariaBusy = "false";
  }

  *#paint(start: number): Generator<undefined, void> {
    this.#quick = false;
    this.#picture = yield* paintPicture(this.#scene, this.#highlighted, this.view);
    this.#quick = performance.now() - start < FRAME_BUDGET;
    this.#composed = false;
    this.#backdrop ??= yield* paintPicture(this.#scene, this.#plain, this.#wholeView());
  }

  #compose(): void {
    const canvas = this.#canvas;
    const { width, height, scale, dx, dy } = this.view;
    const size = { width: Math.round(width * devicePixelRatio), height: Math.round(height * devicePixelRatio) };
    if (canvas.width !== size.width || canvas.height !== size.height) Object.assign(canvas, size);
    const context = canvas.getContext("2d") as CanvasRenderingContext2D;
    context.setTransform(size.width / width, 0, 0, size.height / height, 0, 0);
    context.imageSmoothingEnabled = false;
    context.fillStyle = this.#scene.basemap ? COLOURS.sea : COLOURS.land;
    context.fillRect(0, 0, width, height);
    for (const picture of [this.#backdrop, this.#picture]) {
      if (!picture) continue;
      const { view } = picture;
      const stretch = scale / view.scale;
      context.drawImage(
        picture.canvas,
        dx - view.dx * stretch,
        dy - view.dy * stretch,
        view.width * stretch,
        view.height * stretch,
      );
    }
    this.#composed = true;
  }
}
