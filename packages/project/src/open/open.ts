import { refuseUnknownOptions } from "@biconnect/graph/kernel";
import type { NamedBytes } from "@biconnect/maps";
import { checkProject } from "../schema/check.js";
import { baseName } from "../schema/files.js";
import type { Project } from "../schema/project.js";
import { addWantedLinks, type LoadedNetwork, type LoadOptions, loadNetwork, type ReadingSteps } from "./network.js";
import { findNamedLinks, findNamedNodes, type Question, withDefaults } from "./question.js";

/** A project whose files have been read. */
export type OpenProject = LoadedNetwork & {
  /** The project with what it names made exact: nodes are ids, lengths are numbers, and no list is in a file. */
  readonly project: Project;
  readonly files: readonly NamedBytes[];
  /** What the project asks, with the defaults of its files. The library takes it as it is. */
  readonly question: Question;
  /** The heading of pictures. */
  readonly title: string | undefined;
};

/** How to open a project. */
export interface OpenOptions extends LoadOptions {
  /** An earlier result. What it read from the same bytes with the same options is not read again. */
  readonly previous?: OpenProject;
  /** The ends of links that the graph must have if its file allows a link between any two nodes. */
  readonly pairs?: readonly (readonly string[])[];
}

const stepsOf = new WeakMap<object, ReadingSteps>();

/** Reads a project's files, which are found among `files` by name. Throws an `InputError` if they or it are at fault. */
export async function openProject(
  project: Project,
  files: readonly NamedBytes[],
  options: OpenOptions = {},
): Promise<OpenProject> {
  refuseUnknownOptions("openProject", options, ["previous", "lenient", "asDrawn", "edition", "madeWith", "pairs"]);
  const checked = checkProject(project);
  const steps: ReadingSteps = new Map(options.previous && stepsOf.get(options.previous.names));
  const network = await loadNetwork(checked, files, options, steps);
  stepsOf.set(network.names, steps);
  const exact = await findNamedNodes(checked, network, files);
  const asked = withDefaults(exact, network, options.edition);
  const graph = await addWantedLinks(network, asked, options.pairs, steps);
  const links = await findNamedLinks(exact, { ...network, graph }, files);
  return {
    ...network,
    graph,
    files,
    project: { ...exact, ...links.names },
    question: { ...asked, ...links.keys },
    title: baseName(checked.network),
  };
}
