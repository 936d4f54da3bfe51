// Gives each new file its role in a project, by what it holds.
import { InputError } from "@biconnect/graph";
import type { NamedBytes } from "@biconnect/maps";
import { baseName } from "../schema/files.js";
import { asksForMap } from "../schema/options.js";
import type { Changes, Project } from "../schema/project.js";
import { withUse } from "../schema/roles.js";
import { describesNodesOf, type FileContent, readContents } from "./contents.js";
import { findFile } from "./lists.js";

/** A project, and the files among which it finds its own. */
export interface ProjectFiles {
  readonly project: Project;
  readonly files: readonly NamedBytes[];
}

/** A file whose role someone must choose among `roles`. With none, it waits for a network to be added with it. */
export interface UnclearFile {
  readonly name: string;
  readonly roles: readonly string[];
  /** Whether it holds places alone, so that as a network it would be straight lines between them. */
  readonly isPlaces: boolean;
}

/** How to add files. */
export interface AddOptions {
  /** The roles that were chosen, by the names of the files. */
  readonly roles?: Readonly<Record<string, string>>;
  /** Options that the new files need in order to be read, such as their encoding. */
  readonly reading?: Changes;
  /**
   * Whether the project is only an example or the like. A file of the same name is then no new version of one of its
   * files.
   */
  readonly isStandIn?: boolean;
}

interface ReadFile extends NamedBytes {
  readonly contents: readonly FileContent[];
  /** The role that was chosen for it. */
  readonly role?: string;
}

/** What a file must hold for each role on a map. */
const MAP_ROLES: Record<string, FileContent[]> = {
  sites: ["points", "areas"],
  lines: ["streets", "lines"],
  built: ["lines"],
  areas: ["areas"],
  rates: ["rates"],
};

/** What GIS programs and SQLite leave beside the files that matter. */
const SIDE_FILE = /(-wal|-shm|-journal|\.(qix|qmd|qpj|sb[nx]|shp\.xml))$/i;

/**
 * The project that results when files are added to `current`, or the first file whose role is unclear. A new network
 * starts a new project, and a file with the name of an old one is its new version. Throws an `InputError` for a file
 * that reads as nothing. The project itself is not opened.
 */
export async function addFiles(
  current: ProjectFiles | undefined,
  added: readonly NamedBytes[],
  { roles = {}, reading = {}, isStandIn = false }: AddOptions = {},
): Promise<ProjectFiles | { unclear: UnclearFile }> {
  const { mapFileRole } = await import("@biconnect/maps");
  const held = current?.files ?? [];
  const oldName = (name: string): string | undefined =>
    isStandIn ? undefined : held.find((old) => baseName(old.name) === name)?.name;
  const named = added.map(({ name, bytes }) => ({ name: oldName(name) ?? name, bytes }));
  const files = [...held.filter((old) => named.every(({ name }) => name !== old.name)), ...named];
  const read = async (file: NamedBytes): Promise<ReadFile> => ({
    ...file,
    contents: await readContents(file, files, reading),
    role: roles[file.name],
  });
  const all = await Promise.all(
    named.filter((file) => mapFileRole(file) !== "companion" && !SIDE_FILE.test(file.name)).map(read),
  );
  if (all.length === 0 && !named.some((file) => hasMainFile(file, held))) {
    throw new InputError("bad-file", `${added[0]?.name} belongs with another file. Open them together.`);
  }
  const fresh = all.filter(({ name }) => oldName(baseName(name)) === undefined);
  if (current && fresh.length === 0) return { project: current.project, files };

  const old = current && (await readOldNetwork(current.project, files, read));
  const network = chooseNetwork(fresh, isStandIn || !old);
  const besideOld =
    network && old && !network.role && !holds(network, "streets") ? await rolesBeside(old, network, reading) : [];
  if (network && besideOld.length > 0 && canBeNetwork(network)) return toUnclear(network, ["network", ...besideOld]);

  const isNew = network !== undefined && besideOld.length === 0;
  let project = isNew ? { network: network.name } : current?.project;
  const main = isNew ? network : old;
  for (const file of isNew ? all.filter((other) => other !== network) : fresh) {
    const fitting = file.role ? [file.role] : main ? await rolesBeside(main, file, reading) : [];
    const mayStandAlone = !isNew && !holds(file, "rates") && mapFileRole(file) !== "map";
    if (project && fitting.length === 1) project = withUse(project, { name: file.name, role: fitting[0] });
    else return toUnclear(file, fitting.length === 0 && mayStandAlone ? ["network"] : fitting);
  }
  // A file that can only be a map, and has more than lines, brings its own sites.
  const hasOwnSites = isNew && !project?.sites && holds(network, "points", "areas") && mapFileRole(network) === "map";
  return { project: (hasOwnSites ? { ...project, sites: [network.name] } : project) as Project, files };
}

function toUnclear(file: ReadFile, roles: string[]): { unclear: UnclearFile } {
  return { unclear: { name: file.name, roles, isPlaces: holds(file, "points", "areas") && !canBeNetwork(file) } };
}

function holds({ contents }: ReadFile, ...wanted: FileContent[]): boolean {
  return wanted.some((content) => contents.includes(content));
}

function canBeNetwork(file: ReadFile): boolean {
  return holds(file, "streets", "lines", "links");
}

/**
 * Of several files that could be the network, it is the one from OpenStreetMap, or else the largest. A table whose
 * columns tell nothing is taken for links only if `mayGuess`, which is where no work would be replaced.
 */
function chooseNetwork(files: ReadFile[], mayGuess: boolean): ReadFile | undefined {
  const open = files.filter(({ role }) => role === undefined).sort((a, b) => b.bytes.length - a.bytes.length);
  return (
    files.find(({ role }) => role === "network") ??
    open.find((file) => holds(file, "streets")) ??
    open.find(canBeNetwork) ??
    open.find((file) => mayGuess && holds(file, "table"))
  );
}

/** A project that has an option of maps is known to be one, which saves reading its streets again. */
async function readOldNetwork(
  project: Project,
  files: NamedBytes[],
  read: (file: NamedBytes) => Promise<ReadFile>,
): Promise<ReadFile> {
  const file = findFile(files, project.network);
  const isMap = asksForMap(project);
  return isMap ? { ...file, contents: ["lines"] } : read(file).catch(() => ({ ...file, contents: ["links"] }));
}

/** The roles that `file` could have beside `network`. */
async function rolesBeside(network: ReadFile, file: ReadFile, reading: Changes): Promise<string[]> {
  const isMap = holds(network, "streets", "lines");
  const mayBeNodes = holds(file, "points", "table") && (!isMap || holds(network, "links"));
  if (mayBeNodes && (await describesNodesOf(network, file, reading))) return ["nodes"];
  return isMap ? Object.keys(MAP_ROLES).filter((role) => holds(file, ...MAP_ROLES[role])) : [];
}

/** Whether a companion, such as a `.prj`, has its main file among `files`. */
function hasMainFile({ name }: NamedBytes, files: readonly NamedBytes[]): boolean {
  const stem = (path: string): string => baseName(path).replace(/\..*/, "").toLowerCase();
  return files.some((file) => stem(file.name) === stem(name));
}
