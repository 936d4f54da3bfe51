import type { Point } from "@biconnect/graph/kernel";
import type { Scene, Spot } from "../scene.js";
import { project, unitLength } from "./projection.js";

/**
 * The circle around a place that is given in the graph's coordinates. The radius is in metres on the globe, and in the
 * unit of the coordinates on a plane. A layout has no places.
 */
export function locate({ projection }: Scene, place: readonly number[], radius = 0): Spot | undefined {
  if (!projection) return undefined;
  const [x, y] = project(projection, place as Point);
  return { x, y, radius: radius / unitLength(projection, y) };
}
