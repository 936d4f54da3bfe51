// Tells what a file holds by reading it, with the readers that a project would use.

import { readNetwork } from "@biconnect/formats";
import { findEnds, pickReadOptions, type Records, readTables } from "@biconnect/formats/kernel";
import { InputError } from "@biconnect/graph";
import type { FeatureKind, NamedBytes } from "@biconnect/maps";
import { pick } from "../schema/members.js";
import type { Changes } from "../schema/project.js";

/** What a file can hold. A `table` has no columns that say what it is, though it may read as links or as nodes. */
export type FileContent = FeatureKind | "rates" | "links" | "table";

/** What `file` holds. Throws the reader's `InputError` if it reads as nothing. `files` hold its companions. */
export async function readContents(
  file: NamedBytes,
  files: readonly NamedBytes[],
  reading: Changes,
): Promise<FileContent[]> {
  const { isRatesTable, mapFileRole, surveyMapFile } = await import("@biconnect/maps");
  const options = pick(reading, ["encoding", "delimiter", "decimal", "sheet"]);
  const survey = surveyMapFile(files, file.name, options);
  if (mapFileRole(file) === "map") return survey;
  const features = (await unlessRefused(survey)) ?? [];
  const tables = await readTablesOf(file, reading);
  if (tables.some(({ names }) => isRatesTable(names))) return ["rates"];
  const hasEnds = tables.some(({ names }) => findEnds(names));
  if (features.length > 0 && !hasEnds) return features;
  const network = readLinks(file, reading);
  if (features.length > 0) return (await unlessRefused(network)) ? [...features, "links"] : features;
  // The reader makes links of nearly any table, and refuses a table of nodes, so its verdict on these says little.
  const isTable = !hasEnds && tables.some(({ names, records }) => names.length > 1 && records.length > 0);
  const format = (isTable ? await unlessRefused(network) : await network)?.format;
  return [isTable && [undefined, "csv", "xlsx"].includes(format) ? "table" : "links"];
}

/** Whether `table` reads as a table of nodes, of which `network` has some. */
export async function describesNodesOf(network: NamedBytes, table: NamedBytes, reading: Changes): Promise<boolean> {
  const alone = await unlessRefused(readLinks(network, reading));
  const joined = await unlessRefused(readLinks(network, reading, table));
  const rowCount = (await readTablesOf(table, reading))[0]?.records.length ?? 0;
  return alone !== undefined && joined !== undefined && joined.graph.order < alone.graph.order + rowCount;
}

function readLinks({ name, bytes }: NamedBytes, reading: Changes, nodes?: NamedBytes): ReturnType<typeof readNetwork> {
  return readNetwork(bytes, pickReadOptions({ ...reading, name, nodes: nodes?.bytes, requireCosts: false }));
}

async function readTablesOf({ bytes }: NamedBytes, reading: Changes): Promise<Records[]> {
  return (await unlessRefused(readTables(bytes, pick(reading, ["encoding", "delimiter", "decimal", "sheet"])))) ?? [];
}

function unlessRefused<Result>(reading: Promise<Result>): Promise<Result | undefined> {
  return reading.catch((error) => (error instanceof InputError ? undefined : Promise.reject(error)));
}
