import { InputError } from "@biconnect/graph";
import { refuseUnknownOptions } from "@biconnect/graph/kernel";
import * as v from "valibot";
import { pick } from "./members.js";
import { OPTIONS, optionNamed, optionsIn } from "./options.js";
import type { Changes, Project } from "./project.js";
import { describeExpected, isList, schemaOf } from "./values.js";

/** Checks that `value` is a project, and returns it in its plainest form. Throws an `InputError` that names the fault. */
export function checkProject(value: unknown): Project {
  if (!v.is(v.looseObject({ network: v.string() }), value)) {
    throw new InputError("bad-option", 'A project is an object whose "network" is the name of a file.');
  }
  refuseUnknownOptions("checkProject", value, ["network", ...OPTIONS.map(({ name }) => name)]);
  for (const option of OPTIONS) {
    const given = value[option.name];
    if (given === undefined || (given === false && option.off) || v.is(schemaOf(option), given)) continue;
    const expected = `${isList(option) ? "a list, in which each item is " : ""}${describeExpected(option)}`;
    throw new InputError("bad-option", `\`${option.name}\` must be ${expected}, not ${JSON.stringify(given)}.`);
  }
  const project = withoutDefaults(value as Project);
  const goals = Object.keys(pick(project, optionsIn("goal"))).map((name) => `\`${name}\``);
  if (goals.length < 2) return project;
  throw new InputError("conflicting-options", `${goals.join(" and ")} ask different questions. Give only one.`);
}

/** `project` with `changes`. A goal replaces the other goals. */
export function changeProject(project: Project, changes: Changes): Project {
  const goals = optionsIn("goal");
  const hasGoal = goals.some((goal) => isGiven(goal.name, changes[goal.name]));
  const cleared = Object.fromEntries(hasGoal ? goals.map(({ name }) => [name, undefined]) : []);
  return withoutDefaults({ ...project, ...cleared, ...changes });
}

/** An empty list asks for nothing, and nor does a switch that is off. */
function isGiven(name: string, value: unknown): boolean {
  if (value === false) return optionNamed(name)?.off !== undefined;
  return value !== undefined && !(Array.isArray(value) && value.length === 0);
}

function withoutDefaults(project: Project): Project {
  return Object.fromEntries(Object.entries(project).filter(([name, value]) => isGiven(name, value))) as Project;
}

/** A project's files and how to read them, with no question. */
export function readingOf(project: Project): Project {
  return { network: project.network, ...pick(project, optionsIn("files", "map", "table")) };
}
