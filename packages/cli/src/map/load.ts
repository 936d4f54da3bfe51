import { basename } from "node:path";
import { decodeText } from "@biconnect/formats/kernel";
import { Names } from "@biconnect/formats/text";
import { type Answer, InputError, type Path } from "@biconnect/graph";
import { PLAN_FORMATS, type PlanFormat, placeName, readMap, type StreetMap, writePlan } from "@biconnect/maps";
import { flagFor } from "../errors.js";
import { inputName } from "../files/inputs.js";
import type { Flags } from "../flags.js";
import type { Network } from "../network.js";
import type { Session } from "../session.js";
import { isPath, readFiles } from "./files.js";
import { describePlan, measure, streetsAlong } from "./plan-text.js";

/** A map, and what commands do differently on one. They reach that code through this, so other runs never load it. */
export interface LoadedMap extends StreetMap {
  readonly formats: readonly PlanFormat[];
  write(answer: Answer, format: PlanFormat): Promise<Uint8Array | string>;
  /** The lines that say what an answer builds and whom it serves. */
  describePlan(answer: Answer, all?: boolean): string[];
  /** The streets along a path, each with its metres. */
  streetsAlong(path: Pick<Path, "edges">): string[];
  /** The length of a path, and its cost unless that is the same. */
  measure(path: Pick<Path, "edges" | "cost">): string;
}

/** The flags that tell how to read a network's file, and mean nothing on a map. */
const NETWORK_FLAGS = [
  "nodes",
  "sourceColumn",
  "targetColumn",
  "coordinates",
  "directed",
  "undirected",
  "placeMissing",
];

/** Reads the file at `path` as a map. `bytes` is its content, if that has been read. */
export async function loadMap(
  session: Session,
  path: string,
  flags: Flags,
  { requireSites, bytes }: { requireSites: boolean; bytes?: Uint8Array },
): Promise<Network> {
  const stray = NETWORK_FLAGS.find((name) => Object(flags)[name] !== undefined);
  if (stray) {
    const message = `${flagFor(stray)} is for a file of nodes and links, and this is read as a map.`;
    throw new InputError("conflicting-options", message);
  }
  const { sites, lines, rates, layer, sitesLayer, hubAt, snap, joinCrossings, crs, sitesCrs } = flags;
  const { cost, length, weight, existing, encoding, delimiter, decimal, sheet, idColumn } = flags;
  const paths = [path, sites !== undefined && isPath(sites) ? sites : [], lines ?? [], rates ?? []].flat();
  const files = path === "-" && bytes ? [{ name: inputName(path), bytes }] : [];
  files.push(...(await readFiles(session, paths.slice(files.length))));
  const map = await readMap(files, {
    ...{ streets: inputName(path), sites: sites && inputName(sites), lines: lines?.map(inputName) },
    ...{ rates: rates && inputName(rates), layer, sitesLayer, snap, joinCrossings, crs, sitesCrs, requireSites },
    ...{ hubs: await readHubs(session, flags), hubAt, risk: flags.risk },
    ...{ cost, length, weight, existing, encoding, delimiter, decimal, sheet, idColumn },
  });
  session.note(map.notes);
  const names = new Names(map.graph, (node) => placeName(map.graph, node));
  const loaded: LoadedMap = {
    ...map,
    formats: PLAN_FORMATS,
    write: (answer, format) => writePlan(map, answer, format),
    describePlan: (answer, all) => describePlan(map, answer, names, all),
    streetsAlong: ({ edges }) => streetsAlong(map, edges),
    measure: (path) => measure(map, path, names),
  };
  const title = flags.title ?? (path === "-" ? undefined : basename(path));
  return { ...map, map: loaded, names, title };
}

async function readHubs({ inputs }: Session, { hub = [], root, encoding }: Flags): Promise<string[]> {
  const lists = [...(typeof root === "string" ? [root] : []), ...hub];
  return Promise.all(
    lists.map(async (list) => (list.startsWith("@") ? decodeText(await inputs.read(list.slice(1)), encoding) : list)),
  );
}
