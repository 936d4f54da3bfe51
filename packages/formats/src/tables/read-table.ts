import { fold, matchName } from "../attributes.js";
import { Draft } from "../draft.js";
import { badFile, inFile, show, showList } from "../messages.js";
import { decodeText } from "../text/decode.js";
import type { DecimalHint } from "../text/numbers.js";
import type { NetworkFormat, ReadOptions } from "../types.js";
import { isZip } from "../unpack.js";
import { splitText } from "./delimited.js";
import { findHeader } from "./header.js";
import { readLinkTable } from "./link-table.js";
import { joinNodeTable, readSiteTable } from "./node-table.js";
import type { Row } from "./rows.js";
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
export function readTextTable(text: string, options: ReadOptions): [Draft, NetworkFormat] {
  const given = options.delimiter ?? FORMAT_DELIMITERS.get(options.format as string);
  const { rows, delimiter, decimal } = splitText(text, NAMED_DELIMITERS.get(given as string) ?? given);
  const format = delimiter === "\t" ? "tsv" : delimiter === " " ? "edgelist" : "csv";
  return [readRows(rows, options.decimal ?? decimal, options), format];
}

/** Reads the sheet of a workbook that holds the links or the sites, and with it any sheet that holds the nodes. */
export async function readWorkbook(bytes: Uint8Array, options: ReadOptions): Promise<Draft> {
  const sheets = await loadSheets(bytes);
  const decimal = options.decimal ?? "unknown";
  const kinds = sheets.map((sheet) => findHeader(sheet.rows, options));
  const ofLinks = sheets.filter((_, index) => kinds[index]?.ends);
  const ofNodes = sheets.filter(
    (sheet, index) => !kinds[index]?.ends && (kinds[index] || NODE_SHEET.test(fold(sheet.name))),
  );
  const main = pickSheet(sheets, ofLinks.length > 0 ? ofLinks : sheets, options.sheet);
  const draft = readRows(main.rows, decimal, options);
  if (sheets.length > 1) draft.notes.unshift(`Read the sheet ${show(main.name)}.`);
  if (draft.links.length === 0 || options.nodes !== undefined || ofNodes.length === 0 || ofNodes.includes(main))
    return draft;
  if (ofNodes.length > 1) {
    throw badFile(
      `The nodes could be in any of the sheets ${showNames(ofNodes)}. Save one by itself, and give --nodes.`,
    );
  }
  draft.notes.push(`The node table is the sheet ${show(ofNodes[0].name)}.`);
  const place = `${options.name ?? "The workbook"}, sheet ${show(ofNodes[0].name)}`;
  await inFile(place, async () => joinNodeTable(draft, ofNodes[0].rows, decimal, options, place));
  return draft;
}

/** Adds the attributes in a separate table of nodes to a network. */
export async function readNodeTable(
  draft: Draft,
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
    joinNodeTable(draft, (named[0] ?? sheets[0]).rows, options.decimal ?? "unknown", options, name);
  } else {
    const { rows, decimal } = splitText(await decodeText(input, options.encoding, draft.notes), undefined);
    joinNodeTable(draft, rows, options.decimal ?? decimal, options, name);
  }
}

function readRows(rows: Row[], decimal: DecimalHint, options: ReadOptions): Draft {
  const draft = new Draft();
  draft.linkDecimal = draft.nodeDecimal = decimal;
  const header = options.header === false ? undefined : findHeader(rows, options);
  if (header && !header.ends) readSiteTable(draft, rows, header, options);
  else readLinkTable(draft, rows, header, options);
  return draft;
}

async function loadSheets(bytes: Uint8Array): Promise<Sheet[]> {
  const { readSheets } = await import("./workbook.js");
  return readSheets(bytes);
}

function pickSheet(sheets: Sheet[], likely: Sheet[], wanted: string | undefined): Sheet {
  if (wanted === undefined) {
    if (likely.length === 1) return likely[0];
    throw badFile(`The network could be in any of the sheets ${showNames(likely)}. Choose one with --sheet.`);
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
