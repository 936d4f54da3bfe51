import type { Frontier } from "@biconnect/graph";
import type { Attributes } from "graphology-types";
import { attributeNames, get } from "../attributes.js";
import { guardText } from "../tables/rows.js";
import { asText, type Chosen, leadWith, withTextShape } from "./chosen.js";

/** What a row says of each of its ends. All but the label come with design rules. */
const END_COLUMNS = ["label", "protected", "ring_length", "spur_length"];

/** A row for each edge of an answer. */
export function writeEdgesCsv({ nodes, edges, hasRules }: Chosen): string {
  const attributesOf = new Map(nodes.map(({ id, attributes }) => [id, attributes]));
  const endColumns = hasRules ? END_COLUMNS : ["label"];
  const records = edges.map((edge) => {
    const { key, source, target } = edge;
    const own: Attributes = { key, source, target };
    for (const name of endColumns) {
      own[`source_${name}`] = attributesOf.get(source)?.[name];
      own[`target_${name}`] = attributesOf.get(target)?.[name];
    }
    return leadWith(own, withTextShape(edge));
  });
  const present = attributeNames(records);
  const ofEnds = endColumns
    .flatMap((name) => [`source_${name}`, `target_${name}`])
    .filter((name) => present.includes(name));
  return writeCsv([...new Set(["key", "source", "target", "cost", ...ofEnds, ...present])], records);
}

/** A row for each k, or for each ring limit. */
export function writeFrontierCsv({ points, sweep }: Frontier): string {
  const records = points.map((point) => ({
    ...point,
    max_ring: point.rules?.maxRing,
    nodes: point.nodes.length,
    edges: point.edges.length,
  }));
  return writeCsv(
    [...(sweep ? ["max_ring"] : []), "k", "cost", "weight", "bound", "gap", "status", "nodes", "edges"],
    records,
  );
}

/** A table with some columns of `records`, in which no text can pass as a formula. */
export function writeCsv(columns: string[], records: Attributes[]): string {
  const rows = [columns, ...records.map((record) => columns.map((column) => get(record, column)))];
  const text = rows.map((row) => `${row.map(writeCell).join(",")}\n`).join("");
  // Excel takes a file with no byte-order mark for the local code page.
  return /[\u0080-\uFFFF]/.test(text) ? `\uFEFF${text}` : text;
}

function writeCell(value: unknown): string {
  if (value === undefined) return "";
  if (typeof value === "number") return String(value);
  const text = guardText(asText(value));
  // Where the list separator is a semicolon or a tab, a formula could otherwise start after one. An open bracket
  // would be read back as the start of a Python tuple.
  return /[",;|\t\r\n]|^[([{]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
