import { count } from "@biconnect/graph/kernel";
import { checkLimit, MAX_LINKS } from "../limits.js";
import { expected, show } from "../messages.js";
import type { RawNetwork } from "../raw-network.js";
import { readNumbers } from "../text/numbers.js";
import { isGap, type Matrix } from "./find-matrix.js";
import { filled } from "./rows.js";

/** Adds a link for each pair of nodes that has an entry in a distance matrix, at the cheaper of its two entries. */
export function readMatrix(raw: RawNetwork, { ids, entries, lines, skipped }: Matrix): void {
  const size = ids.length;
  checkLimit((size * (size - 1)) / 2, MAX_LINKS, "link");
  const nodes = ids.map((id, index) => raw.addNode(id, {}, lines[index]));
  const written = entries.flatMap((row, a) => ids.map((_, b) => (a === b || isGap(row[b]) ? undefined : row[b])));
  const lineOf = (entry: number): number | undefined => lines[Math.floor(entry / size)];
  const costs = readNumbers(written, raw.linkDecimal, lineOf);
  const bad = costs.findIndex(Number.isNaN);
  if (bad >= 0) throw expected("a number or an empty cell in the matrix", written[bad], lineOf(bad));
  const zerosAreLinks = areZerosDistances(costs, size);
  let asymmetric = false;
  for (let a = 0; a < size; a++) {
    for (let b = a + 1; b < size; b++) {
      const both = [a * size + b, b * size + a].filter(
        (entry) => costs[entry] !== undefined && (zerosAreLinks || costs[entry] !== 0),
      );
      const [entry, other = entry] = both.sort((first, second) => (costs[first] as number) - (costs[second] as number));
      if (entry === undefined) continue;
      asymmetric ||= costs[entry] !== costs[other];
      raw.connect(nodes[a], nodes[b], { attributes: { cost: costs[entry] }, line: lineOf(entry), directed: false });
    }
  }
  raw.costs = { attribute: "cost", description: "the file's distance matrix" };
  const unlinked = (size * (size - 1)) / 2 - raw.links.length;
  raw.notes.push(
    `Read the table as a distance matrix of ${count(size, "node")}. For rows of links, give \`matrix: false\`.`,
  );
  if (skipped.length > 0)
    raw.notes.push(
      `Skipped ${count(skipped.length, "row")} around the matrix, from ${show(filled(skipped[0]).join(" "))}.`,
    );
  if (asymmetric) raw.notes.push("The matrix is not symmetric. Each link has the cheaper of its two costs.");
  if (unlinked > 0)
    raw.notes.push(
      `There is no link for ${count(unlinked, "pair")} with ${zerosAreLinks ? "" : "0 or "}no number in the matrix.`,
    );
  if (zerosAreLinks && costs.includes(0))
    raw.notes.push("A 0 between two nodes with equal rows was taken as a link that costs nothing.");
}

/**
 * In an adjacency matrix 0 means no link. It is a distance only between two sites at one place, which are few, and are
 * equally far from each other site.
 */
function areZerosDistances(costs: (number | undefined)[], size: number): boolean {
  const zeros = costs.flatMap((cost, entry) => (cost === 0 ? [entry] : []));
  const between = (a: number, b: number): number | undefined => costs[a * size + b] ?? costs[b * size + a];
  const areTogether = (a: number, b: number): boolean =>
    between(b, a) === 0 &&
    Array.from({ length: size }).every((_, c) => c === a || c === b || between(a, c) === between(b, c));
  const varies = new Set(costs.filter(Boolean)).size > 1;
  return (
    zeros.length === 0 ||
    (varies && zeros.length < size && zeros.every((entry) => areTogether(Math.floor(entry / size), entry % size)))
  );
}
