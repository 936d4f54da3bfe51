import { type Answer, type Frontier, InputError } from "@biconnect/graph";
import { checkChoice } from "./options.js";
import type { NetworkFile } from "./types.js";
import { choose } from "./writers/chosen.js";
import { writeEdgesCsv, writeFrontierCsv } from "./writers/csv.js";
import { writeGeojson } from "./writers/geojson.js";
import { writeGml } from "./writers/gml.js";
import { writeGraphml } from "./writers/graphml.js";

/** The formats that `writeAnswer` writes. Each is also its file's ending. */
export const ANSWER_FORMATS = ["json", "csv", "graphml", "gml", "geojson"] as const;

/** The name of a format that `writeAnswer` writes. */
export type AnswerFormat = (typeof ANSWER_FORMATS)[number];

/** Refuses a format in which no answer on `network` can be written, so that no solve is spent in vain. */
export function checkAnswerFormat(network: NetworkFile, format: AnswerFormat): void {
  checkChoice("The format of an answer", format, ANSWER_FORMATS);
  if (format === "geojson" && network.coordinates === undefined) {
    throw new InputError("bad-option", "GeoJSON needs coordinates, and the network has none. Give them with `nodes`.");
  }
}

/** An answer as the text of a file. Every format but JSON holds the chosen network, with its attributes as read. */
export function writeAnswer(network: NetworkFile, answer: Answer, format: AnswerFormat): string {
  checkAnswerFormat(network, format);
  if (format === "json") return writeJson(answer);
  const write = { csv: writeEdgesCsv, graphml: writeGraphml, gml: writeGml, geojson: writeGeojson }[format];
  return write(choose(network, answer), network);
}

/** Cost against k as the text of a file: whole in JSON, or a row for each k in CSV. */
export function writeFrontier(frontier: Frontier, format: "json" | "csv"): string {
  checkChoice("The format of a frontier", format, ["json", "csv"]);
  return format === "json" ? writeJson(frontier) : writeFrontierCsv(frontier);
}

function writeJson(value: Answer | Frontier): string {
  return `${JSON.stringify(value, undefined, 2)}\n`;
}
