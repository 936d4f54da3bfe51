import type { Attributes } from "graphology-types";
import { fold, matchName } from "../attributes.js";
import { badFile, inFile, show, showList, withChoices } from "../messages.js";
import { RawNetwork } from "../raw-network.js";
import { decodeText } from "../text/decode.js";
import type { DecimalHint } from "../text/numbers.js";
import type { NetworkFormat, ReadOptions } from "../types.js";
import { gunzip, isZip } from "../unpack.js";
import { splitText } from "./delimited.js";
import { findHeader, rowsBelow } from "./header.js";
import { readLinkTable } from "./link-table.js";
import { joinNodeTable, readSiteTable } from "./node-table.js";
import { filled, type Row } from "./rows.js";
import { makeTable, readAttributes } from "./table.js";
import type { Sheet } from "./workbook.js";

const NODE_SHEET = /^(nodes?|sites?|vertices|terminals|locations|cities|knoten|standorte)( (list|table))?$/;
const NAMED_DELIMITERS = new Map([
  ["tab", "\t"],
  ["\\t", "\t"],
  ["space", " "],
]);
const FORMAT_DELIMITERS = new Map([
  ["tsv", "\t"],
  ["edgelist", " "],
]);

/** Reads a table of links or of sites from text, and tells which kind of text it was. */
export function readTextTable(text: string, options: ReadOptions): [RawNetwork, NetworkFormat] {
  const { rows, delimiter, decimal } = splitText(text, delimiterOf(options));
  const format = delimiter === "\t" ? "tsv" : delimiter === " " ? "edgelist" : "csv";
  return [readRows(rows, options.decimal ?? decimal, options), format];
}

/** Reads the sheet of a workbook that holds the links or the sites, and with it any sheet that holds the nodes. */
export async function readWorkbook(bytes: Uint8Array, options: ReadOptions): Promise<RawNetwork> {
  const sheets = await loadSheets(bytes);
  const decimal = options.decimal ?? "unknown";
  const kinds = sheets.map((sheet) => findHeader(sheet.rows, options));
  const ofLinks = sheets.filter((_, index) => kinds[index]?.ends);
  const ofNodes = sheets.filter(
    (sheet, index) => !kinds[index]?.ends && (kinds[index] || NODE_SHEET.test(fold(sheet.name))),
  );
  const main = pickSheet(sheets, ofLinks.length > 0 ? ofLinks : sheets, options.sheet);
  const raw = readRows(main.rows, decimal, options);
  if (sheets.length > 1) raw.notes.unshift(`Read the sheet ${show(main.name)}.`);
  if (raw.links.length === 0 || options.nodes !== undefined || ofNodes.length === 0 || ofNodes.includes(main))
    return raw;
  if (ofNodes.length > 1) {
    throw badFile(
      `The nodes could be in any of the sheets ${showNames(ofNodes)}. Save one by itself, and give --nodes.`,
    );
  }
  raw.notes.push(`The node table is the sheet ${show(ofNodes[0].name)}.`);
  const place = `${options.name ?? "The workbook"}, sheet ${show(ofNodes[0].name)}`;
  await inFile(place, async () => joinNodeTable(raw, ofNodes[0].rows, decimal, options, place));
  return raw;
}

/** Adds the attributes in a separate table of nodes to a network. */
export async function readNodeTable(
  raw: RawNetwork,
  input: Uint8Array | string,
  options: ReadOptions,
  name: string,
): Promise<void> {
  if (isZip(input)) {
    const sheets = await loadSheets(input);
    const named = sheets.filter((sheet) => NODE_SHEET.test(fold(sheet.name)));
    if (named.length !== 1 && sheets.length > 1) {
      throw badFile(`The nodes could be in any of the sheets ${showNames(sheets)}. Name one of them "Nodes".`);
    }
    joinNodeTable(raw, (named[0] ?? sheets[0]).rows, options.decimal ?? "unknown", options, name);
  } else {
    const { rows, decimal } = splitText(await decodeText(input, options.encoding, raw.notes), undefined);
    joinNodeTable(raw, rows, options.decimal ?? decimal, options, name);
  }
}

/** A table of any kind, with an object for each row. */
export interface Records {
  readonly names: string[];
  /** Each row's cells by column name, without the empty ones. Columns that are plainly numbers hold numbers. */
  readonly records: Attributes[];
  readonly lines: number[];
  /** What `readNumbers` needs to know of the columns that stayed text. */
  readonly decimal: DecimalHint;
  readonly notes: string[];
}

/**
 * Reads a CSV, TSV or xlsx table that has a header: the row that names ends, coordinates or shapes, or else the first
 * that is as wide as the row below it.
 */
export async function readRecords(packed: Uint8Array | string, options: ReadOptions = {}): Promise<Records> {
  const notes: string[] = [];
  const input = await gunzip(packed);
  const sheets = isZip(input) ? await loadSheets(input) : undefined;
  const known = sheets?.filter((sheet) => findHeader(sheet.rows, {})) ?? [];
  const split = sheets
    ? { rows: pickSheet(sheets, known.length > 0 ? known : sheets, options.sheet).rows, decimal: "unknown" as const }
    : splitText(await decodeText(input, options.encoding, notes), delimiterOf(options));
  const { rows } = split;
  const decimal = options.decimal ?? split.decimal;
  const isWide = (row: Row, at: number): boolean =>
    !row.isComment && filled(row).length >= filled(rows[at + 1] ?? row).length;
  const index = findHeader(rows, {})?.index ?? rows.findIndex(isWide);
  if (index < 0) throw badFile("Expected a table with a header row, but found none.");
  const table = makeTable(
    rows[index],
    rowsBelow(rows, index, notes, () => false),
  );
  return {
    names: table.names,
    records: readAttributes(table, [], decimal),
    lines: table.rows.map((row) => row.line),
    decimal,
    notes,
  };
}

function delimiterOf(options: ReadOptions): string | undefined {
  const given = options.delimiter ?? FORMAT_DELIMITERS.get(options.format as string);
  return NAMED_DELIMITERS.get(given as string) ?? given;
}

function readRows(rows: Row[], decimal: DecimalHint, options: ReadOptions): RawNetwork {
  const raw = new RawNetwork();
  raw.linkDecimal = raw.nodeDecimal = decimal;
  const header = options.header === false ? undefined : findHeader(rows, options);
  if (header && !header.ends) readSiteTable(raw, rows, header, options);
  else readLinkTable(raw, rows, header, options);
  return raw;
}

async function loadSheets(bytes: Uint8Array): Promise<Sheet[]> {
  const { readSheets } = await import("./workbook.js");
  return readSheets(bytes);
}

function pickSheet(sheets: Sheet[], likely: Sheet[], wanted: string | undefined): Sheet {
  if (wanted === undefined) {
    if (likely.length === 1) return likely[0];
    const error = badFile(`The table could be in any of the sheets ${showNames(likely)}. Choose one with --sheet.`);
    throw withChoices(
      error,
      "sheet",
      likely.map((sheet) => sheet.name),
    );
  }
  const name = matchName(
    sheets.map((sheet) => sheet.name),
    wanted,
  );
  const sheet = sheets.find((other) => other.name === name);
  if (!sheet) throw badFile(`There is no sheet ${show(wanted)} with data. Those with data are ${showNames(sheets)}.`);
  return sheet;
}

function showNames(sheets: Sheet[]): string {
  return showList(sheets.map((sheet) => sheet.name));
}
