import type { Answer, Extent, Revision } from "@biconnect/graph";
import { capitalise, listFew, total } from "@biconnect/graph/kernel";
import type { ChangedSite } from "@biconnect/maps";
import type { SheetText } from "@biconnect/report/kernel";
import type { ComparedPlans } from "../existing/compare.js";
import type { OpenProject } from "../open/open.js";
import { baseName } from "../schema/files.js";
import { optionNamed, type ProjectOption } from "../schema/options.js";
import { formatOption } from "../schema/values.js";
import { field, shorten, table } from "./layout.js";
import { amount, count, roundAmount } from "./numbers.js";
import { nameOptions } from "./option-names.js";
import { printable } from "./printable.js";

type Extents = Pick<Revision, "kept" | "added" | "removed">;

const CHANGES = ["kept", "added", "removed"] as const;

/** What is kept, added and removed, each as a name and its length and cost. */
export function describeExtents(extents: Extents, isMap: boolean): [string, string][] {
  const show = ({ length, cost }: Extent): string => {
    if (isMap) return `${roundAmount(Math.round(length))} m, cost ${roundAmount(cost)}`;
    return length === cost ? `cost ${amount(cost)}` : `length ${amount(length)}, cost ${amount(cost)}`;
  };
  return CHANGES.flatMap((change) => (extents[change] ? [[capitalise(change), show(extents[change])]] : []));
}

/** The lines of a summary that say how a revised plan differs, and what a plan that starts afresh might cost. */
export function describeRevision(
  { map, names }: OpenProject,
  { revision, status, objective, bound }: Answer,
): string[] {
  if (!revision) return [];
  const afresh =
    status === "optimal"
      ? "a plan that starts anew is no better"
      : objective === "quota" && bound
        ? `a plan that starts anew costs at least ${names.cost(bound, Math.floor)}`
        : undefined;
  return [
    ...field("Afresh", afresh),
    ...describeExtents(revision, map !== undefined).flatMap(([label, text]) => field(label, text)),
  ];
}

function isOnMap({ links }: ComparedPlans): boolean {
  return links.some(({ shape }) => shape);
}

/** The first line of a comparison, such as "The cost goes from 100 to 120 (+20)." */
function describeChangesHeadline(changes: ComparedPlans): string {
  const { kept, added, removed, links } = changes;
  const show = isOnMap(changes) ? roundAmount : amount;
  const [before, after] = [kept.cost + removed.cost, kept.cost + added.cost];
  const cost =
    show(before) === show(after)
      ? `The cost stays ${show(after)}`
      : `The cost goes from ${show(before)} to ${show(after)} (${after > before ? "+" : "−"}${show(Math.abs(after - before))})`;
  return links.every(({ change }) => change === "kept") ? `${cost}, and the links are the same.` : `${cost}.`;
}

/** The lists of sites whose service differs, each with its name. */
function siteLists({ sites }: ComparedPlans): [string, ChangedSite[]][] {
  const lists: [string, ChangedSite[]][] = [
    ["Sites gained", sites.gained],
    ["Sites lost", sites.lost],
    ["Now protected", sites.protectionGained],
    ["Now on spurs", sites.protectionLost],
  ];
  return lists.filter(([, list]) => list.length > 0);
}

/** A line for each way in which the service of sites differs, which names at most `most` of them. */
export function describeSiteChanges(changes: ComparedPlans, most: number): string[] {
  return siteLists(changes).map(
    ([label, list]) =>
      `${label} (${list.length}): ${listFew(
        list.map(({ name }) => name),
        most,
      )}.`,
  );
}

/** The options and the files that differ, as phrases. */
export function describeDifferences({ rules, changedFiles }: Pick<ComparedPlans, "rules" | "changedFiles">): string[] {
  const phrases = rules.map(({ option: name, before, after }) => {
    const option = optionNamed(name) as ProjectOption;
    const text = (item: unknown): string =>
      option.part === "files" ? baseName(String(item)) : formatOption(option, item);
    const show = (value: unknown): string => {
      if (option.kind === "switch") return value ? "on" : "off";
      return value === undefined ? "not set" : [value].flat().map(text).join(", ");
    };
    return `\`${name}\`: ${printable(show(before))} → ${printable(show(after))}`;
  });
  return [...phrases, ...changedFiles.map((name) => `${printable(name)} has changed`)];
}

