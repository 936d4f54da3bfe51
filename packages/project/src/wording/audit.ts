import type { AuditSite, WeakPoint } from "@biconnect/graph";
import { append, describeObjection, listFew } from "@biconnect/graph/kernel";
import type { MarkedPlace } from "@biconnect/report/kernel";
import type { OpenProject } from "../open/open.js";
import { field, sample, shorten, table } from "./layout.js";
import {
  adviseSnap,
  decidingMisses,
  describeMending,
  describeNearMiss,
  letterOf,
  MOST_LETTERED,
} from "./near-misses.js";
import { amount, count } from "./numbers.js";
import { describeSetting } from "./question.js";
import type { AuditResult } from "./weak-points.js";

/** The map numbers this many weak points. */
const MOST_NUMBERED = 30;

/** The first line of an audit, such as "7 of 10 sites are protected, 2 are on one route, and 1 is not connected." */
export function describeAuditHeadline({ sites }: AuditResult): string {
  const number = (verdict: string): number => sites.filter((site) => verdictOf(site) === verdict).length;
  const are = (some: number): string => (some === 1 ? "is" : "are");
  const safe = number("protected");
  if (safe === sites.length)
    return safe === 1 ? "The 1 site is protected." : `All ${count(safe, "site")} are protected.`;
  const others = ["on one route", "not protected", "not connected"].filter(number);
  const clauses = others.map((verdict) => `${number(verdict)} ${are(number(verdict))} ${verdict}`);
  return `${safe} of ${count(sites.length, "site")} ${are(safe)} protected; ${listFew(clauses)}.`;
}

/** A site with two routes that are too long, or that a rule objects to otherwise, is not "on one route". */
export function verdictOf({ connected, protected: isProtected, objections = [] }: AuditSite): string {
  if (isProtected || !connected) return isProtected ? "protected" : "not connected";
  return objections.some(({ cause }) => cause === "max-ring") ? "not protected" : "on one route";
}

/** The places that the map of an audit marks. */
export function markedPlaces(audit: AuditResult): MarkedPlace[] {
  return [
    ...audit.weakPoints.slice(0, MOST_NUMBERED).map((point, index) => ({ ...point, text: String(index + 1) })),
    ...decidingMisses(audit)
      .slice(0, MOST_LETTERED)
      .map(({ at, edge }, index) => ({ at, edges: [edge], text: letterOf(index), isNearMiss: true })),
  ];
}

/** A place as latitude and longitude, which is how maps are searched, or as x and y. */
export function showPlace({ coordinates }: OpenProject, at: WeakPoint["at"]): string {
  if (!at) return "";
  return coordinates === "geographic" ? `${at[1].toFixed(5)},${at[0].toFixed(5)}` : at.map(amount).join(",");
}

/** What all sites depend on, or lack, at the hubs. */
export function describeHubs({ names }: OpenProject, { hubs, leadIns, drawing }: AuditResult): string[] {
  const unjoined = drawing?.offLines.filter(({ id, joined }) => !joined && hubs.includes(id)) ?? [];
  return [
    ...unjoined.map(
      ({ id, metres }) =>
        `${names.of(id)} is not connected: the nearest line is ${names.metres(metres)} from it (\`maxDrop\`).`,
    ),
    ...leadIns
      .filter(({ length }) => length >= 1)
      .map(
        ({ hub, length }) =>
          `The routes to ${names.of(hub)} share its lead-in of ${names.metres(length)}, which the drop limit allows.`,
      ),
  ];
}

