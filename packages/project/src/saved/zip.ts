import { zip } from "@biconnect/formats/kernel";
import type { Answer, Frontier } from "@biconnect/graph";
import type { NamedBytes } from "@biconnect/maps";
import type { OpenProject } from "../open/open.js";
import { baseName } from "../schema/files.js";
import { toJson } from "../wording/printable.js";
import { filesIn, recordAnswer, recordProject } from "./record.js";

/** The member of a project's zip that holds the answer. */
export const PLAN_NAME = "plan.json";

/** A project's files in one zip, with its answer. With no answer yet, the zip holds the question alone. */
export async function saveProject(source: Pick<OpenProject, "project" | "files">): Promise<Uint8Array>;
export async function saveProject(source: OpenProject, result: Answer | Frontier | undefined): Promise<Uint8Array>;
export async function saveProject(
  source: Pick<OpenProject, "project" | "files">,
  result?: Answer | Frontier,
): Promise<Uint8Array> {
  const files = filesIn(source.project, source.files);
  const pathOf = placeInZip(files);
  const plan = result
    ? recordAnswer(source as OpenProject, result, pathOf)
    : { schemaVersion: 1, project: recordProject(source.project, files, pathOf) };
  const members = files.map(({ name, bytes }): [string, Uint8Array] => [pathOf(name), bytes]);
  return zip(new Map([[PLAN_NAME, new TextEncoder().encode(toJson(plan))], ...members]));
}

/** A file keeps its name, since that is the name of its layer. If two share one, each folder becomes a numbered one. */
function placeInZip(files: readonly NamedBytes[]): (name: string) => string {
  const names = [PLAN_NAME, ...files.map(({ name }) => baseName(name).toLowerCase())];
  if (new Set(names).size === names.length) return baseName;
  const folderOf = (name: string): string => name.slice(0, -baseName(name).length);
  const folders = [...new Set(files.map(({ name }) => folderOf(name)))];
  return (name) => `${folders.indexOf(folderOf(name)) + 1}/${baseName(name)}`;
}
