import type { Answer, AnswerEdge, AnswerSite, Path } from "@biconnect/graph";
import { append, DisjointSets, total } from "@biconnect/graph/kernel";
import type { StreetMap } from "@biconnect/maps";
import type { OpenProject } from "../open/open.js";
import { field, shorten, table } from "./layout.js";
import type { Names } from "./names.js";
import { amount, count } from "./numbers.js";
import { printable } from "./printable.js";
import { describeCable, describeLongestRing, describeRings } from "./rings.js";
import { describeSeparation } from "./separation.js";

const UNNAMED = "unnamed street";
/** How many streets have a row of their own, without `--all`. */
const MOST_STREETS = 12;

/** The lines that say what an answer on a map builds, and whom it serves. */
export function describePlan(opened: OpenProject, map: StreetMap, answer: Answer, all?: boolean): string[] {
  const { names } = opened;
  const { edges, sites = [], hubs = [], rules } = answer;
  const metres = (links: readonly AnswerEdge[]): number =>
    total(links.map(({ key }) => map.graph.getEdgeAttribute(key, "metres")));
  const inRole = (wanted: string): AnswerEdge[] => edges.filter(({ role }) => role === wanted);
  const parts = [
    [inRole("ring"), `in ${count(answer.rings?.length ?? countRings(answer), "ring")}`],
    [inRole("spur"), "of spurs"],
    [inRole("drop"), "of drops"],
  ] as const;
  const shares = parts
    .filter(([links]) => links.length > 0)
    .map(([links, what]) => `${names.metres(metres(links))} ${what}`);
  const kept = edges.filter(({ existing }) => existing);
  const marked = (mark: string, value: unknown): AnswerEdge[] =>
    edges.filter(({ key }) => map.graph.getEdgeAttribute(key, mark) === value);
  const structures = [
    `${names.metres(metres(marked("structure", "bridge")))} on bridges`,
    `${names.metres(metres(marked("structure", "tunnel")))} in tunnels`,
  ];
  const { extraMetres, joinedExtraMetres } = map.facts;
  const extra = `${names.metres(joinedExtraMetres)} of ${names.metres(extraMetres)} joined to the streets`;
  const leadIns = (answer.leadIns ?? []).map(
    ({ hub, end, length }) => `${names.metres(length)} from ${names.of(hub)} to ${names.of(end)}`,
  );

  const length = rules?.length === "metres" ? names.metres : amount;
  const safe = sites.filter((site) => site.protected);
  const hanging = sites.filter((site) => !site.protected);

  const onSpur = ({ id, spurLength, longDrop }: AnswerSite): string => {
    const spur = spurLength > 0 || !longDrop ? [`spur of ${length(spurLength)}`] : [];
    return `${names.of(id)} (${[...spur, ...(longDrop ? [`drop of ${names.metres(longDrop)}`] : [])].join(", ")})`;
  };
  const reached = new Set([...sites.map(({ id }) => id), ...hubs]);
  const left = map.sites.map(({ id }) => id).filter((id) => !reached.has(id));
  // The names of places often hold commas.
  const list = <T>(label: string, items: T[], show: (item: T) => string): string[] =>
    field(label, shorten(items, all, show), ";");
  return [
    ...field("Length", edges.length > 0 ? `${names.metres(metres(edges))}: ${shares.join(", ")}` : undefined),
    ...field(
      "Existing",
      kept.length > 0
        ? `${names.metres(metres(kept))} of that, at no cost${answer.cableCost ? " but its cable" : ""}`
        : undefined,
    ),
    ...field("Cable", describeCable(answer, names, length)),
    ...field("Structures", edges.length > 0 ? structures.join(", ") : undefined),
    ...field(
      "More lines",
      extraMetres > 0 ? `${extra}, ${names.metres(metres(marked("extra", true)))} used` : undefined,
    ),
    ...field("Lead-in", leadIns, ";"),
    ...list("Protected", safe, ({ id }) => names.of(id)),
    ...field("Longest ring", describeLongestRing(sites, names, length)),
    ...list("Unprotected", hanging, onSpur),
    ...describeSeparation(opened, answer, all),
    ...list("Not served", left, names.of),
    ...describeRings(answer, names, length, all),
    ...describeStreets(map, answer, names, all),
  ];
}

