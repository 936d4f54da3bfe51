import type { Box } from "../scene.js";

/** A window on a scene: the point (x, y) appears at (x × scale + dx, y × scale + dy). */
export interface View {
  readonly width: number;
  readonly height: number;
  readonly scale: number;
  readonly dx: number;
  readonly dy: number;
}

/** The view that shows all of `box`, with room around it for labels. */
export function fitView({ left, top, right, bottom }: Box, width: number, height: number): View {
  const scale = Math.min(
    Math.max(width - 130, width * 0.75) / (right - left || 1),
    Math.max(height - 80, height * 0.75) / (bottom - top || 1),
  );
  return { width, height, scale, dx: (width - (left + right) * scale) / 2, dy: (height - (top + bottom) * scale) / 2 };
}

/** A view of the same size in which a unit is a pixel, for what has been placed on the screen already. */
export function inPixels({ width, height }: View): View {
  return { width, height, scale: 1, dx: 0, dy: 0 };
}

/** The pixel at which a point of the scene appears. */
export function toScreen({ scale, dx, dy }: View, x: number, y: number): [number, number] {
  return [x * scale + dx, y * scale + dy];
}

/** The point of the scene that appears at a pixel. */
export function fromScreen({ scale, dx, dy }: View, x: number, y: number): [number, number] {
  return [(x - dx) / scale, (y - dy) / scale];
}

/** The part of the scene that a view shows, and `margin` pixels more on every side. */
export function visibleBox({ width, height, scale, dx, dy }: View, margin: number): Box {
  return {
    left: (-margin - dx) / scale,
    top: (-margin - dy) / scale,
    right: (width + margin - dx) / scale,
    bottom: (height + margin - dy) / scale,
  };
}

/** Which sides of `box` a point lies beyond, one bit for each; 0 inside. */
export function outside({ left, top, right, bottom }: Box, x: number, y: number): number {
  return (x < left ? 1 : 0) | (x > right ? 2 : 0) | (y < top ? 4 : 0) | (y > bottom ? 8 : 0);
}
