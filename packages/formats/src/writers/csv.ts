import type { Frontier } from "@biconnect/graph";
import type { Attributes } from "graphology-types";
import { attributeNames, get } from "../attributes.js";
import { guardText } from "../tables/rows.js";
import { asText, type Chosen, leadWith, withTextShape } from "./chosen.js";

/** A row for each edge of an answer. */
export function writeEdgesCsv({ nodes, edges }: Chosen): string {
  const labels = new Map(nodes.map(({ id, attributes }) => [id, attributes.label]));
  const records = edges.map((edge) => {
    const { key, source, target } = edge;
    return leadWith(
      { key, source, target, source_label: labels.get(source), target_label: labels.get(target) },
      withTextShape(edge),
    );
  });
  return writeCsv([...new Set(["key", "source", "target", "cost", ...attributeNames(records)])], records);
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

function writeCsv(columns: string[], records: Attributes[]): string {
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
