import { refuseUnknownOptions } from "@biconnect/graph/kernel";
import { readDrawing } from "./existing/read-drawing.js";
import { buildNetwork } from "./network/build-map.js";
import { readSource, type Source } from "./source/read-source.js";
import type { HubOptions, MapOptions, NamedBytes, SourceOptions, StreetMap } from "./types.js";

/** The names of all `HubOptions`. */
export const HUB_OPTIONS: readonly string[] = ["hubs", "hubAt", "maxDrop", "forbidden", "risk"];
/** The names of all `SourceOptions`. */
export const SOURCE_OPTIONS: readonly string[] = [
  ...["streets", "sites", "layer", "sitesLayer", "lines", "rates", "snap", "joinCrossings", "crs", "sitesCrs"],
  ...["cost", "length", "existing", "weight", "requireSites", "encoding", "delimiter", "decimal", "sheet", "idColumn"],
  ...["areas", "built", "asDrawn", "edition"],
];

/** The lines and sites of a map, read and joined. Only `buildMap` can use it. */
export interface MapSource {
  /** What was assumed or changed in reading, as sentences for the user. */
  readonly notes: readonly string[];
}

/** Reads lines and sites, and makes a network of them. */
export async function readMap(files: readonly NamedBytes[], options: MapOptions): Promise<StreetMap> {
  refuseUnknownOptions("readMap", options, [...SOURCE_OPTIONS, ...HUB_OPTIONS]);
  return buildNetwork(await read(files, options), options);
}

/** The first and slower half of `readMap`, which does not depend on the hubs. */
export async function readMapSource(files: readonly NamedBytes[], options: SourceOptions): Promise<MapSource> {
  refuseUnknownOptions("readMapSource", options, SOURCE_OPTIONS);
  return read(files, options);
}

/** The second half of `readMap`. It leaves `source` as it is, so it can be called again with other hubs. */
export async function buildMap(source: MapSource, options: HubOptions = {}): Promise<StreetMap> {
  refuseUnknownOptions("buildMap", options, HUB_OPTIONS);
  return buildNetwork(source as Source, options);
}

function read(files: readonly NamedBytes[], options: SourceOptions): Promise<Source> {
  return options.asDrawn ? readDrawing(files, options) : readSource(files, options);
}
