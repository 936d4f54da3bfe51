import { amount, column, count, field, type Names, printable, shorten, table } from "@biconnect/formats/text";
import type { Answer, AnswerEdge, AnswerSite } from "@biconnect/graph";
import { DisjointSets, total } from "@biconnect/graph/kernel";
import { type StreetMap, showMetres } from "@biconnect/maps";

const UNNAMED = "unnamed street";

/** The lines that say what an answer on a map builds, and whom it serves. */
export function describePlan(map: StreetMap, answer: Answer, names: Names, all?: boolean): string[] {
  const { edges, sites = [], hubs = [], rules } = answer;
  const metres = (links: readonly AnswerEdge[]): number =>
    total(links.map(({ key }) => map.graph.getEdgeAttribute(key, "metres")));
  const inRole = (wanted: string): AnswerEdge[] => edges.filter(({ role }) => role === wanted);
  const parts = [
    [inRole("ring"), `in ${count(countRings(inRole("ring"), hubs), "ring")}`],
    [inRole("spur"), "of spurs"],
    [inRole("drop"), "of drops"],
  ] as const;
  const shares = parts
    .filter(([links]) => links.length > 0)
    .map(([links, what]) => `${showMetres(metres(links))} ${what}`);
  const kept = edges.filter(({ existing }) => existing);

  const length = rules?.length === "metres" ? showMetres : amount;
  const safe = sites.filter((site) => site.protected);
  const [longest] = safe.toSorted((a, b) => (b.ringLength ?? 0) - (a.ringLength ?? 0));
  const onSpur = ({ id, spurLength }: AnswerSite): string => `${names.of(id)} (spur of ${length(spurLength)})`;
  const reached = new Set([...sites.map(({ id }) => id), ...hubs]);
  const left = map.sites.map(({ id }) => id).filter((id) => !reached.has(id));
  return [
    ...field("Length", edges.length > 0 ? `${showMetres(metres(edges))}: ${shares.join(", ")}` : undefined),
    ...field("Existing", kept.length > 0 ? `${showMetres(metres(kept))} of that, at no cost` : undefined),
    ...field(
      "Protected",
      shorten(safe, all, ({ id }) => names.of(id)),
    ),
    ...field(
      "Longest ring",
      longest?.ringLength ? `${length(longest.ringLength)}, for ${names.of(longest.id)}` : undefined,
    ),
    ...field(
      "Unprotected",
      shorten(
        sites.filter((site) => !site.protected),
        all,
        onSpur,
      ),
    ),
    ...field("Not served", shorten(left, all, names.of)),
    ...describeStreets(map, edges, all),
  ];
}

/** Each link that closes a cycle makes one ring. The hubs count as one point, so a route between two is a ring. */
function countRings(links: readonly AnswerEdge[], hubs: readonly string[]): number {
  const numbers = new Map(hubs.map((hub) => [hub, 0]));
  const numberOf = (node: string): number =>
    numbers.get(node) ?? (numbers.set(node, numbers.size + 1).get(node) as number);
  const sets = new DisjointSets(hubs.length + 2 * links.length + 1);
  return links.filter(({ source, target }) => !sets.union(numberOf(source), numberOf(target))).length;
}

/** A table of the streets that the plan runs along, the longest first. */
function describeStreets({ graph, costSource }: StreetMap, edges: readonly AnswerEdge[], all?: boolean): string[] {
  const streets = new Map<string, { name: string; role: string; metres: number; cost: number }>();
  for (const { key, role = "ring", cost, existing } of edges.filter(({ role }) => role !== "drop")) {
    const { name = UNNAMED, metres } = graph.getEdgeAttributes(key);
    const use = existing ? `${role}, existing` : role;
    const sum = streets.get(`${use} ${name}`) ?? { metres: 0, cost: 0 };
    streets.set(`${use} ${name}`, { name, role: use, metres: sum.metres + metres, cost: sum.cost + cost });
  }
  if (streets.size === 0) return [];
  const sorted = [...streets.values()].sort((a, b) => b.metres - a.metres);
  const costs = column(sorted.map(({ cost }) => cost));
  const cells = sorted.map(({ name, role, metres }, row) => [printable(name), role, metres.toFixed(0), costs[row]]);
  const [header, ...rows] = table(
    [["street", "role", "metres", "cost"], ...cells],
    costSource === "metres" ? "llr" : "llrr",
  );
  return ["", header, ...shorten(rows, all, String)];
}

/** The streets along some edges in order, each with its metres. */
export function streetsAlong({ graph }: StreetMap, edges: readonly string[]): string[] {
  const legs: { street: string; metres: number }[] = [];
  for (const edge of edges) {
    const { name = UNNAMED, drop, metres } = graph.getEdgeAttributes(edge);
    const [street, last] = [drop ? "drop" : name, legs.at(-1)];
    if (last && last.street === street) last.metres += metres;
    else legs.push({ street, metres });
  }
  return legs.map(({ street, metres }) => `${printable(street)} (${showMetres(metres)})`);
}
