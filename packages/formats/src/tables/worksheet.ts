import { checkLimit, checkTableSize, MAX_COLUMNS } from "../limits.js";
import { badFile } from "../messages.js";
import { UNCALCULATED } from "../text/numbers.js";
import type { Element } from "../text/xml.js";
import { type Cell, cleanCell, type Row } from "./rows.js";

/** What the cells of all sheets refer to. */
export interface Workbook {
  readonly strings: string[];
  /** For each style, whether it shows a number as a date or a time. */
  readonly isDateStyle: boolean[];
  /** The day from which dates are counted, in milliseconds. */
  epoch: number;
  /** Programs that cannot calculate ask for that on opening, and store 0 for each formula. */
  awaitsCalculation: boolean;
}

/** Calls `close` with each element of a part of the workbook, whose root must be `root`. */
export type PartReader = (root: string, close: (element: Element) => void) => Promise<void>;

/** The rows of a sheet that are not blank. Only cells that hold something take memory, however far they lie. */
export async function readRows(read: PartReader, book: Workbook): Promise<Row[]> {
  const rows: Row[] = [];
  const merges: string[] = [];
  let cells: Cell[] = [];
  let [line, column, spanned] = [0, -1, 0];
  let [text, hasFormula, hasValue] = ["", false, false];
  await read("worksheet", (element) => {
    const { name, attributes } = element;
    hasValue ||= name === "v";
    if (name === "f") hasFormula = true;
    else if (name === "c") {
      // A cell or a row with no address follows the one before it.
      column = attributes.r ? columnOf(attributes.r) : column + 1;
      const isStale =
        hasFormula && (text === "" ? !(hasValue && attributes.t === "str") : text === "0" && book.awaitsCalculation);
      const value = isStale ? UNCALCULATED : readValue(text, attributes, book);
      if (value !== undefined) cells[Math.min(column, MAX_COLUMNS)] = value;
      [text, hasFormula, hasValue] = ["", false, false];
    } else if (name === "row") {
      line = Number(attributes.r) || line + 1;
      spanned += cells.length;
      checkLimit(cells.length, MAX_COLUMNS, "column");
      checkTableSize(rows.length, spanned, line);
      if (cells.length > 0)
        rows.push({ cells, line, isComment: false, isInSheet: true, isHidden: isTrue(attributes.hidden) });
      [cells, column] = [[], -1];
    } else if (name === "mergeCell") merges.push(attributes.ref ?? "");
    else text += name === "v" ? element.text.trim() : textOf(element);
  });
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

/** Reads a boolean of XML. */
export function isTrue(flag: string | undefined): boolean {
  return flag === "1" || flag === "true";
}

/** The text that an element adds to a string, which may come in several runs. A guide to pronunciation adds none. */
export function textOf({ name, parent, text }: Element): string {
  if (name !== "t" || parent?.name === "rPh") return "";
  return text.replace(/_x([\da-f]{4})_/gi, (_, code) => String.fromCharCode(Number.parseInt(code, 16)));
}
