import { unitLength } from "../place/projection.js";
import type { Plan } from "../plan.js";
import { type Scene, type Spot, squaredDistanceToLink } from "../scene.js";

/** On a map whose plan has no separation, a dig is this many metres across. */
const USUAL_WIDTH = 20;
/** A scene's positions are rounded, which can bring a link this many units nearer than it is. */
const ROUNDING = 1;

/**
 * How far across a dig is, or undefined where there is no ground to dig. It is as wide as the separation, so that it
 * can cut two routes if and only if they are not apart.
 */
export function digWidth({ map, projection }: Scene, { rules }: Plan): number | undefined {
  return projection && (rules?.separation || (map && USUAL_WIDTH));
}

/** The hole that a dig at a point of the scene makes. */
export function holeAt(scene: Scene, plan: Plan, [x, y]: readonly number[]): Spot {
  const { projection } = scene;
  return { x, y, radius: projection ? (digWidth(scene, plan) ?? 0) / 2 / unitLength(projection, y) : 0 };
}

/** Whether a link passes through a hole. Levels are ignored, as they are by the separation. */
export function isCut(scene: Scene, link: number, { x, y, radius }: Spot): boolean {
  return Math.sqrt(squaredDistanceToLink(scene, link, x, y)) < radius - ROUNDING;
}
