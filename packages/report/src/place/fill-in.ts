import type { CompactGraph, Point } from "@biconnect/graph/kernel";
import { boundingBox } from "../scene.js";

/** Successive turns by this angle never point the same way twice. */
const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));
const SWEEPS = 30;

/** Puts each node that lacks a position among its neighbours, or in rows below the rest if none can be reached. */
export function fillIn(graph: CompactGraph, given: (Point | undefined)[]): Point[] {
  const points = given.slice();
  const queue = [...given.keys()].filter((node) => given[node]);
  const knownCount = queue.length;
  const { left, top, right, bottom } = boundingBox(given.filter((point) => point !== undefined));
  const size = Math.max(right - left, bottom - top);
  const spacing = size / (4 * Math.sqrt(given.length));
  const neighbours = (node: number): Int32Array =>
    graph.arcHead.subarray(graph.firstArc[node], graph.firstArc[node + 1]);

  // The nudge keeps nodes with the same neighbours apart.
  const settle = (node: number): void => {
    const near = Array.from(neighbours(node), (other) => points[other]).filter((point) => point !== undefined);
    const mean = (axis: number): number => near.reduce((sum, point) => sum + point[axis], 0) / near.length;
    points[node] = [
      Math.round(mean(0) + spacing * Math.cos(node * GOLDEN_ANGLE)),
      Math.round(mean(1) + spacing * Math.sin(node * GOLDEN_ANGLE)),
    ];
  };

  for (const node of queue) {
    for (const other of neighbours(node)) {
      if (points[other]) continue;
      settle(other);
      queue.push(other);
    }
  }
  const guessed = queue.slice(knownCount);
  for (let sweep = 0; sweep < SWEEPS; sweep++) guessed.forEach(settle);

  const perRow = Math.ceil(size / spacing) || 1;
  let strays = 0;
  return points.map((point) => {
    if (point) return point;
    const row = Math.floor(strays / perRow);
    return [Math.round(left + (strays++ % perRow) * spacing), Math.round(bottom + (row + 2) * spacing)];
  });
}
