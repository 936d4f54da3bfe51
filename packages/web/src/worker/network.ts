import { MAX_FILE_BYTES, type NetworkFile, readNetwork } from "@biconnect/formats";
import { pickReadOptions } from "@biconnect/formats/kernel";
import { InputError } from "@biconnect/graph";
import type { NamedBytes, StreetMap } from "@biconnect/maps";
import { Names } from "@biconnect/project";
import { type Input, namesIn } from "../model/input.js";
import type { Question } from "../model/question.js";
import { FaultError, type Job, toFault } from "./protocol.js";

/** A network that has been read: a file of nodes and links, or a map. */
export type Network = Omit<NetworkFile, "format"> & {
  readonly version: string;
  readonly names: Names;
} & ({ readonly format: NetworkFile["format"]; readonly map?: undefined } | { readonly map: StreetMap });

/** Makes the network for a question. Reading depends a little on the question: a map's hubs join its streets. */
type Source = (question: Question) => Promise<Network>;

let last: { inputId: number; source: Promise<Source> } | undefined;

/** The network of a job. It is read again only if the job needs it read differently. */
export async function loadNetwork({ input, question }: Job): Promise<Network> {
  if (last?.inputId !== input.id) last = { inputId: input.id, source: openFiles(input) };
  const source = await last.source.catch((error) => Promise.reject(new FaultError(toFault(error, "files"))));
  return source(question);
}

/** Where the costs came from, and what was assumed in reading. */
export function readingNotes({ costSource, notes }: Network): string[] {
  return costSource === undefined ? notes : [`Costs are ${costSource}.`, ...notes];
}

/** Like the command, this reads a map if a flag asks for one, or if the file can be nothing else. */
async function openFiles(input: Input): Promise<Source> {
  const files = await Promise.all(input.files.map(({ name, content }) => readFile(name, content)));
  const main = files.find(({ name }) => name === namesIn(input, "network")[0]);
  if (!main) throw new InputError("bad-file", "Add a file of streets or links, or mark one of these as the network.");
  const { sites, layer, sitesLayer, snap, joinCrossings, crs, sitesCrs } = input.flags;
  const hasMapFlag = [sites, layer, sitesLayer, snap, joinCrossings, crs, sitesCrs].some((flag) => flag !== undefined);
  if (hasMapFlag || input.files.some(({ role }) => ["sites", "lines", "rates"].includes(role)))
    return openMap(input, main, files);
  try {
    const source = openGraph(input, main, files);
    await source({});
    return source;
  } catch (error) {
    if ((await import("@biconnect/maps")).mapFileRole(main) === "other") throw error;
    return openMap(input, main, files);
  }
}

function openGraph(input: Input, { name, bytes }: NamedBytes, files: NamedBytes[]): Source {
  const { flags } = input;
  const nodes = files.find((file) => file.name === namesIn(input, "nodes")[0]);
  const options = {
    ...flags,
    name,
    nodes: nodes?.bytes,
    nodesName: nodes?.name,
    directed: flags.undirected ? false : flags.directed,
  };
  const attribute = (value: unknown, ...words: string[]): string | undefined =>
    typeof value === "string" && !words.includes(value) ? value : undefined;
  return cached(
    input,
    ({ length, risk, maxSpur }) => ({
      length: attribute(length, "unit"),
      risk,
      maxSpur: attribute(maxSpur, "needed", "any"),
    }),
    async (columns, version) => {
      const file = await readNetwork(bytes, pickReadOptions({ ...options, ...columns }));
      return { ...file, version, names: new Names(file.graph) };
    },
  );
}

async function openMap(input: Input, main: NamedBytes, files: NamedBytes[]): Promise<Source> {
  const { buildMap, placeName, readMapSource, showMetres } = await import("@biconnect/maps");
  const [nodes] = namesIn(input, "nodes");
  if (nodes)
    throw new InputError("conflicting-options", `${nodes} is a table of nodes, but a map takes sites instead.`);
  const [sites = input.flags.sites] = namesIn(input, "sites");
  const lines = namesIn(input, "lines");
  const named = {
    streets: main.name,
    sites,
    rates: namesIn(input, "rates")[0],
    lines: lines.length > 0 ? lines : undefined,
  };
  const source = await readMapSource(files, { ...input.flags, ...named });
  return cached(
    input,
    ({ hubs, hubAt, risk }) => ({
      hubs: hubs?.length ? hubs : undefined,
      hubAt: hubAt?.length ? hubAt : undefined,
      risk,
    }),
    async (hubs, version) => {
      const map = await buildMap(source, hubs).catch((error) =>
        Promise.reject(new FaultError(toFault(error, hubs.hubs || hubs.hubAt ? "question" : "files"))),
      );
      return {
        ...map,
        version,
        map,
        names: new Names(map.graph, { placeName: (node) => placeName(map.graph, node), showMetres }),
      };
    },
  );
}

/** A source that builds again only when the part of the question that `select` picks has changed. */
function cached<Part>(
  input: Input,
  select: (question: Question) => Part,
  build: (part: Part, version: string) => Promise<Network>,
): Source {
  let built: Network | undefined;
  return async (question) => {
    const part = select(question);
    const version = JSON.stringify([input.id, part]);
    if (built?.version !== version) built = await build(part, version);
    return built;
  };
}

async function readFile(name: string, content: Blob): Promise<NamedBytes> {
  const refusal = (reason: string): InputError => new InputError("bad-file", `Cannot read ${name}: ${reason}.`);
  if (content.size > MAX_FILE_BYTES) throw refusal(`it is larger than the limit of ${MAX_FILE_BYTES / 2 ** 20} MiB`);
  try {
    return { name, bytes: new Uint8Array(await content.arrayBuffer()) };
  } catch {
    throw refusal("it is a folder, or it has changed since it was opened");
  }
}
