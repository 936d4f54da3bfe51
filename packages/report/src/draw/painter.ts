import type { Scene } from "../scene.js";
import type { Layers } from "./layers.js";
import { type Picture, paintPicture } from "./paint.js";
import { COLOURS } from "./styles.js";
import { fitView, type View } from "./view.js";

/** A frame spends at most this many milliseconds on painting. */
const FRAME_BUDGET = 10;
/** A picture that takes longer than one frame is begun when the view has been still for this many milliseconds. */
const STILL_MILLISECONDS = 90;

/**
 * Keeps a canvas painted. While the view moves, the last picture is moved and stretched, which costs the same for any
 * size of network. A sharp picture is painted off the screen, a little in each frame, and then takes its place. The
 * canvas is `aria-busy` until then.
 */
export class Painter {
  readonly #canvas: HTMLCanvasElement;
  #content: { scene: Scene; layers: Layers } | undefined;
  #view: View | undefined;
  #picture: Picture | undefined;
  /** The whole network with no plan. It fills in around `#picture` when that is moved aside. */
  #backdrop: Picture | undefined;
  #painting: Generator<undefined, void> | undefined;
  #isOutdated = true;
  #isQuick = true;
  #isComposed = false;
  #movedAt = -Infinity;
  #frame: number | undefined;

  constructor(canvas: HTMLCanvasElement) {
    this.#canvas = canvas;
  }

  /** Sets what is drawn. A picture that is being painted is finished first, so that quick updates still show. */
  show(scene: Scene, layers: Layers): void {
    if (scene !== this.#content?.scene) this.#backdrop = undefined;
    this.#content = { scene, layers };
    this.#repaint();
  }

  /** Sets the view, and gives up the picture that was being painted for the last one. */
  move(view: View): void {
    this.#view = view;
    this.#painting = undefined;
    this.#movedAt = performance.now();
    this.#isComposed = false;
    this.#repaint();
  }

  stop(): void {
    cancelAnimationFrame(this.#frame ?? 0);
  }

  #repaint(): void {
    this.#isOutdated = true;
    this.#canvas.ariaBusy = "true";
    this.#frame ??= requestAnimationFrame(() => this.#paintSome());
  }

  #paintSome(): void {
    this.#frame = undefined;
    if (!this.#content || !this.#view) return;
    const { scene, layers } = this.#content;
    const start = performance.now();
    if (!this.#painting && this.#isOutdated && (this.#isQuick || start - this.#movedAt > STILL_MILLISECONDS)) {
      this.#isOutdated = false;
      this.#painting = this.#paint(scene, layers, this.#view);
    }
    while (this.#painting && performance.now() - start < FRAME_BUDGET)
      if (this.#painting.next().done) this.#painting = undefined;
    if (!this.#isComposed) this.#compose(scene, this.#view);
    if (this.#painting || this.#isOutdated) this.#frame = requestAnimationFrame(() => this.#paintSome());
    else this.#canvas.ariaBusy = "false";
  }

  *#paint(scene: Scene, layers: Layers, view: View): Generator<undefined, void> {
    const start = performance.now();
    this.#isQuick = false;
    this.#picture = yield* paintPicture(scene, layers, view);
    this.#isQuick = performance.now() - start < FRAME_BUDGET;
    this.#isComposed = false;
    if (this.#backdrop) return;
    const links = { [scene.map ? "street" : "candidate"]: [...scene.source.keys()] };
    this.#backdrop = yield* paintPicture(scene, { links, nodes: {} }, fitView(scene.bounds, view.width, view.height));
  }

  #compose(scene: Scene, { width, height, scale, dx, dy }: View): void {
    const canvas = this.#canvas;
    const size = { width: Math.round(width * devicePixelRatio), height: Math.round(height * devicePixelRatio) };
    if (canvas.width !== size.width || canvas.height !== size.height) Object.assign(canvas, size);
    const context = canvas.getContext("2d") as CanvasRenderingContext2D;
    context.setTransform(size.width / width, 0, 0, size.height / height, 0, 0);
    context.imageSmoothingEnabled = false;
    context.fillStyle = scene.basemap ? COLOURS.sea : COLOURS.land;
    context.fillRect(0, 0, width, height);
    for (const picture of [this.#backdrop, this.#picture]) {
      if (!picture) continue;
      const { view } = picture;
      const stretch = scale / view.scale;
      const [left, top] = [dx - view.dx * stretch, dy - view.dy * stretch];
      context.drawImage(picture.canvas, left, top, view.width * stretch, view.height * stretch);
    }
    this.#isComposed = true;
  }
}
