// Reads the values in an xlsx workbook (ECMA-376, SpreadsheetML). Only cells that hold something are kept, so the
// memory that a sheet takes does not depend on how far its last cell lies.

import { matchName } from "../attributes.js";
import { checkLimit, MAX_CELLS, MAX_COLUMNS, MAX_LINKS } from "../limits.js";
import { badFile, inFile, show, showList } from "../messages.js";
import { decodeText } from "../text/decode.js";
import { UNCALCULATED } from "../text/numbers.js";
import { type Element, walkXml } from "../text/xml.js";
import { unzip } from "../unpack.js";
import { type Cell, cleanCell, type Row } from "./rows.js";

/** A sheet's name and its rows that are not blank. */
export interface Sheet {
  readonly name: string;
  readonly rows: Row[];
}

/** What the cells of all sheets refer to. */
interface Workbook {
  readonly strings: string[];
  /** For each style, whether it shows a number as a date or a time. */
  readonly isDateStyle: boolean[];
  /** The day from which dates are counted, in milliseconds. */
  epoch: number;
  /** Programs that cannot calculate ask for that on opening, and store 0 for each formula. */
  awaitsCalculation: boolean;
}

/** Calls `close` with each element of a part of the workbook, whose root must be `root`. */
type PartReader = (root: string, close: (element: Element) => void) => Promise<void>;

/** The sheets of an xlsx workbook that hold anything, or the one that is `wanted`. Chart sheets hold nothing. */
export async function readSheets(bytes: Uint8Array, wanted?: string): Promise<Sheet[]> {
  const members = await unzip(bytes, /^\/?xl[/\\].*\.(xml|rels)$/i, "workbook");
  const parts = new Map([...members].map(([name, content]) => [partName(name), content]));
  if (!parts.has("workbook.xml")) {
    throw badFile("Expected an xlsx workbook, but found a zip archive of another kind. Unpack it, or save it as xlsx.");
  }
  const part =
    (name: string): PartReader =>
    (root, close) =>
      inFile(`The workbook is damaged in its part ${name}`, async () => {
        const content = parts.get(name);
        if (!content) throw badFile("It is missing.");
        walkXml(await decodeText(content), root, () => {}, close);
      });
  const related = new Map<string | undefined, { type: string; read: PartReader }>();
  await part("_rels/workbook.xml.rels")("Relationships", ({ attributes: { Id, Type = "", Target = "" } }) => {
    related.set(Id, { type: Type.slice(Type.lastIndexOf("/") + 1), read: part(partName(Target)) });
  });

  const book: Workbook = { strings: [], isDateStyle: [], epoch: Date.UTC(1899, 11, 30), awaitsCalculation: false };
  const listed = new Map<PartReader, string>();
  await part("workbook.xml")("workbook", ({ name, attributes }) => {
    if (name === "calcPr") book.awaitsCalculation = isTrue(attributes.fullCalcOnLoad);
    if (name === "workbookPr" && isTrue(attributes.date1904)) book.epoch = Date.UTC(1904, 0, 1);
    const sheet = related.get(Object.entries(attributes).find(([key]) => key.endsWith(":id"))?.[1]);
    if (name === "sheet" && sheet?.type === "worksheet") listed.set(sheet.read, attributes.name ?? "");
  });
  for (const { type, read } of related.values()) {
    if (type === "sharedStrings") await readStrings(read, book.strings);
    if (type === "styles") await readDateStyles(read, book.isDateStyle);
  }
  const sheets: Sheet[] = [];
  for (const [read, name] of listed) {
    const rows = await readRows(read, book);
    if (rows.length > 0) sheets.push({ name, rows });
  }
  if (sheets.length === 0) throw badFile("The workbook is empty.");
  return wanted === undefined ? sheets : [findSheet(sheets, wanted)];
}

/** The sheet that the user means by `wanted`. */
export function findSheet(sheets: Sheet[], wanted: string): Sheet {
  const names = sheets.map((sheet) => sheet.name);
  const sheet = sheets[names.indexOf(matchName(names, wanted) as string)];
  if (!sheet) throw badFile(`There is no sheet ${show(wanted)} with data. Those with data are ${showList(names)}.`);
  return sheet;
}

