import type { AbstractGraph } from "graphology-types";
import { between, type Point, planarDistance } from "../geometry/point.js";

/** Where a node lies, if it has coordinates. */
export function nodePosition(graph: AbstractGraph, node: string): [x: number, y: number] | null {
  const { x, y } = graph.getNodeAttributes(node);
  return Number.isFinite(x) && Number.isFinite(y) ? [x, y] : null;
}

/** A point about halfway along some edges, which follow their shapes where they have any. */
export function middleOf(graph: AbstractGraph, edges: readonly string[]): [x: number, y: number] | null {
  const steps = edges.flatMap((edge) => {
    const { shape, geometry } = graph.getEdgeAttributes(edge);
    const drawn: Point[] | undefined = [shape, geometry].find((line) => Number.isFinite(line?.[1]?.[0]));
    const ends = graph.extremities(edge).map((node) => nodePosition(graph, node));
    const points = drawn ?? ends.filter((end) => end !== null);
    return points.slice(1).map((to, at) => ({ from: points[at], to, length: planarDistance(points[at], to) }));
  });
  let left = steps.reduce((sum, { length }) => sum + length, 0) / 2;
  for (const { from, to, length } of steps) {
    if (left <= length) return [...between(from, to, left / length || 0)];
    left -= length;
  }
  return null;
}
