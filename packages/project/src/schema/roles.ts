// What each file of a project is for. A role is "network", or the name of an option that names files.
import { InputError } from "@biconnect/graph";
import { changeProject } from "./check.js";
import { isTag } from "./files.js";
import { optionNamed, optionsIn } from "./options.js";
import type { Changes, Project } from "./project.js";

/** A file in a role. One file may have several, as a GeoPackage of streets and sites has. */
export interface FileUse {
  readonly name: string;
  readonly role: string;
}

/** Every role, with the name that people know it by. */
export const ROLE_LABELS: Readonly<Record<string, string>> = Object.fromEntries([
  ["network", "Network"],
  ...optionsIn("files").map(({ name, label }) => [name, label]),
]);

/** The uses of a project's files, the network first. */
export function listUses(project: Changes): FileUse[] {
  return Object.keys(ROLE_LABELS).flatMap((role) =>
    namesIn(project, role).flatMap((name) => (role === "sites" && isTag(name) ? [] : { name, role })),
  );
}

/** `project` with one more use. Where a role takes a single file, this one replaces the last. */
export function withUse<Some extends Changes>(project: Some, { name, role }: FileUse): Some {
  const item = role === "sites" && isTag(name) ? `./${name}` : name;
  return { ...project, [role]: takesSeveral(role) ? [...new Set([...namesIn(project, role), item])] : item };
}

/**
 * `project` with a use changed to another role, or with no `to` removed. Two files swap their roles where one would
 * otherwise be left with none, or the project with no network.
 */
export function changeUse(project: Project, use: FileUse, to?: string): Project {
  const swaps = to !== undefined && (use.role === "network" || !takesSeveral(to));
  const other = swaps ? listUses(project).findLast(({ role }) => role === to) : undefined;
  let changed = withoutUse(other ? withoutUse(project, other) : project, use);
  if (to !== undefined) changed = withUse(changed, { name: use.name, role: to });
  if (other) changed = withUse(changed, { name: other.name, role: use.role });
  if (changed.network !== undefined) return changeProject(changed as Project, {});
  throw new InputError("bad-option", `${use.name} holds the network. Make another file the network first.`);
}

function withoutUse(project: Changes, { name, role }: FileUse): Changes {
  return {
    ...project,
    [role]: takesSeveral(role) ? namesIn(project, role).filter((other) => other !== name) : undefined,
  };
}

function takesSeveral(role: string): boolean {
  return optionNamed(role)?.kind === "files";
}

function namesIn(project: Changes, role: string): string[] {
  return [Object(project)[role] ?? []].flat();
}
