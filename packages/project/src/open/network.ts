// Reads a project's files, as a graph or as a map.

import { type NetworkFile, type ReadOptions, readNetwork, type WantedLinks } from "@biconnect/formats";
import { pickReadOptions } from "@biconnect/formats/kernel";
import { type Edition, InputError, type ProblemOptions } from "@biconnect/graph";
import type { HubOptions, MapSource, NamedBytes, SourceOptions, StreetMap } from "@biconnect/maps";
import { withPlansAsLines } from "../existing/plans-as-lines.js";
import { baseName, filesOf } from "../schema/files.js";
import { pick } from "../schema/members.js";
import { asksForMap, OPTIONS, optionNamed } from "../schema/options.js";
import type { Changes, Project } from "../schema/project.js";
import { toMetres } from "../schema/values.js";
import { Names } from "../wording/names.js";
import { findSites } from "../wording/sites.js";
import { findFile, listStreetNames, readLists } from "./lists.js";

/** A network that has been read: a file of nodes and links, or a map. */
export type LoadedNetwork = Omit<NetworkFile, "format"> & { readonly names: Names } & (
    | { readonly format: NetworkFile["format"]; readonly map?: undefined }
    | { readonly format: string; readonly map: StreetMap }
  );

/** How to read a project's files. */
export interface LoadOptions {
  /** A graph then needs no costs, and a map no sites. */
  readonly lenient?: boolean;
  /** The network is one that exists, to be audited. It needs no costs, and every line of a map counts. */
  readonly asDrawn?: boolean;
  /** The edition of the rules by which a stored answer was made. */
  readonly edition?: Edition;
  /**
   * The project that a stored answer was made with. Its rules decide where sites join, even if the answer is judged by
   * others.
   */
  readonly madeWith?: Changes;
}

/** A cache of the steps of reading: each one's last result, with the inputs that it was made from. */
export type ReadingSteps = Map<string, { readonly inputs: readonly unknown[]; readonly result: unknown }>;

/** Reads a map if an option asks for one, or if the file can be nothing else. `steps` are used again, and updated. */
export async function loadNetwork(
  project: Project,
  files: readonly NamedBytes[],
  options: LoadOptions,
  steps: ReadingSteps,
): Promise<LoadedNetwork> {
  for (const name of filesOf(project)) findFile(files, name);
  if (asksForMap(project)) return loadMap(project, files, options, steps);
  try {
    const network = await loadGraph(project, files, options, steps);
    return options.asDrawn && isDrawing(network) ? await loadMap(project, files, options, steps) : network;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const { mapFileRole } = await import("@biconnect/maps");
    if (mapFileRole(findFile(files, project.network)) === "other") throw error;
    return loadMap(project, files, options, steps);
  }
}

/** Whether a file that reads as nodes and links is rather a plan on a map, or lines with sites beside them. */
function isDrawing({ graph, format, listsNoLinks, coordinates }: LoadedNetwork): boolean {
  if (coordinates !== "geographic" && format !== "csv") return false;
  if (graph.someEdge((_, { role, metres, rate }) => [role, metres, rate].every((value) => value !== undefined)))
    return true;
  return format === "geojson" && !listsNoLinks && graph.someNode((node) => graph.degree(node) === 0);
}

function loadGraph(
  project: Project,
  files: readonly NamedBytes[],
  { lenient, asDrawn }: LoadOptions,
  steps: ReadingSteps,
): Promise<LoadedNetwork> {
  const { network: name, nodes: nodesName } = project;
  const { bytes } = findFile(files, name);
  const nodes = nodesName === undefined ? undefined : findFile(files, nodesName).bytes;
  // The reader is told which attributes the rules name. Another limit is no reason to read again.
  const namesNoAttribute = ([option, value]: [string, unknown]): boolean =>
    optionNamed(option)?.kind === "node-length" && !Number.isNaN(toMetres(String(value)));
  const given = Object.fromEntries(Object.entries(project).filter((entry) => !namesNoAttribute(entry)));
  const options: ReadOptions = pickReadOptions({
    ...given,
    name,
    nodes: undefined,
    nodesName,
    requireCosts: !lenient && !asDrawn,
  });
  return step(steps, "graph", [JSON.stringify(options), bytes, nodes], async () => {
    const file = await readNetwork(bytes, { ...options, nodes });
    return { ...withShortNames(file, files), names: new Names(file.graph) };
  });
}

