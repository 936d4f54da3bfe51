import type { Attributes } from "graphology-types";
import type { Point } from "../geometry/point.js";

/** Where a node lies, if its attributes `x` and `y` say so. */
export function readPosition({ x, y }: Attributes): Point | undefined {
  return Number.isFinite(x) && Number.isFinite(y) ? [x, y] : undefined;
}

/** The points that an edge runs along, if its attribute `shape` or `geometry` lists two or more. */
export function readCourse({ shape, geometry }: Attributes): Point[] | undefined {
  return [shape, geometry].find((line) => Array.isArray(line) && line.length > 1 && line.every(isPoint));
}

function isPoint(value: unknown): boolean {
  return Array.isArray(value) && Number.isFinite(value[0]) && Number.isFinite(value[1]);
}
