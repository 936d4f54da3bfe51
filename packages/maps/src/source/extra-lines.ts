import type { Point } from "@biconnect/graph/kernel";
import { structureOf } from "../streets/levels.js";
import { degrees, type Linework, LineworkEdit, SAME_PLACE, type Segment } from "../streets/linework.js";
import { type Foot, SegmentIndex } from "../streets/segment-index.js";
import type { Line } from "./pricing.js";

/** A duct is surveyed where it lies, which is this many metres at most from the centre line of its street. */
const REACH = 10;

/**
 * Joins each loose end of the further lines to the nearest street in reach. The gap has to be dug, so it becomes a line
 * of its own, at the rate of that street. `isFurther` says which lines are meant: by default, those of `lines`.
 */
export function joinExtraLines(
  lines: Line[],
  linework: Linework,
  isClosed?: (points: Point[]) => boolean,
  isFurther: (line: Line) => boolean | undefined = ({ isExtra }) => isExtra,
): { lines: Line[]; linework: Linework } {
  const { points, segments } = linework;
  const extra = segments.filter(({ line }) => isFurther(lines[line]));
  if (extra.length === 0) return { lines, linework };
  const degree = degrees(linework);
  const index = new SegmentIndex(linework);
  const edit = new LineworkEdit(linework);
  const streetOf = ({ line, repeats = [] }: Segment): Line | undefined =>
    [line, ...repeats].map((number) => lines[number]).find(({ isExtra, isBuilt }) => !isExtra && !isBuilt);
  const gaps: Line[] = [];
  const added: Segment[] = [];
  for (const last of extra) {
    for (const end of [last.from, last.to].filter((vertex) => degree[vertex] === 1)) {
      const isOpen = (foot: Foot): boolean =>
        streetOf(segments[foot.segment]) !== undefined &&
        structureOf(lines, segments[foot.segment]) === undefined &&
        !isClosed?.([points[end], index.pointOf(foot)]);
      const foot = index.within(points[end], REACH).find(isOpen);
      if (!foot || foot.metres < SAME_PLACE) continue;
      const joint = edit.cut(foot.segment, foot.fraction);
      // A stub that leaves a street is not joined to it again.
      if (joint === last.from || joint === last.to) continue;
      const { layer, name, rate, item, measure } = streetOf(segments[foot.segment]) as Line;
      const gap = { id: `${lines[last.line].id}/gap`, attributes: {}, points: [points[end], index.pointOf(foot)] };
      added.push({ from: end, to: joint, line: lines.length + gaps.length });
      gaps.push({ ...gap, layer, name, rate, item, measure, rank: rate, isExtra: false });
    }
  }
  const cut = edit.result();
  return { lines: [...lines, ...gaps], linework: { points: cut.points, segments: [...cut.segments, ...added] } };
}