/** Where an answer states no rings, each link that closes a cycle makes one. The hubs count as one point, so a route between two is a ring. */
function countRings({ edges: links, hubs = [] }: Answer): number {
  const numbers = new Map(hubs.map((hub) => [hub, 0]));
  const numberOf = (node: string): number =>
    numbers.get(node) ?? (numbers.set(node, numbers.size + 1).get(node) as number);
  const sets = new DisjointSets(hubs.length + 2 * links.length + 1);
  return links.filter(({ source, target }) => !sets.union(numberOf(source), numberOf(target))).length;
}

/** A line of the table of streets. */
interface Row {
  readonly name: string;
  readonly role: string;
  readonly metres: number;
  readonly cost: number;
}

function sumRows(name: string, role: string, rows: readonly Row[]): Row {
  return { name, role, metres: total(rows.map(({ metres }) => metres)), cost: total(rows.map(({ cost }) => cost)) };
}

/** A table of the streets that the plan runs along, the longest first, and then the drops, the sites, the cable and the total. */
function describeStreets(
  map: StreetMap,
  { edges, hubs = [], cableCost }: Answer,
  names: Names,
  all?: boolean,
): string[] {
  if (edges.length === 0) return [];
  const groups = new Map<string, Row[]>();
  const drops: Row[] = [];
  const siteCosts: Row[] = [];
  for (const { key, role = "ring", cost, existing } of edges) {
    const {
      extra,
      name = extra ? "unnamed line" : UNNAMED,
      metres,
      siteCost,
      layer,
    } = map.graph.getEdgeAttributes(key);
    const fixed = existing ? 0 : (siteCost ?? 0);
    const use = [role, ...(extra ? [printable(layer)] : []), ...(existing ? ["existing"] : [])].join(", ");
    const link = { name: printable(name), role: use, metres, cost: cost - fixed };
    if (fixed > 0) siteCosts.push({ ...link, metres: 0, cost: fixed });
    const group = `${link.role} ${name}`;
    if (role === "drop") drops.push(link);
    else append(groups, group, link);
  }
  const rows = Array.from(groups.values(), (links) => sumRows(links[0].name, links[0].role, links));
  rows.sort((a, b) => b.metres - a.metres);
  if (!all && rows.length > MOST_STREETS + 1) {
    const rest = rows.splice(MOST_STREETS);
    rows.push(sumRows(`${rest.length} more (--all lists them)`, "", rest));
  }
  const toHubs = edges.filter(({ role, source }) => role === "drop" && hubs.includes(source)).length;
  const ends = [count(drops.length - toHubs, "site"), ...(toHubs > 0 ? [count(toHubs, "hub")] : [])];
  if (drops.length > 0) rows.push(sumRows(`to ${ends.join(" and ")}`, "drop", drops));
  if (siteCosts.length > 0) rows.push(sumRows(`at ${count(siteCosts.length, "site")}`, "site", siteCosts));
  // The metres of the table are those of trench, so the cable adds none.
  if (cableCost) rows.push({ name: "in all of these", role: "cable", metres: 0, cost: cableCost });
  rows.push(sumRows("total", "", rows));
  const cells = rows.map(({ name, role, metres, cost }) => [
    name,
    role,
    role === "cable" || role === "site" ? "" : names.cost(Math.round(metres)),
    names.cost(cost),
  ]);
  const showsCost = rows.some(({ metres, cost }) => metres !== cost);
  const lines = [["street", "role", "metres", "cost"], ...cells].map((line) => (showsCost ? line : line.slice(0, -1)));
  return ["", ...table(lines, showsCost ? "llrr" : "llr")];
}

/** The length of a path, and its cost unless that is the same. */
export function describeLength(map: StreetMap, { edges, cost }: Pick<Path, "edges" | "cost">, names: Names): string {
  const metres = names.metres(total(edges.map((edge) => map.graph.getEdgeAttribute(edge, "metres"))));
  return map.costSource === "metres" ? metres : `${metres}, cost ${names.cost(cost)}`;
}

/** The streets along some edges in order, each with its metres. */
export function streetsAlong({ graph }: StreetMap, edges: readonly string[], names: Names): string[] {
  const legs: { street: string; metres: number }[] = [];
  for (const edge of edges) {
    const { name = UNNAMED, drop, metres } = graph.getEdgeAttributes(edge);
    const [street, last] = [drop ? "drop" : name, legs.at(-1)];
    if (last && last.street === street) last.metres += metres;
    else legs.push({ street, metres });
  }
  return legs.map(({ street, metres }) => `${printable(street)} (${names.metres(metres)})`);
}
