// From a command's operands and flags to a project and its files.
import { existsSync } from "node:fs";
import { InputError } from "@biconnect/graph";
import { quote } from "@biconnect/graph/kernel";
import {
  asksQuestion,
  type Changes,
  changedFiles,
  changeProject,
  filesOf,
  isTag,
  linkEndsOf,
  listFilesOf,
  type NamedBytes,
  type OpenOptions,
  type OpenProject,
  openProject,
  openSaved,
  type Project,
  readAnswerFile,
  readSaved,
  renameFiles,
  reopen,
  revisionChanges,
  type Saved,
  type StoredAnswer,
  withoutQuestion,
} from "@biconnect/project";
import { STANDARD_INPUT } from "./files/inputs.js";
import { locateFiles } from "./files/paths.js";
import type { Session } from "./session.js";

/** A project whose files have been read from the disk, but not opened. */
export interface LoadedProject {
  readonly project: Project;
  readonly files: NamedBytes[];
  /** The stored answer that the project came from, if it did. */
  readonly saved?: Saved;
  /** What the command line changes in that. */
  readonly changes: Changes;
}

/** Which files a command line names before its own operands. */
export interface Operands {
  /** A network, a map, a stored answer or a project's zip. */
  readonly path: string;
  /** A stored answer, if `path` is its network. */
  readonly answerPath?: string;
  /** Whether flags that ask a question replace that answer's whole question, rather than change a part of it. */
  readonly distrust?: boolean;
  /** The flags are changes to a plan that is being revised. */
  readonly revises?: boolean;
}

/** The project that the operands and the flags give. */
export async function loadProject(
  session: Session,
  { path, answerPath, distrust, revises }: Operands,
): Promise<LoadedProject> {
  const { inputs } = session;
  const name = inputs.name(path);
  const answerName = answerPath && inputs.name(answerPath);
  const { network, ...flagged } = renameFiles(
    { ...session.changes, ...findSites(session.changes), network: name },
    inputs.name,
  );
  const answerFile = answerName && (await inputs.read(answerName));
  const plan = await readSaved(await inputs.read(name));
  if (plan && answerFile) {
    throw new InputError("bad-option", `${name} is a plan. Give it alone, or give its network before an answer.`);
  }
  const stored = answerFile ? await readAnswerFile(answerFile) : plan;
  const given = stored && !answerName ? flagged : { ...flagged, network };
  const changes = stored && revises ? revisionChanges(stored.project, given) : given;
  let saved = stored && locateFiles(stored, answerName && name);
  if (saved && answerName && distrust && asksQuestion(changes)) saved = withoutQuestion(saved);
  inputs.hold(saved?.files ?? []);
  const project = saved ? reopen(saved, changes) : changeProject({ network }, changes);
  if (saved) await checkStoredFiles(session, saved, project, changes);
  return { project, saved, changes, files: await readFiles(session, project, changes) };
}

/** The user has not typed the paths that a plan names, so an error in one says where it came from and what to give. */
async function checkStoredFiles(
  { inputs }: Session,
  { file, project: stored }: Saved,
  project: Project,
  changes: Changes,
): Promise<void> {
  for (const name of filesOf(project)) {
    const role = Object.entries(stored).find(([, value]) => [value].flat().includes(name))?.[0];
    if (role === undefined || (role === "network" && changes.network !== undefined)) continue;
    await inputs.read(name).catch((error: Error) => {
      const advice = role === "network" ? "put it beside the plan" : `put it beside the plan, or give \`${role}\``;
      throw new InputError("bad-file", `${error.message} ${file.name} needs it. If it has moved, ${advice}.`);
    });
  }
}

/** Marks each of `--sites` that is a file though it looks like a tag, and refuses one that is neither. */
function findSites({ sites }: Changes): Changes {
  const find = (item: string): string => {
    if (isTag(item)) return existsSync(item) ? `./${item}` : item;
    if (item === "-" || existsSync(item) || /[./\\]/.test(item)) return item;
    const advice = `Give a file, or KEY=VALUE such as amenity=${item}.`;
    throw new InputError("bad-option", `--sites: there is no file ${quote(item)}. ${advice}`);
  };
  return sites ? { sites: sites.map(find) } : {};
}

/** The files of a project, and those that the lists in `changes` name. */
export async function readFiles({ inputs }: Session, project: Project, changes: Changes): Promise<NamedBytes[]> {
  const files: NamedBytes[] = [];
  for (const name of filesOf(project)) files.push(...(await inputs.readWithCompanions(name)));
  // What is not there may be the id of a node, which only the network can tell.
  for (const name of listFilesOf(changes).filter((path) => path === "-" || existsSync(path))) {
    files.push({ ...(await inputs.read(inputs.name(name))), name });
  }
  return files;
}

/** Opens the project at `path`, and gives notice of what was assumed and of the files that have changed. */
export async function open(
  session: Session,
  path: string | Operands,
  options?: OpenOptions,
): Promise<OpenProject & { saved?: Saved }> {
  const { project, files, saved } = await loadProject(session, typeof path === "string" ? { path } : path);
  const changed = saved ? changedFiles(saved, files) : [];
  session.note(changed);
  const opened = await openProject(project, files, { pairs: saved && linkEndsOf(saved), ...options });
  session.note(opened.notes);
  return { ...withTitle(session, opened), notes: [...changed, ...opened.notes], saved };
}

/** The same as `loadProject`, for a command that needs a stored answer. */
export async function loadSaved(session: Session, operands: Operands): Promise<LoadedProject & { saved: Saved }> {
  const { saved, ...loaded } = await loadProject(session, operands);
  if (saved) return { ...loaded, saved };
  const advice = "Give a plan that solve wrote, or a network and then an answer.";
  throw new InputError("bad-option", `${loaded.project.network} holds no plan with its project. ${advice}`);
}

/** Opens a stored answer with its project, and gives the same notice as `open`. */
export async function openAnswer(
  session: Session,
  source: Operands | (LoadedProject & { saved: Saved }),
): Promise<StoredAnswer> {
  const { files, saved, changes } = "saved" in source ? source : await loadSaved(session, source);
  const stored = await openSaved(saved, files, changes);
  session.note([...stored.notes, ...stored.opened.notes]);
  return { ...stored, opened: withTitle(session, stored.opened) };
}

/** A project whose pictures have the heading that the command line gives. */
export function withTitle({ flags }: Session, opened: OpenProject): OpenProject {
  return { ...opened, title: flags.title ?? (opened.title === STANDARD_INPUT ? undefined : opened.title) };
}
