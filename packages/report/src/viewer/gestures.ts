import { byId } from "./dom.js";
import type { Surface } from "./surface.js";

/** What the page does with a pointer that is not moving the map. Positions are in pixels of the canvas. */
export interface Pointing {
  click(x: number, y: number): void;
  /** The pointer has come to rest. */
  hover(x: number, y: number): void;
  /** It has moved on. */
  leave(): void;
}

/** A press that travels fewer pixels than this is a click. */
const CLICK_TRAVEL = 5;
const HOVER_DELAY = 60;
const KEY_STEP = 80;
const ZOOM_STEP = 1.6;

/** Pans and zooms by mouse, touch, keyboard and the buttons. */
export function bindGestures(canvas: HTMLCanvasElement, surface: Surface, pointing: Pointing): void {
  const pressed = new Map<number, { x: number; y: number }>();
  let travel = 0;
  let hoverTimer = 0;
  const leave = (): void => {
    clearTimeout(hoverTimer);
    pointing.leave();
  };

  canvas.addEventListener("pointerdown", ({ pointerId, button, offsetX: x, offsetY: y }) => {
    if (button !== 0) return;
    travel = pressed.size > 0 ? Infinity : 0;
    pressed.set(pointerId, { x, y });
    canvas.setPointerCapture(pointerId);
  });
  canvas.addEventListener("pointermove", ({ pointerId, offsetX: x, offsetY: y }) => {
    leave();
    const last = pressed.get(pointerId);
    if (!last) {
      hoverTimer = setTimeout(() => pointing.hover(x, y), HOVER_DELAY);
      return;
    }
    const other = [...pressed.values()].find((point) => point !== last);
    const spread = other ? Math.hypot(x - other.x, y - other.y) / Math.hypot(last.x - other.x, last.y - other.y) : 0;
    if (other && spread > 0 && spread < Infinity) surface.zoom(spread, (x + other.x) / 2, (y + other.y) / 2);
    surface.pan((x - last.x) / pressed.size, (y - last.y) / pressed.size);
    travel += Math.hypot(x - last.x, y - last.y);
    pressed.set(pointerId, { x, y });
  });
  canvas.addEventListener("pointerup", ({ pointerId, offsetX, offsetY }) => {
    if (pressed.delete(pointerId) && travel < CLICK_TRAVEL) pointing.click(offsetX, offsetY);
  });
  canvas.addEventListener("pointercancel", ({ pointerId }) => pressed.delete(pointerId));
  canvas.addEventListener("pointerleave", leave);
  canvas.addEventListener(
    "wheel",
    (event) => {
      event.preventDefault();
      leave();
      const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30);
      surface.zoom(Math.exp(-pixels / 400), event.offsetX, event.offsetY);
    },
    { passive: false },
  );

  const keys: Record<string, () => void> = {
    ArrowLeft: () => surface.pan(KEY_STEP, 0),
    ArrowRight: () => surface.pan(-KEY_STEP, 0),
    ArrowUp: () => surface.pan(0, KEY_STEP),
    ArrowDown: () => surface.pan(0, -KEY_STEP),
    "+": () => surface.zoom(ZOOM_STEP),
    "=": () => surface.zoom(ZOOM_STEP),
    "-": () => surface.zoom(1 / ZOOM_STEP),
    "0": () => surface.fit(),
  };
  canvas.addEventListener("keydown", (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey || !keys[event.key]) return;
    event.preventDefault();
    leave();
    keys[event.key]();
  });
  byId("zoom-in").addEventListener("click", keys["+"]);
  byId("zoom-out").addEventListener("click", keys["-"]);
  byId("fit").addEventListener("click", keys["0"]);
}
