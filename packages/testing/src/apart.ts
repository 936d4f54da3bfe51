/*
 * Whether two routes are apart, from the definition, in the plane. It shares no geometry with the verifier: segments are
 * cut where a quadratic has its roots, and two that do not cross are nearest at one of their four ends.
 */

import type { Point, Separation } from "@biconnect/graph/kernel";

type Stroke = readonly [Point, Point];

/** A route as its edges in order, from the node `start` to the node `end`. */
export interface Way {
  readonly edges: readonly number[];
  readonly start: number;
  readonly end: number;
}

/** The least distance between two routes with the same start and end, outside the circles; Infinity if none is left. */
export function gapBetween(separation: Separation, first: Way, second: Way): number {
  const { shapes, nodes, links, firstLink, hubOfLink, approach } = separation;
  if (shapes.isOnEarth) throw new RangeError("The oracle of the separation works in the plane only.");
  const linksOf = ({ edges }: Way): number[] =>
    edges.flatMap((edge) => [...links.slice(firstLink[edge], firstLink[edge + 1])]);
  const hubOf = (way: Way): number => linksOf(way).flatMap((link) => hubOfLink.get(link) ?? [])[0] ?? nodes[way.end];
  const at = (list: Float64Array, index: number): Point => [list[3 * index], list[3 * index + 1]];
  const centres = [nodes[first.start], ...(hubOf(first) === hubOf(second) ? [hubOf(first)] : [])];
  const [ours, theirs] = [first, second].map((way) => {
    let strokes = linksOf(way).flatMap((link) => {
      const count = shapes.firstPoint[link + 1] - shapes.firstPoint[link];
      const line = Array.from({ length: count }, (_, index) => at(shapes.points, shapes.firstPoint[link] + index));
      return line.slice(1).map((to, index): Stroke => [line[index], to]);
    });
    for (const centre of centres)
      strokes = strokes.flatMap((one) => cutOut(one, at(shapes.nodePoints, centre), approach));
    return strokes;
  });
  return ours.reduce((least, one) => Math.min(least, ...theirs.map((other) => distance(one, other))), Infinity);
}

function cutOut([from, to]: Stroke, [x, y]: Point, radius: number): Stroke[] {
  const [dx, dy, ox, oy] = [to[0] - from[0], to[1] - from[1], from[0] - x, from[1] - y];
  const [a, b, c] = [dx * dx + dy * dy, 2 * (dx * ox + dy * oy), ox * ox + oy * oy - radius * radius];
  const roots = [-1, 1].map((sign) => (-b + sign * Math.sqrt(b * b - 4 * a * c)) / (2 * a));
  const cuts = [0, ...roots.filter((root) => root > 0 && root < 1), 1];
  const point = (t: number): Point => [from[0] + t * dx, from[1] + t * dy];
  return cuts.slice(1).flatMap((end, index): Stroke[] => {
    const middle = (cuts[index] + end) / 2;
    return (a * middle + b) * middle + c >= 0 ? [[point(cuts[index]), point(end)]] : [];
  });
}

function distance(first: Stroke, second: Stroke): number {
  const side = ([a, b]: Stroke, p: Point): number => (b[0] - a[0]) * (p[1] - a[1]) - (b[1] - a[1]) * (p[0] - a[0]);
  const straddles = (line: Stroke, [p, q]: Stroke): boolean => side(line, p) * side(line, q) < -1e-9;
  if (straddles(first, second) && straddles(second, first)) return 0;
  return Math.min(...first.map((end) => toStroke(end, second)), ...second.map((end) => toStroke(end, first)));
}

function toStroke([x, y]: Point, [from, to]: Stroke): number {
  const [dx, dy] = [to[0] - from[0], to[1] - from[1]];
  const t = Math.max(0, Math.min(1, ((x - from[0]) * dx + (y - from[1]) * dy) / (dx * dx + dy * dy) || 0));
  return Math.hypot(from[0] + t * dx - x, from[1] + t * dy - y);
}
