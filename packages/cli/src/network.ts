import { basename } from "node:path";
import { type NetworkFile, readNetwork } from "@biconnect/formats";
import { Names } from "@biconnect/formats/text";
import { inputName } from "./files/inputs.js";
import type { Flags } from "./flags.js";
import type { Session } from "./session.js";

/** The network that a command is about. */
export interface Network extends NetworkFile {
  readonly names: Names;
  /** The heading of pictures. */
  readonly title: string | undefined;
}

/** Reads the network at `path`, and gives notice of what was assumed. */
export async function loadNetwork(
  session: Session,
  path: string,
  flags: Flags = session.flags,
  requireCosts = true,
): Promise<Network> {
  const file = await readNetwork(await session.inputs.read(path), {
    ...flags,
    name: inputName(path),
    nodes: flags.nodes === undefined ? undefined : await session.inputs.read(flags.nodes),
    nodesName: flags.nodes && inputName(flags.nodes),
    directed: flags.undirected ? false : flags.directed,
    requireCosts,
  });
  session.note(file.notes);
  return { ...file, names: new Names(file.graph), title: flags.title ?? (path === "-" ? undefined : basename(path)) };
}

/** What a JSON result says about the file: where its costs came from, and what was assumed in reading it. */
export function readingNotes({ costSource, notes }: Network): string[] {
  return costSource === undefined ? notes : [`Costs are ${costSource}.`, ...notes];
}
