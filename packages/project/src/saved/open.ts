import { type AnswerFile, readAnswer } from "@biconnect/formats";
import { badFile, isRecord } from "@biconnect/formats/kernel";
import { editionOf } from "@biconnect/graph";
import { RULES } from "@biconnect/graph/kernel";
import type { NamedBytes } from "@biconnect/maps";
import { type OpenProject, openProject } from "../open/open.js";
import type { Question } from "../open/question.js";
import { changeProject } from "../schema/check.js";
import { omit, pick } from "../schema/members.js";
import { asksForMap, optionsIn } from "../schema/options.js";
import type { Changes, Project } from "../schema/project.js";
import { changedFiles, type Saved } from "./read.js";

/** A stored answer, found in the network of its project. Nothing in it has been verified. */
export interface StoredAnswer extends AnswerFile {
  readonly saved: Saved;
  /** Its `question` is the one that the answer is held to. */
  readonly opened: OpenProject;
  /** A note for each file that has changed since. */
  readonly notes: string[];
}

const GOALS = optionsIn("goal").map(({ name }) => name);
const HUBS = ["root", "hubs", "hubAt"];

/** The options that `changes` replace. A goal replaces the other goals, and a hub the other hubs. */
function replacedBy(changes: Changes): string[] {
  const given = Object.keys(pick(changes, [...GOALS, ...HUBS]));
  return [
    ...Object.keys(changes),
    ...[GOALS, HUBS].filter((names) => names.some((name) => given.includes(name))).flat(),
  ];
}

/** The project of a stored answer, with changes. Where the answer records none, `changes` must name the network. */
export function reopen(saved: Saved, changes: Changes = {}): Project {
  const { network = saved.project.network } = changes;
  const kept = saved.stated ? saved.project : mapOf(saved, changes);
  if (network !== undefined) return changeProject({ ...omit(kept, replacedBy(changes)), network }, changes);
  throw badFile(`${saved.file.name} does not name the files that it was made from. Give the network's file before it.`);
}

/** Whether `changes` ask a question of their own, rather than add a rule to a stored one. */
export function asksQuestion(changes: Changes): boolean {
  return Object.keys(pick(changes, [...GOALS, "root", "hubs", "connectivity"])).length > 0;
}

/** A stored answer whose own question is ignored, so that the caller's is used in its place. */
export function withoutQuestion(saved: Saved): Saved {
  return { ...saved, stated: undefined };
}

/**
 * What is kept of a stored project whose question is ignored: how its map was read, unless `changes` name other sites.
 */
function mapOf({ project }: Saved, changes: Changes): Changes {
  if (changes.sites !== undefined || !asksForMap(project)) return {};
  return omit(pick(project, [...optionsIn("files", "map", "table"), ...HUBS]), ["cost"]);
}

/** Opens the project of a stored answer, and finds the answer's links in it. `changes` are made to its question. */
export async function openSaved(
  saved: Saved,
  files: readonly NamedBytes[],
  changes: Changes = {},
  previous?: OpenProject,
): Promise<StoredAnswer> {
  const { name, bytes } = saved.file;
  const read = await openProject(reopen(saved, changes), files, {
    previous,
    edition: editionOf(saved.fields),
    madeWith: (saved.fields.project ?? saved.fields.options) === undefined ? undefined : saved.project,
    pairs: linkEndsOf(saved),
  });
  const opened = { ...read, question: heldQuestion(read, saved, changes) };
  const content = await readAnswer(bytes, opened.graph, { name, existing: opened.project.existing });
  const asksBudget = saved.stated && content.stated.objective === "budget" && !replacedBy(changes).includes("budget");
  if (asksBudget && opened.question.budget === undefined) {
    throw badFile(`${name} answers a budget, but does not state it. Verify it with \`budget\`.`);
  }
  return { ...content, saved, opened, notes: changedFiles(saved, files) };
}

/** The ends of the links that a stored answer lists, as far as it states them. */
export function linkEndsOf({ fields: { edges } }: Saved): string[][] {
  const ends = (edge: unknown): unknown[] => (isRecord(edge) ? [edge.source, edge.target] : [edge].flat().slice(0, 2));
  return (Array.isArray(edges) ? edges : []).map((edge) => ends(edge).map(String));
}

/** An answer is judged by what it states, and by the rules that it was made under rather than by today's defaults. */
function heldQuestion({ question, project }: OpenProject, { stated, fields }: Saved, changes: Changes): Question {
  if (!stated) return question;
  const own = omit(stated, replacedBy(changes));
  const recordable = RULES.filter(({ describeSetting }) => describeSetting).map(({ name }) => name);
  const unasked = isRecord(fields.rules) ? recordable.filter((name) => !(name in project)) : [];
  return {
    ...omit(question, [...unasked, ...replacedBy(own)]),
    ...(own as Question),
    ...(own.k === "all" && { k: undefined }),
    ...(own.root === false && { root: undefined }),
  };
}
