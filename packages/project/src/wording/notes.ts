import type { OpenProject } from "../open/open.js";
import { optionNamed } from "../schema/options.js";
import { withFlags } from "./option-names.js";
import { unitOf } from "./question.js";

/** Where the costs came from, and what was assumed in reading the files. */
export function readingNotes({ costSource, notes }: Pick<OpenProject, "costSource" | "notes">): string[] {
  return costSource === undefined ? notes : [`Costs are ${costSource}.`, ...notes];
}

/** What the question takes from the file, because the project does not say otherwise. */
export function defaultNotes({ project, question: { root, budget }, defaults, names }: OpenProject): string[] {
  const notes: string[] = [];
  if (root !== undefined && root === defaults.root && project.root === undefined) {
    notes.push(`The root, ${names.of(root)}, is the file's. Change it with \`root\` or \`root: false\`.`);
  }
  if (budget !== undefined && budget === defaults.budget && project.budget === undefined) {
    notes.push(`The budget, ${budget}, is the file's. Ask something else with \`budget\`, \`k\` or \`prizes\`.`);
  }
  return notes;
}

/** All that was assumed in opening a project. */
export function openingNotes(opened: OpenProject): string[] {
  return [...readingNotes(opened), ...defaultNotes(opened)];
}

/** The notes of an answer or a frontier that tell of its run, rather than of the opening of its project. */
export function findings(opened: OpenProject, { notes }: { readonly notes: readonly string[] }): string[] {
  const known = new Set(openingNotes(opened).map(withFlags));
  return notes.filter((note) => !known.has(withFlags(note)));
}

/** A note of the solver's, with names in place of ids, and with a unit after the value that it advises for an option. */
export function rewordNote(opened: OpenProject, note: string): string {
  const { reword, lengthUnit } = opened.names;
  return reword(note)
    .replace(/(?<=^The least ring limit that .* is )\d+(?:\.\d+)?/, `$&${lengthUnit}`)
    .replace(/`(\w+)` that would do is \d+(?:\.\d+)?/, (advice, name) => {
      const option = optionNamed(name);
      return `${advice} ${option ? unitOf(option, opened) : ""}`.trimEnd();
    });
}
