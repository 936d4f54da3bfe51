import { resolveNode } from "@biconnect/formats";
import { type Edition, InputError, type ProblemOptions } from "@biconnect/graph";
import { quote } from "@biconnect/graph/kernel";
import type { NamedBytes } from "@biconnect/maps";
import { changeProject } from "../schema/check.js";
import { pick } from "../schema/members.js";
import { optionsIn, type ProjectOption } from "../schema/options.js";
import type { Changes, Project } from "../schema/project.js";
import { toMetres } from "../schema/values.js";
import { findLinks, findNodes } from "./lists.js";
import type { LoadedNetwork } from "./network.js";

/** A question in the library's terms: nodes and links are keys, and lengths are numbers. */
export interface Question extends ProblemOptions {
  readonly hubs?: readonly string[];
  readonly terminals?: readonly string[];
  readonly required?: readonly string[];
  readonly forbidden?: readonly string[];
}

/** A project with the nodes that it names as ids, and its lengths as numbers. */
export async function findNamedNodes(
  project: Project,
  network: LoadedNetwork,
  files: readonly NamedBytes[],
): Promise<Project> {
  const { graph, map } = network;
  const source = { graph, isMap: map !== undefined, files, encoding: project.encoding };
  // A map has found its hubs already, since they join the streets before there is a graph.
  const exact: Record<string, unknown> = map ? { root: undefined, hubs: map.options.hubs } : {};
  for (const option of optionsIn("sites", "rules")) {
    const { name, kind } = option;
    const value = project[name];
    if (value === undefined || value === false || name in exact) continue;
    if (kind === "node") exact[name] = resolveNode(graph, value as string, roleOf(option));
    if (kind === "nodes") exact[name] = await findNodes(value as string[], source, roleOf(option));
    if (kind === "length" || kind === "node-length")
      exact[name] = readLength(value as number | string, project, network);
  }
  return changeProject(project, exact as Changes);
}

/** A project's lists of links: as single names, which outlast a change of the map, and as keys. */
export async function findNamedLinks(
  project: Project,
  { graph, map }: LoadedNetwork,
  files: readonly NamedBytes[],
): Promise<Record<"names" | "keys", Record<string, string[]>>> {
  const source = { graph, isMap: map !== undefined, files, encoding: project.encoding };
  const [names, keys]: Record<string, string[]>[] = [{}, {}];
  for (const { name, kind } of optionsIn("rules")) {
    if (kind !== "edges" || project[name] === undefined) continue;
    const found = await findLinks(project[name] as string[], source, name);
    names[name] = [...found.keys()];
    keys[name] = [...new Set([...found.values()].flat())];
  }
  return { names, keys };
}

function roleOf({ name }: ProjectOption): string {
  return `The ${name.endsWith("ed") ? `${name} node` : name.replace(/s$/, "")}`;
}

/** The question that a project asks, with the defaults of its network where it is silent. */
export function withDefaults(project: Project, { defaults, map }: LoadedNetwork, edition?: Edition): Question {
  const { root: ownRoot, budget: ownBudget, ...ownRules } = defaults;
  const { k, budget, prizes, root, hubs, terminals, connectivity, existing } = project;
  const rules = optionsIn("rules");
  const onMap = rules.map(({ name, onMap, onMapUnderEdge = onMap }) => [
    name,
    connectivity === "edge" ? onMapUnderEdge : onMap,
  ]);
  return {
    ...ownRules,
    ...(map && edition !== 1 && pick(Object.fromEntries(onMap), rules)),
    ...(pick(project, rules) as Question),
    ...(map && { hubs: defaults.hubs }),
    root: (root ?? hubs) === undefined ? ownRoot : root || undefined,
    terminals,
    connectivity,
    prizes,
    edition,
    existing: existing ?? map?.defaults.existing,
    k: k === "all" ? undefined : k,
    budget: (k ?? budget ?? prizes) === undefined ? ownBudget : budget,
  };
}

/** A length as a number, in metres if it has a unit. Text that is no length stays as it is. */
export function readLength(value: number | string, { length }: Project, { defaults }: LoadedNetwork): number | string {
  if (typeof value === "number" || Number.isNaN(toMetres(value))) return value;
  if (defaults.length !== undefined && (length ?? defaults.length) === defaults.length) return toMetres(value);
  const advice = "Give a bare number, in the unit of the lengths.";
  throw new InputError(
    "bad-option",
    `${quote(value)} has a unit, but only a map's lengths are known to be metres. ${advice}`,
  );
}
