import { basename } from "node:path";
import { type NetworkFile, readNetwork } from "@biconnect/formats";
import { pickReadOptions } from "@biconnect/formats/kernel";
import { Names } from "@biconnect/formats/text";
import { InputError } from "@biconnect/graph";
import { inputName } from "./files/inputs.js";
import type { Flags } from "./flags.js";
import type { LoadedMap } from "./map/load.js";
import { mapOptions } from "./map-flags.js";
import type { Session } from "./session.js";

/** The network that a command is about: a file of nodes and links, or a map. */
export type Network = Omit<NetworkFile, "format"> & {
  readonly names: Names;
  /** The heading of pictures. */
  readonly title: string | undefined;
} & ({ readonly format: NetworkFile["format"]; readonly map?: undefined } | { readonly map: LoadedMap });

/** Reads the network at `path`, and gives notice of what was assumed. */
export async function loadNetwork(
  session: Session,
  path: string,
  flags: Flags = session.flags,
  requireCosts = true,
): Promise<Network> {
  // The command that needs no costs needs no sites either.
  const asMap = async (bytes?: Uint8Array): Promise<Network> =>
    (await import("./map/load.js")).loadMap(session, path, flags, { requireSites: requireCosts, bytes });
  if (mapOptions().some((option) => option.attributeName() in flags)) return asMap();
  const bytes = await session.inputs.read(path);
  try {
    return await loadGraph(session, path, bytes, flags, requireCosts);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    if ((await import("@biconnect/maps")).mapFileRole({ name: path, bytes }) === "other") throw error;
    return asMap(bytes);
  }
}

async function loadGraph(
  session: Session,
  path: string,
  bytes: Uint8Array,
  flags: Flags,
  requireCosts: boolean,
): Promise<Network> {
  const options = pickReadOptions({
    ...flags,
    name: inputName(path),
    nodes: flags.nodes === undefined ? undefined : await session.inputs.read(flags.nodes),
    nodesName: flags.nodes && inputName(flags.nodes),
    directed: flags.undirected ? false : flags.directed,
    requireCosts,
  });
  const file = await readNetwork(bytes, options);
  session.note(file.notes);
  return { ...file, names: new Names(file.graph), title: flags.title ?? (path === "-" ? undefined : basename(path)) };
}

/** What a JSON result says about the file: where its costs came from, and what was assumed in reading it. */
export function readingNotes({ costSource, notes }: Network): string[] {
  return costSource === undefined ? notes : [`Costs are ${costSource}.`, ...notes];
}
