// The gaps in a drawing that an audit found, and what it did about them.
import type { NearMiss } from "@biconnect/graph";
import { listFew, total } from "@biconnect/graph/kernel";
import type { OpenProject } from "../open/open.js";
import { count } from "./numbers.js";
import { type AuditResult, joinNames, linesOf } from "./weak-points.js";

/** The map marks as many near misses as there are letters. */
export const MOST_LETTERED = 26;

/** The near misses that decide a verdict. */
export function decidingMisses({ nearMisses }: AuditResult): NearMiss[] {
  return nearMisses.filter(({ connects, wouldProtect }) => connects.length + wouldProtect.length > 0);
}

/** The mark of a near miss on the map. Weak points have numbers. */
export function letterOf(index: number): string {
  return index < MOST_LETTERED ? String.fromCharCode(65 + index) : "";
}

/** What a near miss is, and what depends on it. */
export function describeNearMiss(opened: OpenProject, { edge, length = 0, connects, wouldProtect }: NearMiss): string {
  const { graph, names } = opened;
  const lines = linesOf(
    opened,
    graph.extremities(edge).flatMap((end) => graph.edges(end)),
  );
  const sites = (ids: string[]): string => listFew(ids.map(names.of));
  return [
    `A loose end is ${names.metres(length)} from a line${joinNames(" (", lines)}${lines.length > 0 ? ")" : ""}.`,
    connects.length > 0 && `It was taken as joined: nothing else connects ${sites(connects)}.`,
    wouldProtect.length > 0 && `If it is joined on the ground, ${sites(wouldProtect)} may be protected.`,
  ]
    .filter(Boolean)
    .join(" ");
}

/** The value of `snap` under which the near misses that would protect a site are joined. Undefined if there are none. */
export function snapToJoin({ nearMisses }: AuditResult): number | undefined {
  const widths = nearMisses.flatMap(({ wouldProtect, length = 0 }) => (wouldProtect.length > 0 ? length : []));
  return widths.length > 0 ? Math.floor(widths.reduce((widest, width) => Math.max(widest, width))) + 1 : undefined;
}

/** How to have those near misses taken as joined. */
export function adviseSnap(audit: AuditResult): string[] {
  const snap = snapToJoin(audit);
  return snap ? [`No site is called protected on a guess. If the lines do meet there, give \`snap\` ${snap}.`] : [];
}

/** What was done to make a network of the drawing, as phrases. */
export function describeMending({ names }: OpenProject, { drawing, nearMisses }: AuditResult): string[] {
  if (!drawing) return [];
  const { snapped, copies } = drawing;
  const widest = (widths: number[]): string => names.metres(widths.reduce((most, width) => Math.max(most, width)));
  const guessed = nearMisses.filter(({ joined }) => joined).map(({ length = 0 }) => length);
  const open = nearMisses.length - guessed.length;
  return [
    snapped.length > 0 &&
      `joined ${count(snapped.length, "end")} that missed by up to ${widest(snapped.map(({ metres }) => metres))}`,
    guessed.length > 0 &&
      `joined ${count(guessed.length, "near miss", "near misses")} of up to ${widest(guessed)} to connect, not to protect`,
    open > 0 && `left ${count(open, "near miss", "near misses")} open that would close a ring`,
    copies.length > 0 && `counted ${names.metres(total(copies.map(({ metres }) => metres)))} once that was drawn twice`,
  ].filter((phrase) => phrase !== false);
}
