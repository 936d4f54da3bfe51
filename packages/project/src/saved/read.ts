import { badFile, decodeText, expected, inFile, isRecord, isZip, parseJson, unzip } from "@biconnect/formats/kernel";
import { readRuleSettings } from "@biconnect/graph/kernel";
import type { NamedBytes } from "@biconnect/maps";
import * as v from "valibot";
import { checkProject } from "../schema/check.js";
import { asFileName, baseName, filesOf, renameFiles } from "../schema/files.js";
import { pick } from "../schema/members.js";
import { OPTIONS } from "../schema/options.js";
import type { Changes, Project } from "../schema/project.js";
import { schemaOf } from "../schema/values.js";
import { checksum } from "./record.js";
import { PLAN_NAME } from "./zip.js";

/** A stored answer or frontier, and the project that it records. Nothing in it has been verified. */
export interface Saved {
  /** The file of JSON. In a zip its name is the zip's and then its own, as in "town.zip/plan.json". */
  readonly file: NamedBytes;
  /** The fields of that file, of any type. */
  readonly fields: Record<string, unknown>;
  /** Files are named by their paths from the answer. If it records no project, this is what it states, with no network. */
  readonly project: Changes;
  /** The question that the answer's own fields state, which it is judged by. Undefined after `withoutQuestion`. */
  readonly stated: Changes | undefined;
  /** The SHA-256 that each file had, by its name in `project`. */
  readonly checksums: ReadonlyMap<string, string>;
  /** The project's files, by their names in `project`, if they came in a zip. */
  readonly files?: readonly NamedBytes[];
}

const FILE_RECORDS = v.optional(v.array(v.object({ path: v.string(), sha256: v.string() })), []);
/** A folder that was unpacked and zipped again has the answer one level down. */
const PLAN_MEMBER = /^(?!__MACOSX\/)([^/]+\/)?plan\.json$/;

/** Reads a file that this program wrote: an answer, a frontier or a project's zip. Undefined for any other file. */
export async function readSaved(file: NamedBytes): Promise<Saved | undefined> {
  if (isZip(file.bytes)) return inFile(file.name, () => readZip(file));
  if (!mayBeSaved(file.bytes)) return undefined;
  const saved = await readAnswerFile(file);
  const { schemaVersion, project, objective, points } = saved.fields;
  return schemaVersion !== undefined && (project ?? objective ?? points) !== undefined ? saved : undefined;
}