/** A function that says why a site is not protected, with the numbers of the weak points that cut it off. */
export function explainer({ names, question }: OpenProject, audit: AuditResult): (site: AuditSite) => string {
  const ranks = new Map<string, string[]>();
  audit.weakPoints.forEach(({ sites }, index) => {
    for (const id of sites) append(ranks, id, String(index + 1));
  });
  const unjoined = new Map(
    audit.drawing?.offLines.filter(({ joined }) => !joined).map(({ id, metres }) => [id, metres]),
  );
  const length = question.length === "metres" ? names.metres : amount;
  return ({ id, connected, protected: isProtected, served, objections = [] }) => {
    if (isProtected) return "";
    if (unjoined.has(id)) return `the nearest line is ${names.metres(unjoined.get(id) as number)} away`;
    if (!connected) return `no route leads to ${audit.hubs.length > 0 ? "a hub" : "the rest"}`;
    const points = ranks.get(id) ?? [];
    const reasons = [
      ...(points.length > 0 ? [`weak point${points.length > 1 ? "s" : ""} ${listFew(points, 5)}`] : []),
      ...objections
        .filter(({ cause }) => cause === "max-ring" || points.length === 0)
        .map((objection) =>
          objection.cause === "max-ring"
            ? `its ring of ${length(objection.least ?? 0)} is over the ring limit`
            : names.reword(describeObjection(objection)),
        ),
      ...(served === false ? ["its spur is over the spur limit"] : []),
    ];
    return reasons.join("; ") || "it has no two routes that meet the rules";
  };
}

/** The header and a row for each weak point. The weight has a column only where it is more than the number of sites. */
export function weakPointRows(
  opened: OpenProject,
  audit: AuditResult,
  mostNames: number,
): { rows: string[][]; alignments: string } {
  const columns: [string, string, (point: AuditResult["weakPoints"][number], index: number) => string][] = [
    ["#", "r", (_, index) => String(index + 1)],
    ["what fails", "l", ({ description }) => description],
    ["at", "l", ({ at }) => showPlace(opened, at)],
    ["weight", "r", ({ weight }) => amount(weight)],
    ["sites", "r", ({ sites }) => String(sites.length)],
    ["cut off", "l", ({ sites }) => listFew(sites.map(opened.names.of), mostNames)],
  ];
  const isEmpty = {
    at: audit.weakPoints.every(({ at }) => !at),
    weight: audit.sites.every(({ weight }) => weight === 1),
  };
  const shown = columns.filter(([name]) => !Object(isEmpty)[name]);
  const body = audit.weakPoints.map((point, index) => shown.map(([, , cell]) => cell(point, index)));
  return { rows: [shown.map(([name]) => name), ...body], alignments: shown.map(([, side]) => side).join("") };
}

/** An audit as lines for a terminal. */
export function summariseAudit(opened: OpenProject, audit: AuditResult, all?: boolean): string[] {
  const { names, graph } = opened;
  const explain = explainer(opened, audit);
  const listed = (label: string): string[] => {
    const sites = audit.sites.filter((site) => verdictOf(site) === label.toLowerCase());
    const show = (site: AuditSite): string => names.of(site.id) + (site.protected ? "" : ` (${explain(site)})`);
    return field(label, shorten(sites, all, show), ";");
  };
  const worst = sample(audit.weakPoints, all);
  const { rows, alignments } = weakPointRows(opened, { ...audit, weakPoints: [...worst] }, all ? Infinity : 2);
  const rest = audit.weakPoints.length - worst.length;
  const misses = shorten(
    decidingMisses(audit),
    all,
    (miss, index) => `${letterOf(index).padEnd(1)}  ${showPlace(opened, miss.at)}  ${describeNearMiss(opened, miss)}`,
  );
  const hubs = describeHubs(opened, audit);
  const metres = audit.drawing?.metres ?? graph.reduceEdges((sum, _, link) => sum + link.metres, 0);
  return [
    describeAuditHeadline(audit),
    "",
    ...field("Network", opened.map ? `${names.metres(metres)} of lines` : count(graph.size, "link")),
    ...field("Drawing", describeMending(opened, audit), ";"),
    ...describeSetting(opened, all),
    ...["Protected", "On one route", "Not protected", "Not connected"].flatMap(listed),
    ...(hubs.length > 0 ? ["", ...hubs] : []),
    "",
    ...(worst.length > 0
      ? [`${count(audit.weakPoints.length, "single point")} of failure:`, ...table(rows, alignments)]
      : ["No single point of failure."]),
    ...(rest > 0 ? [`and ${rest} more (--all lists them)`] : []),
    ...(misses.length > 0 ? ["", "Near misses that decide a verdict:", ...misses, ...adviseSnap(audit)] : []),
  ];
}
