import { InputError } from "@biconnect/graph";
import { strToU8, zipSync } from "fflate";
import { expect } from "vitest";
import { readNetwork } from "../src/index.js";

/** A graph's edges as "a-b:3", with the ends in order, sorted. */
export function edgesOf({ graph }) {
  return graph.mapEdges((_, { cost }, source, target) => `${[source, target].sort().join("-")}:${cost}`).sort();
}

/** The edges of the network in a file. */
export async function readEdges(input, options) {
  return edgesOf(await readNetwork(input, options));
}

/** The message with which a file is refused. */
export async function refusal(input, options) {
  const error = await readNetwork(input, options).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InputError);
  return error.message;
}

/** An answer that takes the whole of a graph. */
export function wholeAnswer(graph) {
  const edges = graph.mapEdges((key, { cost }, source, target) => ({ key, source, target, cost }));
  return { schemaVersion: 1, status: "feasible", root: null, cost: 1, nodes: graph.nodes(), edges, notes: [] };
}

/** All that was noted in reading a file, as one text. */
export async function readNotes(input, options) {
  return (await readNetwork(input, options)).notes.join(" ");
}

/**
 * An xlsx file. A sheet is a list of rows, or the XML of its content; one called Chart is a chart sheet. `settings` is
 * XML for the workbook's own part, and `parts` has the XML of shared strings and styles.
 */
export function workbook(sheets, { settings = "", parts = {}, level = 6 } = {}) {
  const names = Object.keys(sheets);
  const relationships = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  const listed = names.map((name, i) => `<sheet name="${name}" sheetId="${i + 1}" r:id="r${i}"/>`);
  const relate = (id, type, target) => `<Relationship Id="${id}" Type="${relationships}/${type}" Target="${target}"/>`;
  const related = [
    ...names.map((name, i) =>
      relate(`r${i}`, name === "Chart" ? "chartsheet" : "worksheet", `worksheets/sheet${i}.xml`),
    ),
    ...Object.keys(parts).map((type) => relate(type, type, `/xl/${type}.xml`)),
  ];
  const files = [
    [
      "xl/workbook.xml",
      `<workbook xmlns:r="${relationships}"><sheets>${listed.join("")}</sheets>${settings}</workbook>`,
    ],
    ...Object.entries(parts).map(([type, xml]) => [`xl/${type}.xml`, xml]),
    ["xl/_rels/workbook.xml.rels", `<Relationships>${related.join("")}</Relationships>`],
    ...Object.values(sheets).map((rows, i) => [
      `xl/worksheets/sheet${i}.xml`,
      `<worksheet>${sheetXml(rows)}</worksheet>`,
    ]),
  ];
  return zipSync(Object.fromEntries(files.map(([name, xml]) => [name, strToU8(xml)])), { level });
}

/** The XML of rows. A cell is a number, a text, or an object with its own `xml` and `attributes`. */
export function sheetXml(rows) {
  if (typeof rows === "string") return rows;
  const cell = (value, place) => {
    if (value === undefined) return "";
    if (typeof value === "object") return `<c r="${place}" ${value.attributes ?? ""}>${value.xml}</c>`;
    if (typeof value === "number") return `<c r="${place}"><v>${value}</v></c>`;
    if (value.startsWith("#")) return `<c r="${place}" t="e"><v>${value}</v></c>`;
    return `<c r="${place}" t="inlineStr"><is><t>${value}</t></is></c>`;
  };
  const row = (cells, i) =>
    `<row r="${i + 1}">${cells.map((value, j) => cell(value, "ABCDEF"[j] + (i + 1))).join("")}</row>`;
  return `<sheetData>${rows.map(row).join("")}</sheetData>`;
}
