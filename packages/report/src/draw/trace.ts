import type { Box, Polyline } from "../scene.js";
import { outside, type View, visibleBox } from "./view.js";

/** Lines are followed this many pixels past the side of the view, so that their ends do not show. */
const MARGIN = 10;

/** A position as path data, to a tenth of a pixel. */
function pathPoint({ scale, dx, dy }: View, x: number, y: number): string {
  return `${Math.round((x * scale + dx) * 10) / 10} ${Math.round((y * scale + dy) * 10) / 10}`;
}

/** The part within `box` of the segment between the points of `line` at two offsets (Liang and Barsky). */
export function clipSegment(box: Box, line: Polyline, from: number, to: number): Polyline | undefined {
  const x = line[from];
  const y = line[from + 1];
  const fromSides = outside(box, x, y);
  const toSides = outside(box, line[to], line[to + 1]);
  if (fromSides & toSides) return undefined;
  if ((fromSides | toSides) === 0) return [x, y, line[to], line[to + 1]];
  const runX = line[to] - x;
  const runY = line[to + 1] - y;
  const alongX = runX === 0 ? [0, 1] : [(box.left - x) / runX, (box.right - x) / runX];
  const alongY = runY === 0 ? [0, 1] : [(box.top - y) / runY, (box.bottom - y) / runY];
  const enter = Math.max(0, Math.min(...alongX), Math.min(...alongY));
  const leave = Math.min(1, Math.max(...alongX), Math.max(...alongY));
  return enter > leave ? undefined : [x + enter * runX, y + enter * runY, x + leave * runX, y + leave * runY];
}

/** Joins lines that meet end to end. A dash pattern starts anew on each line, so short lines would look solid. */
export function chainLines(lines: Polyline[]): Polyline[] {
  const start = (line: Polyline): string => `${line[0]} ${line[1]}`;
  const end = (line: Polyline): string => `${line.at(-2)} ${line.at(-1)}`;
  const reversed = (line: Polyline): Polyline => line.map((_, i) => line[line.length - 2 - i + 2 * (i % 2)]);
  const joined = new Set<Polyline>();
  const byEnd = new Map<string, Polyline>();
  for (let line of lines) {
    // Each round extends the line at its end and then turns it round, so that two rounds try both ends.
    for (let round = 0; round < 2; round++) {
      const next = byEnd.get(end(line));
      if (next && joined.delete(next)) line = line.concat((start(next) === end(line) ? next : reversed(next)).slice(2));
      line = reversed(line);
    }
    joined.add(line);
    byEnd.set(start(line), line).set(end(line), line);
  }
  return [...joined];
}

/** Path data for the parts of `lines` that can be seen. Bends of less than a pixel are left out. */
export function traceLines(lines: Polyline[], view: View): string {
  const box = visibleBox(view, MARGIN);
  let path = "";
  for (const line of lines) {
    let drawing = false;
    for (let from = 0, to = 2; to < line.length; to += 2) {
      const step = Math.abs(line[to] - line[from]) + Math.abs(line[to + 1] - line[from + 1]);
      if (step * view.scale < 1 && to + 2 < line.length) continue;
      const seen = clipSegment(box, line, from, to);
      if (seen && !drawing) path += `M${pathPoint(view, seen[0], seen[1])}`;
      if (seen) path += `L${pathPoint(view, seen[2], seen[3])}`;
      drawing = seen !== undefined && outside(box, line[to], line[to + 1]) === 0;
      from = to;
    }
  }
  return path;
}

/** Path data for the area within `ring`. Stretches beyond the view are cut short. */
export function traceArea(ring: Polyline, view: View): string {
  const box = visibleBox(view, MARGIN);
  const sides = (i: number): number => outside(box, ring[i], ring[i + 1]);
  const points: string[] = [];
  let last = 0;
  let common = sides(0);
  for (let i = 0; i < ring.length; i += 2) {
    const side = sides(i);
    common &= side;
    if (i > 0 && i + 2 < ring.length) {
      if (side & sides(last) & sides(i + 2)) continue;
      if ((Math.abs(ring[i] - ring[last]) + Math.abs(ring[i + 1] - ring[last + 1])) * view.scale < 2) continue;
    }
    points.push(pathPoint(view, ring[i], ring[i + 1]));
    last = i;
  }
  return common !== 0 || points.length < 4 ? "" : `M${points.join(" ")}Z`;
}
