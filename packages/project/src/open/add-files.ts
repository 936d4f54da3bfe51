// Gives each new file its role in a project, by what it holds.
import { InputError } from "@biconnect/graph";
import type { NamedBytes } from "@biconnect/maps";
import { baseName } from "../schema/files.js";
import { OPTIONS } from "../schema/options.js";
import type { Changes, Project } from "../schema/project.js";
import { ROLE_LABELS, withUse } from "../schema/roles.js";
import { describesNodesOf, type FileContent, readContents } from "./contents.js";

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
  /** Whether the project is only a stand-in, such as an example, so that no file is a new version of its own. */
  readonly isStandIn?: boolean;
}

interface ReadFile extends NamedBytes {
  readonly contents: readonly FileContent[];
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
  const oldName = ({ name }: NamedBytes): string | undefined => held.find((old) => baseName(old.name) === name)?.name;
  const isVersion = (file: NamedBytes): boolean => !isStandIn && oldName(file) !== undefined;
  const files = [
    ...held.filter((old) => !added.some((file) => (isVersion(file) ? oldName(file) : file.name) === old.name)),
    ...added.map((file) => (isVersion(file) ? { ...file, name: oldName(file) as string } : file)),
  ];
  const read = async (file: NamedBytes): Promise<ReadFile> => ({
    ...file,
    contents: await readContents(file, files, reading),
  });
  const mainFiles = added.filter((file) => mapFileRole(file) !== "companion" && !SIDE_FILE.test(file.name));
  const fresh = await Promise.all(mainFiles.filter((file) => !isVersion(file)).map(read));
  if (fresh.length === 0 && current && mainFiles.length + added.filter((file) => hasMainFile(file, held)).length > 0) {
    return { project: current.project, files };
  }
  if (fresh.length === 0)
    throw new InputError("bad-file", `${added[0]?.name} belongs with another file. Open them together.`);

  const unclear = (file: ReadFile, choices: string[]): { unclear: UnclearFile } => ({
    unclear: { name: file.name, roles: choices, isPlaces: holds(file, "points", "areas") && !canBeNetwork(file) },
  });
  const old = current && files.find(({ name }) => name === current.project.network);
  const oldNetwork = old && (await readOldNetwork(old, current.project, read));
  let network =
    fresh.find(({ name }) => roles[name] === "network") ?? chooseNetwork(fresh.filter(({ name }) => !roles[name]));
  if (network && oldNetwork && !roles[network.name] && !holds(network, "streets")) {
    const others = await rolesBeside(oldNetwork, network, reading);
    if (others.length > 0) return unclear(network, ["network", ...others]);
  }
  // A table with no telling columns is the network only where there is nothing else that it could be, and nothing to lose.
  if (!network && (!oldNetwork || isStandIn)) {
    const [table] = fresh.filter((file) => !roles[file.name] && holds(file, "table")).sort(bySize);
    if (table && (!oldNetwork || (await rolesBeside(oldNetwork, table, reading)).length === 0)) network = table;
  }

  let project = network ? { network: network.name } : current?.project;
  const main = network ?? oldNetwork;
  // With a new network, the new versions of the old project's files need their roles again.
  const versions = network
    ? await Promise.all(mainFiles.filter(isVersion).map((file) => read({ ...file, name: oldName(file) as string })))
    : [];
  for (const file of [...fresh, ...versions].filter((other) => other !== network)) {
    const fitting = roles[file.name] ? [roles[file.name]] : main ? await rolesBeside(main, file, reading) : [];
    if (!project || fitting.length !== 1) {
      return unclear(file, fitting.length > 0 || network || holds(file, "rates") ? fitting : ["network"]);
    }
    project = withUse(project, { name: file.name, role: fitting[0] });
  }
  // A file that only a map can be, with both lines and points, brings its own sites.
  if (network && !project?.sites && holds(network, "points") && mapFileRole(network) === "map") {
    project = withUse(project as Project, { name: network.name, role: "sites" });
  }
  return { project: project as Project, files };
}

function holds({ contents }: ReadFile, ...wanted: FileContent[]): boolean {
  return wanted.some((content) => contents.includes(content));
}

function canBeNetwork(file: ReadFile): boolean {
  return holds(file, "streets", "lines", "links");
}

function bySize(a: NamedBytes, b: NamedBytes): number {
  return b.bytes.length - a.bytes.length;
}

/** Of several files that could be the network, it is the one from OpenStreetMap, or else the largest. */
function chooseNetwork(files: ReadFile[]): ReadFile | undefined {
  const candidates = files.filter(canBeNetwork).sort(bySize);
  return candidates.find((file) => holds(file, "streets")) ?? candidates[0];
}

/** A project that has an option of maps is known to be one, which saves reading its streets again. */
function readOldNetwork(
  file: NamedBytes,
  project: Project,
  read: (file: NamedBytes) => Promise<ReadFile>,
): Promise<ReadFile> {
  const isMap = OPTIONS.some(({ name, only }) => only === "map" && project[name] !== undefined);
  const assume = (content: FileContent): ReadFile => ({ ...file, contents: [content] });
  return isMap ? Promise.resolve(assume("lines")) : read(file).catch(() => assume("links"));
}

/** The roles that `file` could have beside `network`. */
async function rolesBeside(network: ReadFile, file: ReadFile, reading: Changes): Promise<string[]> {
  const isMap = holds(network, "streets", "lines");
  const mayBeNodes = holds(file, "points", "table") && (!isMap || holds(network, "links"));
  if (mayBeNodes && (await describesNodesOf(network, file, reading))) return ["nodes"];
  return isMap ? Object.keys(MAP_ROLES).filter((role) => role in ROLE_LABELS && holds(file, ...MAP_ROLES[role])) : [];
}

/** Whether a companion, such as a `.prj`, has its main file among `files`. */
function hasMainFile({ name }: NamedBytes, files: readonly NamedBytes[]): boolean {
  const stem = (path: string): string => baseName(path).replace(/\..*/, "").toLowerCase();
  return files.some((file) => stem(file.name) === stem(name));
}