function partName(path: string): string {
  return path
    .toLowerCase()
    .replaceAll("\\", "/")
    .replace(/^\/?xl\//, "");
}

function isTrue(flag: string | undefined): boolean {
  return flag === "1" || flag === "true";
}

/** The text that an element adds to a string, which may come in several runs. A guide to pronunciation adds none. */
function textOf({ name, parent, text }: Element): string {
  if (name !== "t" || parent?.name === "rPh") return "";
  return text.replace(/_x([\da-f]{4})_/gi, (_, code) => String.fromCharCode(Number.parseInt(code, 16)));
}

function readStrings(read: PartReader, strings: string[]): Promise<void> {
  let text = "";
  return read("sst", (element) => {
    text += textOf(element);
    if (element.name !== "si") return;
    strings.push(text);
    text = "";
  });
}

/** A spreadsheet turns a typed "3.5" into a date in many countries, whose serial number must not pass for a cost. */
function readDateStyles(read: PartReader, isDateStyle: boolean[]): Promise<void> {
  const codes = new Map<string, string>();
  return read("styleSheet", ({ name, parent, attributes: { numFmtId = "", formatCode = "" } }) => {
    if (name === "numFmt") codes.set(numFmtId, formatCode.replace(/"[^"]*"|\[[^[\]]*\]|[\\_*].|General/gi, ""));
    if (name !== "xf" || parent?.name !== "cellXfs") return;
    const code = codes.get(numFmtId);
    isDateStyle.push(
      code === undefined
        ? /^(1[4-9]|2[0-27-9]|3[0-6]|4[5-7]|5[0-8])$/.test(numFmtId)
        : /^[^#?]*[dmyhs][^#?]*$/i.test(code.slice(0, 255)),
    );
  });
}

async function readRows(read: PartReader, book: Workbook): Promise<Row[]> {
  const rows: Row[] = [];
  const merges: string[] = [];
  let cells: Cell[] = [];
  let [line, column, spanned] = [0, -1, 0];
  let [text, hasFormula] = ["", false];
  await read("worksheet", (element) => {
    const { name, attributes } = element;
    if (name === "f") hasFormula = true;
    else if (name === "c") {
      // A cell or a row with no address follows the one before it.
      column = attributes.r ? columnOf(attributes.r) : column + 1;
      const isStale = hasFormula && (text === "" ? attributes.t !== "str" : text === "0" && book.awaitsCalculation);
      const value = isStale ? UNCALCULATED : readValue(text, attributes, book);
      if (value !== undefined) cells[Math.min(column, MAX_COLUMNS)] = value;
      [text, hasFormula] = ["", false];
    } else if (name === "row") {
      line = Number(attributes.r) || line + 1;
      spanned += cells.length;
      if (cells.length > 0) rows.push({ cells, line, isComment: false, isInSheet: true });
      [cells, column] = [[], -1];
    } else if (name === "mergeCell") merges.push(attributes.ref ?? "");
    else text += name === "v" ? element.text.trim() : textOf(element);
  });
  checkLimit(
    rows.reduce((most, row) => Math.max(most, row.cells.length), 0),
    MAX_COLUMNS,
    "column",
  );
  checkLimit(rows.length, MAX_LINKS, "row");
  checkLimit(spanned, MAX_CELLS, "cell");
  fillMerged(rows, merges);
  return rows;
}

function columnOf(address: string): number {
  const letters = address.toUpperCase().match(/[A-Z]/g) ?? ["A"];
  return letters.reduce((number, letter) => 26 * number + letter.charCodeAt(0) - 64, 0) - 1;
}

function readValue(text: string, { t: type = "n", s: style }: Element["attributes"], book: Workbook): Cell {
  if (text === "") return undefined;
  if (type === "b") return isTrue(text);
  if (type === "s" && book.strings[Number(text)] === undefined) throw badFile("A cell's text is missing.");
  const number = type === "n" ? Number(text) : Number.NaN;
  // An error such as #N/A stays text, and is reported where it matters.
  if (Number.isNaN(number)) return cleanCell(type === "s" ? book.strings[Number(text)] : text);
  if (!book.isDateStyle[Number(style ?? 0)]) return number;
  return new Date(book.epoch + Math.round(number * 86_400_000)).toJSON()?.replace("T00:00:00.000Z", "");
}

/** A first cell that is merged with those below it holds for each of their rows, as pandas writes a repeated source. */
function fillMerged(rows: Row[], ranges: string[]): void {
  const ends = new Map(ranges.map((range) => range.split(":") as [string, string]));
  let above: { value: Cell; lastLine: number } | undefined;
  for (const { cells, line } of ends.size > 0 ? rows : []) {
    const lastLine = /^A(\d+)$/.exec(ends.get(`A${line}`) ?? "")?.[1];
    if (lastLine !== undefined) above = { value: cells[0], lastLine: Number(lastLine) };
    else if (above && line <= above.lastLine) cells[0] ??= above.value;
  }
}