/** Looks only at both ends, so that a large network in JSON is not parsed twice. A tool may have sorted the keys. */
function mayBeSaved(bytes: Uint8Array): boolean {
  const [head, tail] = [bytes.subarray(0, 256), bytes.subarray(-(2 ** 20))];
  const text = (part: Uint8Array): string => new TextDecoder().decode(part).replaceAll("\0", "");
  return /^[\s\ufffd]*\{/.test(text(head)) && (text(head) + text(tail)).includes('"schemaVersion"');
}

/** Reads an answer from this program or any other, which may be no more than a list of edges, or a project's zip. */
export function readAnswerFile(file: NamedBytes): Promise<Saved> {
  return inFile(file.name, async () => {
    if (isZip(file.bytes))
      return (await readZip(file)) ?? Promise.reject(badFile(`The zip holds no ${PLAN_NAME} with a project.`));
    const { value } = parseJson(await decodeText(file.bytes));
    const fields = isRecord(value) ? value : { edges: value };
    const stated = statedQuestion(
      Array.isArray(fields.points) ? { ...fields.points[0], objective: undefined, k: undefined } : fields,
    );
    if (fields.project === undefined)
      return { file, fields, stated, project: inferProject(fields, stated), checksums: new Map() };
    if (fields.schemaVersion !== 1) throw expected('"schemaVersion" 1', fields.schemaVersion);
    const { files, ...project } = Object(fields.project);
    const records = v.safeParse(FILE_RECORDS, files);
    if (!records.success) throw badFile('Each of the project\'s "files" must have a "path" and a "sha256".');
    const checksums = new Map(records.output.map(({ path, sha256 }) => [path, sha256]));
    return { file, fields, stated, project: checkProject(project), checksums };
  });
}

async function readZip({ name, bytes }: NamedBytes): Promise<Saved | undefined> {
  const [plan] = await unzip(bytes, PLAN_MEMBER);
  const saved = plan && (await readSaved({ name: `${name}/${plan[0]}`, bytes: plan[1] }));
  if (saved?.project.network === undefined) return undefined;
  const folder = plan[0].slice(0, -PLAN_NAME.length);
  const members = await unzip(bytes, /[^/]$/);
  const files = [...new Set([...filesOf(saved.project as Project), ...saved.checksums.keys()])].map((path) => {
    const content = members.get(folder + path.replace(/^\.\//, ""));
    if (!content) throw badFile(`The project needs the file ${path}, which is not in the zip.`);
    return { name: path, bytes: content };
  });
  return { ...saved, files };
}

/** What an answer states of its own question in its fields. */
export function statedQuestion({ objective, k, budget, connectivity, root, hubs, rules }: Saved["fields"]): Changes {
  const kind = objective ?? (k === undefined ? budget !== undefined && "budget" : "quota");
  const goal = { quota: { k: k ?? "all" }, budget: { budget }, prize: { prizes: true } }[String(kind)];
  const id = (node: unknown): unknown => (typeof node === "number" ? String(node) : node);
  const nodes = { root: root === null ? false : id(root), hubs: Array.isArray(hubs) ? hubs.map(id) : undefined };
  return { ...wellFormed({ ...goal, connectivity, ...nodes }), ...readRuleSettings(rules) };
}

/** Infers the project of an answer that records none, such as one from release 0.1 or from another program. */
function inferProject(fields: Saved["fields"], stated: Changes): Changes {
  const { map, ...options } = Object(fields.options);
  const recorded = pick(options, ["cost", "weight", "existing", "terminals", "required", "forbidden"]);
  if (!isRecord(map)) return wellFormed({ ...recorded, ...stated });
  // On a map the hubs and the lengths are options of reading, of which the answer's own fields give only the outcome.
  const { root: _root, hubs: _hubs, length: _length, ...question } = stated;
  return wellFormed({ ...recorded, ...question, ...map, sites: [map.sites ?? []].flat() });
}

/** The answer may be anybody's, so an option of another shape is passed over. */
function wellFormed(values: Record<string, unknown>): Changes {
  const fitting = OPTIONS.filter((option) => {
    const value = values[option.name];
    return (value === false && option.off) || v.is(schemaOf(option), value);
  });
  return pick(values, fitting);
}

/** `saved` with another name for each of its files, such as where it is now. */
export function relocate(saved: Saved, rename: (name: string) => string): Saved {
  const { network } = saved.project;
  const renamed = renameFiles({ ...saved.project, network: network ?? "" }, (name) => name && rename(name));
  return {
    ...saved,
    project: { ...renamed, network: network && renamed.network },
    checksums: new Map(Array.from(saved.checksums, ([name, sum]) => [asFileName(rename(name)), sum])),
    files: saved.files?.map(({ name, bytes }) => ({ name: asFileName(rename(name)), bytes })),
  };
}

/** A note for each of `files` whose content is not what it was when the answer was made. */
export function changedFiles({ checksums, file, project }: Saved, files: readonly NamedBytes[]): string[] {
  const notes: string[] = [];
  for (const { name, bytes } of files) {
    if (!checksums.has(name) || checksums.get(name) === checksum(bytes)) continue;
    notes.push(`${baseName(name)} has changed since ${baseName(file.name)} was made.`);
    if (name === project.network && project.forbidden?.some((key) => /^\d+$/.test(key))) {
      notes.push("The keys in `forbidden` count its links in order, so check that they still mean the same ones.");
    }
  }
  return notes;
}
