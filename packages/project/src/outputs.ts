import { ANSWER_FORMATS, type AnswerFormat, checkAnswerFormat, writeAnswer, writeFrontier } from "@biconnect/formats";
import { isZip, showList, unzip } from "@biconnect/formats/kernel";
import { type Answer, type Frontier, InputError } from "@biconnect/graph";
import type { PlanFormat } from "@biconnect/maps";
import type { ReportOptions } from "@biconnect/report";
import type { OpenProject } from "./open/open.js";
import { readSaved } from "./saved/read.js";
import { type PathFinder, recordAnswer, withFlagsInNotes } from "./saved/record.js";
import { PLAN_NAME, saveProject } from "./saved/zip.js";
import { toJson } from "./wording/printable.js";

/** The content of a file. */
export type Content = Uint8Array | string;

type Write<Result> = (opened: OpenProject, result: Result, pathOf?: PathFinder) => Content | Promise<Content>;

interface Writer {
  readonly answer: Write<Answer>;
  readonly frontier?: Write<Frontier>;
  readonly onlyOnMap?: true;
  /** For a format in which users keep things of their own: those things in words, if a file holds any. */
  readonly findOthers?: (bytes: Uint8Array) => Promise<string | undefined>;
}

const pictures = (): Promise<typeof import("@biconnect/report")> => import("@biconnect/report");

const json: Write<Answer | Frontier> = (opened, result, pathOf) => toJson(recordAnswer(opened, result, pathOf));
const zip: Write<Answer | Frontier> = (opened, result) => saveProject(opened, result);

/** A writer of the chosen links, which on a map have their streets and their sites. */
function links(format: PlanFormat): Writer {
  return {
    answer: async (opened, answer) =>
      opened.map
        ? (await import("@biconnect/maps")).writePlan(opened.map, answer, format)
        : writeAnswer(opened, answer, format as AnswerFormat),
    ...(!ANSWER_FORMATS.includes(format as AnswerFormat) && { onlyOnMap: true }),
  };
}

/** The writer of each format, by the ending of its files. */
const WRITERS: Record<string, Writer> = {
  json: { answer: json, frontier: json },
  csv: { ...links("csv"), frontier: (_, curve) => writeFrontier(curve, "csv") },
  graphml: links("graphml"),
  gml: links("gml"),
  geojson: links("geojson"),
  gpkg: { ...links("gpkg"), findOthers: findOtherTables },
  kml: links("kml"),
  xlsx: links("xlsx"),
  zip: { answer: zip, frontier: zip, findOthers: findOtherMembers },
  svg: {
    answer: async (opened, answer) => (await pictures()).renderSvg(opened.graph, answer, pictureOptions(opened)),
    frontier: async (opened, curve) => (await pictures()).renderFrontierSvg(curve, pictureOptions(opened)),
  },
  html: {
    answer: async (opened, answer) => (await pictures()).renderHtml(opened.graph, answer, pictureOptions(opened)),
    frontier: async (opened, curve) =>
      (await pictures()).renderFrontierHtml(opened.graph, curve, pictureOptions(opened)),
  },
};

/** The formats in which a frontier can be written. */
export const FRONTIER_FORMATS: readonly string[] = Object.keys(WRITERS).filter((format) => WRITERS[format].frontier);

/** The formats in which an answer to a project can be written. */
export function answerFormats({ map, coordinates }: OpenProject): string[] {
  return Object.keys(WRITERS).filter(
    (format) => (map || !WRITERS[format].onlyOnMap) && (coordinates || format !== "geojson"),
  );
}

/** Refuses a format in which no answer to a project can be written, so that no solve is spent in vain. */
export function checkFormat(
  opened: OpenProject | undefined,
  format: string,
  formats: readonly string[] = opened ? answerFormats(opened) : [],
): void {
  if (formats.includes(format)) return;
  if (format === "geojson" && opened && !opened.map) checkAnswerFormat(opened, format);
  throw new InputError("bad-option", `its ending must be one of .${formats.join(", .")}.`);
}

/** An answer or a frontier as the content of a file. `pathOf` says how JSON names the project's files. */
export async function writeOutput(
  opened: OpenProject,
  result: Answer | Frontier,
  format: string,
  pathOf?: PathFinder,
): Promise<Content> {
  checkFormat(opened, format, "points" in result ? FRONTIER_FORMATS : undefined);
  const write = WRITERS[format]["points" in result ? "frontier" : "answer"] as Write<Answer | Frontier>;
  return write(opened, withFlagsInNotes(result), pathOf);
}

/** What a file holds that is not an earlier output, and would be lost if a new one replaced it. Undefined if nothing. */
export async function findLoss(format: string, read: () => Uint8Array): Promise<string | undefined> {
  return WRITERS[format].findOthers?.(read());
}

async function findOtherTables(bytes: Uint8Array): Promise<string | undefined> {
  const tables = await (await import("@biconnect/maps")).listOtherTables(bytes);
  return tables.length > 0 ? `other layers (${showList(tables)})` : undefined;
}

async function findOtherMembers(bytes: Uint8Array): Promise<string | undefined> {
  if (!isZip(bytes)) return undefined;
  const saved = await readSaved({ name: "The zip", bytes });
  const members = [...(await unzip(bytes, /[^/]$/)).keys()];
  const others = members.filter((name) => !saved || !(name === PLAN_NAME || saved.checksums.has(name)));
  return others.length > 0 ? `other files (${showList(others)})` : undefined;
}

/** How `@biconnect/report` should draw a project. */
export function pictureOptions({ title, coordinates, question }: OpenProject): ReportOptions {
  const { terminals, required, forbidden, existing } = question;
  return { title, coordinates, terminals, required, forbidden, existing };
}
