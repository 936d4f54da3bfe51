import { editDistance } from "@biconnect/graph/kernel";
import { fold } from "./attributes.js";
import { show } from "./messages.js";

const LONGEST_NAME = 100;

/** A question that offers the names nearest to a mistyped one, with a space before it; empty if none is near. */
export function suggest(typed: string, names: Iterable<string>): string {
  const wanted = fold(typed);
  if (wanted === "" || wanted.length > LONGEST_NAME) return "";
  let least = Math.min(3, Math.floor((wanted.length + 1) / 3));
  let nearest = new Set<string>();
  const longer = new Set<string>();
  for (const name of names) {
    const folded = fold(name);
    if (wanted.length > 2 && folded.includes(wanted)) longer.add(name);
    if (Math.abs(folded.length - wanted.length) > least) continue;
    const edits = editDistance(wanted, folded);
    if (edits < least) nearest = new Set();
    if (edits <= least) nearest.add(name);
    least = Math.min(least, edits);
  }
  const offered = [...(nearest.size > 0 ? nearest : longer)].slice(0, 3);
  return offered.length > 0 ? ` Did you mean ${offered.map(show).join(" or ")}?` : "";
}
