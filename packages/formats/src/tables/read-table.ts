import { fold } from "../attributes.js";
import { badFile, inFile, show, showList, withChoices } from "../messages.js";
import { RawNetwork } from "../raw-network.js";
import { decodeText } from "../text/decode.js";
import type { DecimalHint } from "../text/numbers.js";
import type { NetworkFormat, ReadOptions } from "../types.js";
import { isZip } from "../unpack.js";
import { delimiterOf, splitText } from "./delimited.js";
import { findMatrix } from "./find-matrix.js";
import { checkSiteRows, findHeader, holdsLine } from "./header.js";
import { readLinkTable } from "./link-table.js";
import { readMatrix } from "./matrix.js";
import { joinNodeTable, readSiteTable } from "./node-table.js";
import { belowColumnNumbers, withoutRowNumbers } from "./numbered-layouts.js";
import type { Row } from "./rows.js";
import type { Sheet } from "./workbook.js";

const NODE_SHEET = /^(nodes?|sites?|vertices|terminals|locations|cities|knoten|standorte)( (list|table))?$/;

/** Reads a table of links, sites or lines, or a matrix, from text, and tells which kind of text it was. */
export async function readTextTable(text: string, options: ReadOptions): Promise<[RawNetwork, NetworkFormat]> {
  const { rows, delimiter, decimal } = await splitText(text, delimiterOf(options), (read) =>
    checkSiteRows(read, options),
  );
  const format = delimiter === "\t" ? "tsv" : delimiter === " " ? "edgelist" : "csv";
  const cells = delimiter === " " ? withoutRowNumbers(rows) : rows;
  return [await readRows(cells, options.decimal ?? decimal, { ...options, delimiter }), format];
}

/** Reads the sheet of a workbook that holds the links or the sites, and with it any sheet that holds the nodes. */
export async function readWorkbook(bytes: Uint8Array, options: ReadOptions): Promise<RawNetwork> {
  const { findSheet, readSheets } = await import("./workbook.js");
  const sheets = await readSheets(bytes);
  const decimal = options.decimal ?? "unknown";
  const kinds = sheets.map((sheet) => findHeader(sheet.rows, options));
  const ofLinks = sheets.filter(
    ({ rows }, index) => kinds[index]?.ends ?? (!kinds[index] && findMatrix(rows, undefined, undefined)),
  );
  const ofNodes = sheets.filter(
    (sheet, index) => !ofLinks.includes(sheet) && (kinds[index] || NODE_SHEET.test(fold(sheet.name))),
  );
  const main =
    options.sheet === undefined ? onlySheet(ofLinks.length > 0 ? ofLinks : sheets) : findSheet(sheets, options.sheet);
  const raw = await readRows(main.rows, decimal, options);
  if (sheets.length > 1) raw.notes.unshift(`Read the sheet ${show(main.name)}.`);
  if (raw.links.length === 0 || options.nodes !== undefined || ofNodes.length === 0 || ofNodes.includes(main))
    return raw;
  if (ofNodes.length > 1) {
    throw badFile(
      `The nodes could be in any of the sheets ${showNames(ofNodes)}. Save one by itself, and give \`nodes\`.`,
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
    const sheets = await (await import("./workbook.js")).readSheets(input);
    const named = sheets.filter((sheet) => NODE_SHEET.test(fold(sheet.name)));
    if (named.length !== 1 && sheets.length > 1) {
      throw badFile(`The nodes could be in any of the sheets ${showNames(sheets)}. Name one of them "Nodes".`);
    }
    joinNodeTable(raw, (named[0] ?? sheets[0]).rows, options.decimal ?? "unknown", options, name);
  } else {
    const { rows, decimal } = await splitText(await decodeText(input, options.encoding, raw.notes), undefined);
    joinNodeTable(raw, rows, options.decimal ?? decimal, options, name);
  }
}

async function readRows(rows: Row[], decimal: DecimalHint, options: ReadOptions): Promise<RawNetwork> {
  const raw = new RawNetwork();
  raw.linkDecimal = raw.nodeDecimal = decimal;
  const header = options.header === false ? undefined : findHeader(rows, options);
  const matrix = findMatrix(rows, header, options.matrix ?? (options.sourceColumn ? false : undefined));
  if (matrix) readMatrix(raw, matrix);
  else if (!header) {
    const body = options.sourceColumn ? undefined : belowColumnNumbers(rows, options.header, raw.notes);
    readLinkTable(raw, body ?? rows, header, body ? { ...options, header: false } : options);
  } else if (header.ends) readLinkTable(raw, rows, header, options);
  else if (rows.some(holdsLine)) (await import("./line-table.js")).readLineTable(raw, rows, header, options);
  else readSiteTable(raw, rows, header, options);
  return raw;
}

function onlySheet(likely: Sheet[]): Sheet {
  if (likely.length === 1) return likely[0];
  const error = badFile(`The network could be in any of the sheets ${showNames(likely)}. Choose one with \`sheet\`.`);
  throw withChoices(
    error,
    "sheet",
    likely.map((sheet) => sheet.name),
  );
}

function showNames(sheets: Sheet[]): string {
  return showList(sheets.map((sheet) => sheet.name));
}
