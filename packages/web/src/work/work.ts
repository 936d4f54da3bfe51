import type { Answer } from "@biconnect/graph";
import { type Changes, changeProject, differences, filesOf, type Project } from "@biconnect/project";

/** A file that the page holds. No two contents share an `id`, so the worker and the browser's store keep each once. */
export interface HeldFile {
  readonly id: string;
  readonly name: string;
  readonly content: Blob;
}

/** A project with its files. */
export interface HeldProject {
  readonly project: Project;
  readonly files: readonly HeldFile[];
  /** What is done with it in place of planning afresh. A revision keeps close to the pinned plan. */
  readonly task?: "audit" | "revise";
}

/** A plan that is kept, to be compared with later ones. */
export interface Pin extends HeldProject {
  readonly id: string;
  readonly answer: Answer;
  readonly figures: [string, string][];
}

/** All that the planner has at one moment. It is plain data, which is never changed in place. */
export interface Work extends HeldProject {
  /** The best answer so far. Work that comes back with one is shown as it was, and is not solved again. */
  readonly answer?: Answer;
  /** An answer to the same question, from whose plan and bound solving goes on. */
  readonly earlier?: Answer;
  readonly pin?: Pin;
  /** Whether this is an example that the planner has not changed. */
  readonly isUntouched?: boolean;
}

/** A random name. `crypto.randomUUID` is missing on a page that is served over plain HTTP. */
export function makeId(): string {
  return crypto.getRandomValues(new Uint32Array(3)).join("-");
}

/** A file with a new id. */
export function hold(name: string, content: Blob): HeldFile {
  return { id: makeId(), name, content };
}

/** The id of the file that holds the network. */
export function networkId({ project, files }: HeldProject): string | undefined {
  return files.find(({ name }) => name === project.network)?.id;
}

/** The names of the files of `after` that `before` has with another content. */
export function replacedFiles(before: HeldProject, after: HeldProject): string[] {
  const idIn = ({ files }: HeldProject, name: string): string | undefined =>
    files.find((file) => file.name === name)?.id;
  return filesOf(after.project).filter((name) => idIn(before, name) && idIn(before, name) !== idIn(after, name));
}

/** The work after a change to its project. What was found and proved still holds if only the method has changed. */
export function changeWork({ project, files, task, pin, answer, earlier }: Work, changes: Changes): Work {
  const changed = changeProject(project, changes);
  const isSameQuestion = differences(project, changed).every(({ option }) => option.part === "method");
  return { project: changed, files, task, pin, earlier: isSameQuestion ? (answer ?? earlier) : undefined };
}

/** The same project and pin, for another task. */
export function withTask({ project, files, pin }: Work, task: Work["task"]): Work {
  return { project, files, pin, task };
}