async function loadMap(
  project: Project,
  files: readonly NamedBytes[],
  { lenient, edition, asDrawn, madeWith }: LoadOptions,
  steps: ReadingSteps,
): Promise<LoadedNetwork> {
  const stray = OPTIONS.find(({ name, only }) => only === "graph" && project[name] !== undefined);
  if (stray) {
    const message = `\`${stray.name}\` is for a file of nodes and links, and this is read as a map.`;
    throw new InputError("conflicting-options", message);
  }
  const { buildMap, HUB_OPTIONS, placeName, readMapSource, SOURCE_OPTIONS } = await import("@biconnect/maps");
  const hubs = await readLists([project.root || [], project.hubs ?? []].flat(), files, project.encoding);
  const { maxDrop, forbidden } = madeWith ?? project;
  const given = {
    ...project,
    maxDrop,
    streets: project.network,
    sites: project.sites ?? (project.sitesLayer === undefined ? undefined : project.network),
    hubs,
    forbidden: await listStreetNames(forbidden ?? [], files, project.encoding),
    requireSites: !lenient,
    edition,
    asDrawn,
  };
  const [reading, joining] = [pick(given, SOURCE_OPTIONS) as SourceOptions, pick(given, HUB_OPTIONS) as HubOptions];
  const contents = files.flatMap(({ name, bytes }) => [name, bytes]);
  const source = await step<MapSource>(steps, "source", [JSON.stringify(reading), ...contents], async () =>
    readMapSource(await withPlansAsLines(files, project.built), reading),
  );
  return step(steps, "map", [source, JSON.stringify(joining)], async () => {
    const map = withShortNames(await buildMap(source, joining), files);
    const isMetric = (project.length ?? map.defaults.length) === map.defaults.length;
    return {
      ...map,
      map,
      names: new Names(map.graph, { placeName: (node) => placeName(map.graph, node), isMetric }),
    };
  });
}

/** The graph of a question. A file of many sites alone has links only among neighbours, so others are added as needed. */
export async function addWantedLinks(
  { graph, graphFor }: LoadedNetwork,
  question: ProblemOptions,
  pairs: WantedLinks["pairs"],
  steps: ReadingSteps,
): Promise<LoadedNetwork["graph"]> {
  if (!graphFor) return graph;
  const { root, hubs = [], required = [] } = question;
  const wanted = {
    sites: [...findSites(graph, question).keys, ...required],
    hubs: root === undefined ? [...hubs] : [root, ...hubs],
    pairs: pairs?.filter((ends) => ends.length === 2 && ends.every((end) => graph.hasNode(end))),
  };
  return step(steps, "links", [graph, JSON.stringify(wanted)], () => graphFor(wanted));
}

async function step<Result>(
  steps: ReadingSteps,
  name: string,
  inputs: unknown[],
  make: () => Promise<Result>,
): Promise<Result> {
  const last = steps.get(name);
  if (last?.inputs.length === inputs.length && inputs.every((input, index) => input === last.inputs[index])) {
    return last.result as Result;
  }
  const result = await make();
  steps.set(name, { inputs, result });
  return result;
}

/** Notes go into outputs that are passed on, so a file that is named by an absolute path loses its folder in them. */
function withShortNames<Read extends Pick<NetworkFile, "notes" | "costSource">>(
  read: Read,
  files: readonly NamedBytes[],
): Read {
  const absolute = files.map(({ name }) => name).filter((name) => /^([/\\]|\w:)/.test(name));
  const shorten = (text: string): string =>
    absolute.reduce((rest, name) => rest.replaceAll(name, () => baseName(name)), text);
  return Object.assign(read, {
    notes: read.notes.map(shorten),
    costSource: read.costSource && shorten(read.costSource),
  });
}
