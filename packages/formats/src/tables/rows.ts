import { looksNumeric } from "../text/numbers.js";

/** A cell of a table. An empty one is undefined. */
export type Cell = string | number | boolean | undefined;

/** A row that is not blank, with its line in the file or its number in the sheet. */
export interface Row {
  readonly cells: Cell[];
  readonly line: number;
  /** A comment is no data, though it may hold the header. */
  readonly isComment: boolean;
  /** Its first cell as written, if that starts with a mark such as "#", as a comment or the name "#1" does. */
  readonly marked?: string;
  /** Whether it is a workbook's, where a cell beyond the header cannot come from a stray delimiter. */
  readonly isInSheet?: boolean;
  /** Whether the sheet hides it, as a filter does. */
  readonly isHidden?: boolean;
}

/** Text that a spreadsheet would run as a formula, or that would be read back as a comment, behind any apostrophes. */
const ACTIVE = /^'*([=+\-@#%\s]|\/\/)/;

/** Marks text with an apostrophe where it would not otherwise stay text. `cleanCell` takes the mark off. */
export function guardText(text: string): string {
  return ACTIVE.test(text) && !/^-\d+(\.\d+)?$/.test(text) ? `'${text}` : text;
}

/** A cell's text without its padding, and without the marks that keep it text in a spreadsheet. */
export function cleanCell(written: string): string | undefined {
  if (isPlain(written.charCodeAt(0)) && isPlain(written.charCodeAt(written.length - 1))) return written;
  const text = written.replace(/^[\u200B\u200E\u200F]|[\u200B\u200E\u200F]$/g, "").trim();
  if (text[0] === "'" && ACTIVE.test(text)) return text.slice(1);
  return (text[0] === "=" && /^="([^"]+)"$/.exec(text)?.[1]) || text || undefined;
}

/** Whether a character is printable ASCII that is no padding and no mark, as the apostrophe and "=" are. */
function isPlain(code: number): boolean {
  return code > 39 && code < 127 && code !== 61;
}

/** The cells that are not empty. */
export function filled(row: Row): Cell[] {
  return row.cells.filter((cell) => cell !== undefined);
}

/** A test of whether a row has a value in each of `columns`. */
export function hasAll(columns: readonly number[]): (row: Row) => boolean {
  return (row) => columns.every((column) => row.cells[column] !== undefined);
}

/** Whether a cell holds text that is no number. */
export function isWord(cell: Cell): cell is string {
  return typeof cell === "string" && !looksNumeric(cell);
}

/** Whether a cell heads a row or a column of totals. */
export function isTotal(cell: Cell): boolean {
  return /^((grand )?total|all|sum|summe|gesamt|somme|totaal|totale):?$/i.test(String(cell));
}

/** A row's cells as the names of columns. */
export function namesIn(row: Row): string[] {
  return Array.from(row.cells, (cell) => String(cell ?? ""));
}
