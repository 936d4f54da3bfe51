import { count, editDistance } from "@biconnect/graph/kernel";
import { fold } from "../attributes.js";
import { show } from "../messages.js";
import type { RawNetwork } from "../raw-network.js";
import { parseCanonical, parseNumber } from "../text/numbers.js";

/** Looking for slips compares each dead end with each node, so it is done only up to this many comparisons. */
const MAX_COMPARISONS = 20_000;
const SHORTEST_WORD = 4;

/** Where nothing declares the nodes, a slip of the hand makes a new one. Points out the names that look like that. */
export function noteLikelySlips(raw: RawNetwork): void {
  const ids = raw.ids();
  if (ids.every((id) => parseCanonical(id) !== undefined)) return;
  const plains = ids.map(plainSpelling);
  const firstWith = new Map<string, string>();
  const alike: [string, string][] = [];
  ids.forEach((id, index) => {
    if (/^(nan|null|none|n\/?a|undefined|-+|\?+)$/i.test(id))
      raw.notes.push(`${show(id)} is taken as a node's name, not as a blank.`);
    const other = firstWith.get(plains[index]);
    if (other === undefined) firstWith.set(plains[index], id);
    else alike.push([other, id]);
  });
  for (const [a, b] of findMistyped(raw, plains)) alike.push([ids[a], ids[b]]);
  if (alike.length === 0) return;
  const [first, ...more] = alike.slice(0, 3).map((pair) => pair.map(show).join(" and "));
  if (alike.length > 3) more.push(count(alike.length - 3, "more such pair"));
  raw.notes.push(`${first} are taken as different nodes${more.length > 0 ? `, as are ${more.join(", and ")}` : ""}.`);
}

/** A name without its case, accents, blanks and punctuation, or a whole number without its padding. */
function plainSpelling(id: string): string {
  const number = parseNumber(id);
  if (!Number.isNaN(number)) return Number.isSafeInteger(number) ? String(number) : id;
  return /^[a-z\d]+$/i.test(id) ? id.toLowerCase() : fold(id).replace(/(?<!\d) | (?!\d)/g, "") || id;
}

/** The pairs of a node and a dead end whose names differ by one letter. Numbered names, such as "hub1", differ on purpose. */
function findMistyped({ links }: RawNetwork, plains: string[]): [number, number][] {
  const degrees = new Int32Array(plains.length);
  for (const { from, to } of links) {
    degrees[from.number]++;
    degrees[to.number]++;
  }
  const words = [...plains.keys()].filter(
    (node) => plains[node].length >= SHORTEST_WORD && /^\D{0,60}$/.test(plains[node]),
  );
  const deadEnds = words.filter((node) => degrees[node] === 1);
  if (deadEnds.length * words.length > MAX_COMPARISONS) return [];
  return deadEnds.flatMap((end): [number, number][] => {
    const near = words.filter(
      (node) =>
        (degrees[node] > 1 || node < end) &&
        Math.abs(plains[node].length - plains[end].length) < 2 &&
        editDistance(plains[node], plains[end]) === 1,
    );
    // Several neighbours in spelling show a scheme of names, such as "SiteA" and "SiteB".
    return near.length === 1 ? [[near[0], end]] : [];
  });
}
