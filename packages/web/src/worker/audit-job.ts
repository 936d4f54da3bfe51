import {
  auditProject,
  count,
  decidingMisses,
  describeAuditHeadline,
  describeHubs,
  describeMending,
  describeNearMiss,
  findingFormats,
  markedPlaces,
  type OpenProject,
  snapToJoin,
  summariseAudit,
  withLabels,
  writeAuditOutput,
} from "@biconnect/project";
import { pictureAudit } from "@biconnect/report/kernel";
import type { HeldProject } from "../work/work.js";
import { fileOrFault } from "./faults.js";
import { open } from "./files.js";
import type { Audited, AuditItem, PageFault } from "./protocol.js";

/** Audits a project that was opened as drawn, and puts that in the form in which the page shows it. */
export async function presentAudit(opened: OpenProject): Promise<Audited> {
  const { graph, coordinates, names } = opened;
  const audit = await auditProject(opened);
  const places = markedPlaces(audit);
  const { scene, layers, area, closeUps } = pictureAudit(graph, audit, places, { coordinates });
  const items = (areMisses: boolean, describe: (index: number) => string): AuditItem[] =>
    places
      .filter(({ isNearMiss = false }) => isNearMiss === areMisses)
      .map(({ text: mark }, index) => ({ mark, text: describe(index), area: closeUps?.get(mark) }));
  const misses = decidingMisses(audit);
  const mending = describeMending(opened, audit).map((phrase) => `The audit ${phrase}.`);
  const snap = snapToJoin(audit);
  return {
    scene,
    layers,
    area,
    headline: describeAuditHeadline(audit),
    isSound: audit.sites.every((site) => site.protected),
    weakPoints: items(false, (index) => {
      const { description, sites } = audit.weakPoints[index];
      return `${description}: cuts off ${sites.length === 1 ? names.of(sites[0]) : count(sites.length, "site")}`;
    }),
    nearMisses: items(true, (index) => describeNearMiss(opened, misses[index])),
    notes: [...describeHubs(opened, audit), ...mending].map(withLabels),
    advice: snap ? [{ text: `The lines do meet: join ends within ${snap} m`, change: { snap } }] : [],
    summary: summariseAudit(opened, audit, true).map(withLabels).join("\n"),
    formats: findingFormats(coordinates),
  };
}

/** The file that `biconnect audit -o` would write. */
export function writeAuditJob(source: HeldProject, format: string): Promise<Blob | PageFault> {
  return fileOrFault(async () => {
    const opened = await open(source);
    return writeAuditOutput(opened, await auditProject(opened), format);
  });
}
