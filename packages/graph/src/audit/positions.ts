import type { AbstractGraph } from "graphology-types";

type Position = [x: number, y: number];

/** Where a node lies, if it has coordinates. */
export function nodePosition(graph: AbstractGraph, node: string): Position | null {
  const { x, y } = graph.getNodeAttributes(node);
  return Number.isFinite(x) && Number.isFinite(y) ? [x, y] : null;
}

/** A point about halfway along some edges, which follow their shapes where they have any. */
export function middleOf(graph: AbstractGraph, edges: readonly string[]): Position | null {
  const steps = edges.flatMap((edge) => {
    const { shape, geometry } = graph.getEdgeAttributes(edge);
    const drawn: Position[] | undefined = [shape, geometry].find((line) => Number.isFinite(line?.[1]?.[0]));
    const ends = graph.extremities(edge).map((node) => nodePosition(graph, node));
    const points = drawn ?? ends.filter((end) => end !== null);
    return points.slice(1).map((to, at) => ({ from: points[at], to, length: distance(points[at], to) }));
  });
  let left = steps.reduce((sum, { length }) => sum + length, 0) / 2;
  for (const { from, to, length } of steps) {
    const share = left / length || 0;
    if (left <= length) return [from[0] + share * (to[0] - from[0]), from[1] + share * (to[1] - from[1])];
    left -= length;
  }
  return null;
}

function distance(a: Position, b: Position): number {
  return Math.hypot(b[0] - a[0], b[1] - a[1]);
}
