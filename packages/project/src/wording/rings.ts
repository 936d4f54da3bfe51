import type { Answer, AnswerSite } from "@biconnect/graph";
import { total } from "@biconnect/graph/kernel";
import { shorten, table, wrap } from "./layout.js";
import type { Names } from "./names.js";
import { amount, count } from "./numbers.js";

/** Whether the question asked about rings, by a capacity or a price for cable. */
function asksForRings({ rules }: Answer): boolean {
  return rules?.ringCapacity !== undefined || Boolean(rules?.cable);
}

/** How much cable there is, and what it and the links cost. `length` shows a length. */
export function describeCable(answer: Answer, names: Names, length: (value: number) => string): string | undefined {
  const { cost, cableCost, edges } = answer;
  if (cost === null || cableCost === undefined) return undefined;
  const all = total(edges.map((edge) => (edge.cables ?? 1) * (edge.length ?? 0)));
  return `${length(all)}, which costs ${names.cost(cableCost)}; the links themselves cost ${names.cost(total([cost, -cableCost]))}`;
}

/** The longest ring of a protected site, and whose it is. `length` shows a length. */
export function describeLongestRing(
  sites: readonly AnswerSite[],
  names: Names,
  length: (value: number) => string,
): string | undefined {
  const [longest] = sites.filter((site) => site.protected).sort((a, b) => (b.ringLength ?? 0) - (a.ringLength ?? 0));
  return longest?.ringLength ? `${length(longest.ringLength)}, for ${names.of(longest.id)}` : undefined;
}

/** Each ring with its length and its sites in the order of the cable. They are listed if they were asked for, or `all` is. */
export function describeRings(
  answer: Answer,
  names: Names,
  length: (value: number) => string,
  all?: boolean,
): string[] {
  const { rings = [] } = answer;
  if (rings.length === 0 || !(all || asksForRings(answer))) return [];
  const isWeighted = rings.some(({ sites, weight }) => weight !== sites.length);
  const leads = table(
    rings.map((ring) => [
      ring.id,
      length(ring.length),
      isWeighted ? `weight ${amount(ring.weight)}` : count(ring.sites.length, "site"),
    ]),
    "lrr",
  );
  // The names of places often hold commas.
  const blocks = shorten(rings, all, ({ sites }, index) =>
    wrap(`  ${leads[index]}  `, shorten(sites, all, names.of), ";").join("\n"),
  );
  return ["", `${count(rings.length, "ring")}:`, ...blocks.flatMap((block) => block.split("\n"))];
}