function describePrices(changes: ComparedPlans): string[] {
  const show = isOnMap(changes) ? roundAmount : amount;
  const { added, removed } = changes.repriced;
  return [
    ...(added > 0 ? [`${show(added)} of what is added is a rise in the price of what is kept`] : []),
    ...(removed > 0 ? [`${show(removed)} of what is removed is a fall in the price of what is kept`] : []),
  ];
}

/** The header and a row for each street, or off a map each link, that is added or removed. The longest come first. */
function changedRows(changes: ComparedPlans): { rows: string[][]; alignments: string } {
  const { before, after, links } = changes;
  const isMap = isOnMap(changes);
  const groups = new Map<string, { change: string; name: string; parts: Extent[] }>();
  for (const link of links.filter(({ change }) => change !== "kept")) {
    const { graph } = link.change === "removed" ? before : after;
    // Off a map, the later network has the labels of the earlier one's nodes too.
    const nameOf = (node: string): string =>
      String((!isMap && after.graph.hasNode(node) ? after.graph : graph).getNodeAttribute(node, "label") ?? node);
    const { name: street = "unnamed street", drop } = graph.getEdgeAttributes(link.key);
    const ends = graph.extremities(link.key).map(nameOf);
    const name = printable(isMap ? (drop ? `drop to ${ends[0]}` : String(street)) : ends.join(" – "));
    const key = `${link.change} ${isMap ? name : link.key}`;
    if (!groups.get(key)?.parts.push(link)) groups.set(key, { change: link.change, name, parts: [link] });
  }
  const body = Array.from(groups.values(), ({ change, name, parts }) => ({
    change,
    name,
    length: total(parts.map(({ length }) => length)),
    cost: total(parts.map(({ cost }) => cost)),
  }))
    .sort((a, b) => a.change.localeCompare(b.change) || b.length - a.length)
    .map(({ change, name, length, cost }) =>
      isMap
        ? [change, name, roundAmount(Math.round(length)), roundAmount(Math.round(cost))]
        : [change, name, amount(cost)],
    );
  const header = isMap ? ["change", "street", "metres", "cost"] : ["change", "link", "cost"];
  return { rows: [header, ...body], alignments: isMap ? "llrr" : "llr" };
}

/** The lines that say which prices, sites and rules differ. */
export function describeOtherChanges(changes: ComparedPlans, all?: boolean): string[] {
  return [
    ...field("Prices", describePrices(changes), ";"),
    ...siteLists(changes).flatMap(([label, sites]) =>
      field(
        label,
        shorten(sites, all, ({ name }) => printable(name)),
        ";",
      ),
    ),
    ...field("Differences", describeDifferences(changes), ";"),
  ];
}

/** A comparison as lines for a terminal. */
export function summariseChanges(changes: ComparedPlans, all?: boolean): string[] {
  const { rows, alignments } = changedRows(changes);
  const [header, ...lines] = table(rows, alignments);
  return [
    describeChangesHeadline(changes),
    "",
    ...describeExtents(changes, isOnMap(changes)).flatMap(([label, text]) => field(label, text)),
    ...describeOtherChanges(changes, all),
    ...(lines.length > 0 ? ["", header, ...shorten(lines, all, String)] : []),
  ];
}

/** The words of the page that shows a comparison. */
export function describeChangesSheet(changes: ComparedPlans, title: string | undefined): SheetText {
  const { before, after } = changes;
  const { rows, alignments } = changedRows(changes);
  const differing = describeDifferences(changes).map((phrase) => nameOptions(phrase, ({ label }) => label));
  const sites = describeSiteChanges(changes, Infinity);
  const extents = describeExtents(changes, isOnMap(changes)).map(([label, text]) => `${label}: ${text}.`);
  return {
    title: title ?? `Changes from ${baseName(before.name)} to ${baseName(after.name)}`,
    verdict: describeChangesHeadline(changes),
    lead: [...extents, ...describePrices(changes).map((phrase) => `${phrase}.`)],
    sections: [
      { heading: "Map", hasMap: true },
      {
        heading: "Sites",
        ...(sites.length > 0 ? { items: sites } : { paragraphs: ["Both plans serve the same sites."] }),
      },
      ...(differing.length > 0
        ? [{ heading: `${count(differing.length, "difference")} in the question`, items: differing }]
        : []),
      ...(rows.length > 1
        ? [{ heading: "Added and removed", table: { rows: [rows[0].map(capitalise), ...rows.slice(1)], alignments } }]
        : []),
    ],
  };
}
