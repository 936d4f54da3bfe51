import { unitLength } from "../place/projection.js";
import type { Plan } from "../plan.js";
import { nearestOnLink, type Scene, type Spot } from "../scene.js";

/** On a map whose plan has no separation, a dig is this many metres across. */
const USUAL_WIDTH = 20;
/** A scene's positions are rounded, which can bring a link this many units nearer than it is. */
const ROUNDING = 1;
/** A click this many pixels from a link is meant for it. */
const AIM_PIXELS = 4;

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

/**
 * Where a click at a point of the scene digs, while a unit of the scene is `scale` pixels. On a small map a dig is
 * narrower than the lines are drawn, so a click on the plan that would miss it is moved onto it.
 */
export function aimDig(scene: Scene, plan: Plan, [x, y]: [number, number], scale: number): [number, number] {
  const [nearest] = plan.links.map((link) => nearestOnLink(scene, link, x, y)).sort((a, b) => a.radius - b.radius);
  const misses = nearest && nearest.radius >= holeAt(scene, plan, [x, y]).radius - ROUNDING;
  return misses && nearest.radius * scale < AIM_PIXELS ? [nearest.x, nearest.y] : [x, y];
}

/** Whether a link passes through a hole. Levels are ignored, as they are by the separation. */
export function isCut(scene: Scene, link: number, { x, y, radius }: Spot): boolean {
  return nearestOnLink(scene, link, x, y).radius < radius - ROUNDING;
}
