import type { AbstractGraph } from "graphology-types";
import { between, planarDistance } from "../geometry/point.js";
import { readCourse, readPosition } from "../graphology/coordinates.js";

/** Where a node lies, if it has coordinates. */
export function nodePosition(graph: AbstractGraph, node: string): [x: number, y: number] | null {
  const position = readPosition(graph.getNodeAttributes(node));
  return position ? [...position] : null;
}

/** A point about halfway along some edges, which follow their shapes where they have any. */
export function middleOf(graph: AbstractGraph, edges: readonly string[]): [x: number, y: number] | null {
  const steps = edges.flatMap((edge) => {
    const ends = graph.extremities(edge).map((node) => nodePosition(graph, node));
    const points = readCourse(graph.getEdgeAttributes(edge)) ?? ends.filter((end) => end !== null);
    return points.slice(1).map((to, at) => ({ from: points[at], to, length: planarDistance(points[at], to) }));
  });
  let left = steps.reduce((sum, { length }) => sum + length, 0) / 2;
  for (const { from, to, length } of steps) {
    if (left <= length) return [...between(from, to, left / length || 0)];
    left -= length;
  }
  return null;
}
