import { capitalise } from "@biconnect/graph/kernel";
import type { SheetSection, SheetText } from "@biconnect/report/kernel";
import type { OpenProject } from "../open/open.js";
import { baseName } from "../schema/files.js";
import { describeAuditHeadline, describeHubs, explainer, showPlace, verdictOf, weakPointRows } from "./audit.js";
import { adviseSnap, decidingMisses, describeMending, describeNearMiss, letterOf } from "./near-misses.js";
import { amount, count } from "./numbers.js";
import { withFlags } from "./option-names.js";
import { describeRules } from "./question.js";
import type { AuditResult } from "./weak-points.js";

/** A sheet shows this many places close up, and has this many rows in a table. The JSON has them all. */
const MOST = { closeUps: 9, rows: 500, names: 8 };

/** The words of the page that a planner sends to the supplier: the verdict, the weak points, the map, and the details. */
export function describeAuditSheet(opened: OpenProject, audit: AuditResult): SheetText {
  const { weakPoints, sites } = audit;
  const [worst] = weakPoints;
  const misses = decidingMisses(audit).length;
  const closeUps = weakPoints.slice(0, MOST.closeUps).map(({ description, sites: lost }, index) => ({
    mark: String(index + 1),
    caption: `${index + 1}. ${capitalise(description)}: cuts off ${count(lost.length, "site")}.`,
  }));
  const { title, project } = opened;
  const isFileName = title === baseName(project.network);
  const files = ((audit.drawing && project.built) || [project.network]).map(baseName).join(" and ");
  return {
    title: isFileName ? `Audit of ${files}` : (title ?? "Audit"),
    verdict: describeAuditHeadline(audit),
    tone: sites.every((site) => site.protected) ? "good" : "bad",
    lead: [
      worst
        ? `The network has ${count(weakPoints.length, "single point")} of failure. The worst, ${worst.description}, cuts off ${count(worst.sites.length, "site")}.`
        : "No single failure cuts off a site that is connected.",
      ...(misses > 0 ? [`The verdict depends on ${count(misses, "near miss", "near misses")} in the drawing.`] : []),
      ...describeHubs(opened, audit).map(withFlags),
    ],
    sections: [
      ...(worst ? [weakPointSection(opened, audit)] : []),
      { heading: "Map", hasMap: true, closeUps },
      ...(misses > 0 ? [nearMissSection(opened, audit)] : []),
      siteSection(opened, audit),
      methodSection(opened, audit),
    ],
  };
}

function firstRows(all: number): string[] {
  return all > MOST.rows ? [`These are the first ${MOST.rows} of ${all}.`] : [];
}

function weakPointSection(opened: OpenProject, audit: AuditResult): SheetSection {
  const shown = { ...audit, weakPoints: audit.weakPoints.slice(0, MOST.rows) };
  const {
    rows: [header, ...body],
    alignments,
  } = weakPointRows(opened, shown, MOST.names);
  const rows = [header.map(capitalise), ...body.map(([rank, what, ...rest]) => [rank, capitalise(what), ...rest])];
  return {
    heading: "Single points of failure, the worst first",
    paragraphs: firstRows(audit.weakPoints.length),
    table: { rows, alignments },
  };
}

function nearMissSection(opened: OpenProject, audit: AuditResult): SheetSection {
  const misses = decidingMisses(audit).slice(0, MOST.rows);
  const body = misses.map((miss, index) => [
    letterOf(index),
    showPlace(opened, miss.at),
    describeNearMiss(opened, miss),
  ]);
  return {
    heading: "Near misses that decide a verdict",
    paragraphs: [
      "The drawing leaves a gap at each of these places. Please confirm whether the lines are joined there.",
    ],
    table: { rows: [["", "At", "What depends on it"], ...body], alignments: "rll" },
    closeUps: misses.slice(0, MOST.closeUps).map(({ length = 0 }, index) => ({
      mark: letterOf(index),
      caption: `${letterOf(index)}. A gap of ${opened.names.metres(length)}.`,
    })),
  };
}

function siteSection(opened: OpenProject, audit: AuditResult): SheetSection {
  const { names, question } = opened;
  const explain = explainer(opened, audit);
  const length = question.length === "metres" ? names.metres : amount;
  const worstFirst = audit.sites.toSorted((a, b) => +a.protected - +b.protected || +a.connected - +b.connected);
  const assumed = new Map(audit.drawing?.offLines.filter(({ joined }) => joined).map(({ id, metres }) => [id, metres]));
  const body = worstFirst.slice(0, MOST.rows).map((site) => {
    const metres = assumed.get(site.id);
    const remarks = [
      site.ringLength ? `a ring of ${length(site.ringLength)}` : explain(site),
      metres && `its drop of ${names.metres(metres)} is not drawn`,
    ];
    return [names.of(site.id), capitalise(verdictOf(site)), capitalise(remarks.filter(Boolean).join("; "))];
  });
  const rows = [["Site", "Verdict", "Details"], ...body];
  return { heading: "Sites", paragraphs: firstRows(audit.sites.length), table: { rows, alignments: "lll" } };
}

function methodSection(opened: OpenProject, audit: AuditResult): SheetSection {
  const { names, question, map } = opened;
  const { hubs, drawing } = audit;
  const end = hubs.length === 0 ? "the rest of the network" : hubs.map(names.of).join(" or ");
  const node = map ? "junction" : "node";
  const shared = audit.connectivity === "edge" ? "no link" : `no link and no ${node}`;
  const [rules, mending] = [describeRules(opened), describeMending(opened, audit)];
  const joining = `Each site and hub joins its nearest line, if that is within ${question.maxDrop} m. A line no longer than that, which ends at a site, is its drop.`;
  return {
    heading: "How it was judged",
    items: [
      `A site is protected if it has two routes to ${end} that share ${shared}.`,
      ...(rules.length > 0 ? [`The rules: ${rules.join("; ")}.`] : []),
      ...(drawing ? [`All ${names.metres(drawing.metres)} of lines count. ${joining}`] : []),
      ...(mending.length > 0 ? [`In reading the drawing, the audit ${mending.join("; ")}.`] : []),
      ...[...adviseSnap(audit), ...audit.notes].map(withFlags),
    ],
  };
}
