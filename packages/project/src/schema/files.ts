import { OPTIONS, optionsIn } from "./options.js";
import type { Changes, Project } from "./project.js";

/** Whether an item of `sites` is a tag, such as `amenity=school`. */
export function isTag(item: string): boolean {
  return /^[^./\\][^/\\]*=/.test(item) && !/^\w:\\/.test(item);
}

/** A file's name in a form that cannot be taken for a tag. */
export function asFileName(name: string): string {
  return isTag(name) ? `./${name}` : name;
}

/** A file's name without its folder. */
export function baseName(name: string): string {
  return name.replace(/^.*[/\\]/, "");
}

/** `project` with another name for each of its files. */
export function renameFiles(project: Project, rename: (name: string) => string): Project {
  const renameFile = (name: string): string => asFileName(rename(name));
  const network = renameFile(project.network);
  const renamed = optionsIn("files").flatMap(({ name }) => {
    const value = project[name] as string | string[] | undefined;
    const renameItem = (item: string): string => (name === "sites" && isTag(item) ? item : renameFile(item));
    return value === undefined ? [] : [[name, Array.isArray(value) ? value.map(renameItem) : renameItem(value)]];
  });
  return { ...project, network, ...Object.fromEntries(renamed) };
}

/** The names of a project's files, the network first. A Shapefile also has companions, which are not named. */
export function filesOf(project: Project): string[] {
  const names = new Set<string>();
  renameFiles(project, (name) => {
    names.add(name);
    return name;
  });
  return [...names];
}

/** The names of the files that a project's lists give as `@FILE`. Each may turn out to be the id of a node instead. */
export function listFilesOf(project: Changes): string[] {
  const lists = OPTIONS.filter(({ kind }) => kind === "nodes" || kind === "edges");
  const items = lists.flatMap(({ name }) => (project[name] as string[] | undefined) ?? []);
  return items.filter((item) => item.startsWith("@")).map((item) => item.slice(1));
}
