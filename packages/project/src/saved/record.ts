// What an answer records of its project, which makes it the project's file.

import type { Answer, Frontier } from "@biconnect/graph";
import type { NamedBytes } from "@biconnect/maps";
import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex } from "@noble/hashes/utils.js";
import type { OpenProject } from "../open/open.js";
import { asFileName, baseName, filesOf, renameFiles } from "../schema/files.js";
import { pick } from "../schema/members.js";
import { optionsIn } from "../schema/options.js";
import type { Project } from "../schema/project.js";
import { withFlags } from "../wording/option-names.js";
import { type RecordedShapes, recordShapes } from "./shapes.js";

/** A file of a project, by its path from the answer's folder. */
export interface FileRecord {
  readonly path: string;
  readonly sha256: string;
}

/** A project as an answer holds it. */
export interface ProjectRecord extends Project {
  readonly files: readonly FileRecord[];
}

/** Gives the path that leads to one of a project's files from the folder in which the answer will lie. */
export type PathFinder = (name: string) => string;

const checksums = new WeakMap<Uint8Array, string>();

/** The SHA-256 of some bytes, in hexadecimal. A browser's own is missing from a page that is served over plain HTTP. */
export function checksum(bytes: Uint8Array): string {
  if (!checksums.has(bytes)) checksums.set(bytes, bytesToHex(sha256(bytes)));
  return checksums.get(bytes) as string;
}

/** Those of `files` that a project reads: the ones that it names, and the companions of each Shapefile. */
export function filesIn(project: Project, files: readonly NamedBytes[]): NamedBytes[] {
  const named = filesOf(project);
  const shapefiles = named.map((name) => name.toLowerCase()).filter((name) => name.endsWith(".shp"));
  const isCompanion = (name: string): boolean =>
    shapefiles.includes(name.toLowerCase().replace(/\.(dbf|prj|cpg|shx)$/, ".shp"));
  return files.filter(({ name }) => named.includes(name) || isCompanion(name));
}

/** A project with the paths and the checksums of its files. */
export function recordProject(project: Project, files: readonly NamedBytes[], pathOf: PathFinder): ProjectRecord {
  const records = filesIn(project, files).map(({ name, bytes }) => ({
    path: asFileName(pathOf(name)),
    sha256: checksum(bytes),
  }));
  return { ...renameFiles(project, pathOf), files: records };
}

/** A file is read outside the page too, so its notes name options as the command's flags. */
export function withFlagsInNotes<Result extends Answer | Frontier>(result: Result): Result {
  const points = "points" in result && { points: result.points.map(withFlagsInNotes) };
  return { ...result, ...points, notes: result.notes.map(withFlags) };
}

/** An answer or a frontier as its file holds it. By default the project's files are taken to lie beside that file. */
export function recordAnswer<Result extends Answer | Frontier>(
  opened: OpenProject,
  result: Result,
  pathOf: PathFinder = baseName,
): Result & { options?: object; project: ProjectRecord; shapes?: RecordedShapes } {
  const project = recordProject(opened.project, opened.files, pathOf);
  const shapes = opened.map && "edges" in result ? recordShapes(opened.graph, result) : undefined;
  return { ...withFlagsInNotes(result), options: describeOptions(opened, project), project, ...(shapes && { shapes }) };
}

/** The answer's field `options`: what the library needs, beside the answer's own fields, to judge it again. */
function describeOptions({ map, question }: OpenProject, project: Project): object | undefined {
  const { sites, ...files } = pick(project, optionsIn("files"));
  const options = {
    ...pick(project, ["cost", "weight", "existing"]),
    ...pick(question, ["terminals", "required", "forbidden"]),
    ...(map && { map: { ...map.options, ...files, sites: sites?.length === 1 ? sites[0] : sites } }),
  };
  return Object.keys(options).length > 0 ? options : undefined;
}
