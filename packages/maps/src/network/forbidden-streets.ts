import { namesOfStreet, show } from "@biconnect/formats/kernel";
import type { Point } from "@biconnect/graph/kernel";
import type { Source } from "../source/read-source.js";
import type { Segment } from "../streets/linework.js";
import { findBlocks, longestBlock } from "../streets/main-block.js";
import type { Foot } from "../streets/segment-index.js";
import { DropFinder } from "./drop-finder.js";
import type { Joints } from "./join-streets.js";

/**
 * Gives a function that moves a drop off the streets or lines `forbidden`, and off those that only they lead to. So to
 * close a street does not strand the site on its corner. A drop is moved only to a street within the drop limit. Where
 * there is none it stays, and gets a note.
 */
export function avoidForbidden(
  source: Source,
  { streets, main }: Joints,
  forbidden: readonly string[],
  maxDrop: number,
  notes: string[],
): (place: { label: string; point: Point }, foot: Foot | undefined) => Foot | undefined {
  const { points, segments } = streets.linework;
  const names = new Set(forbidden.map((name) => name.normalize()));
  const isNamed = source.lines.map(
    ({ id, name = "" }) => names.has(id) || namesOfStreet(name).some((one) => names.has(one)),
  );
  if (!isNamed.includes(true)) return (_, foot) => foot;
  const isClosed = ({ line, repeats = [] }: Segment): boolean =>
    isNamed[line] || (source.lines[line].name === undefined && repeats.some((other) => isNamed[other]));
  // A self-loop keeps its number, and leads nowhere.
  const open = findBlocks({
    points,
    segments: segments.map((one) => (isClosed(one) ? { ...one, to: one.from } : one)),
  });
  const ring = open.rings.find(([segment]) => main.holds[segment])?.[0] ?? longestBlock(open).holds.indexOf(1);
  const isUsable = (segment: number): boolean =>
    !isClosed(segments[segment]) && open.partOf[segment] === open.partOf[ring];
  const drops = new DropFinder(source, streets, maxDrop);
  const nearestUsable = drops.among(isUsable);
  return ({ label, point }, foot) => {
    const nearest = foot && !isUsable(foot.segment) ? nearestUsable(point) : undefined;
    if (!nearest) return foot;
    if (nearest.metres > maxDrop) {
      const advice = `To join the nearest other, raise \`maxDrop\` to ${Math.ceil(nearest.metres)} m.`;
      notes.push(`Only a forbidden street leads to ${show(label)}. ${advice}`);
      return foot;
    }
    const isOnRing = (segment: number): boolean => open.ringOf[segment] === open.ringOf[ring] && isUsable(segment);
    return drops.preferring(point, nearest, isOnRing);
  };
}
