import type { Attributes } from "graphology-types";
import { findNames, put } from "../attributes.js";
import { checkLimit, MAX_CELLS } from "../limits.js";
import { badFile, count, expected, show } from "../messages.js";
import { checkCalculated, type DecimalHint, looksNumeric, readNumbers } from "../text/numbers.js";
import { LABEL_NAMES, MEANINGFUL_NAMES } from "./column-names.js";
import { type Cell, namesIn, type Row } from "./rows.js";

/** A failed look-up would otherwise join all of its rows at one node. */
const SPREADSHEET_ERROR = /^#(N\/A|NV|(DIV\/0|REF|VALUE|NUM|NULL|WERT|BEZUG)!|NAME\?)$/;

/** Rows of data under column names that all differ. */
export interface Table {
  readonly names: string[];
  readonly rows: Row[];
}

/** Puts rows under a header. A column with no name goes by its number. */
export function makeTable(header: Row | undefined, rows: Row[]): Table {
  const written = header ? namesIn(header) : [];
  const width = header ? written.length : rows.reduce((most, row) => Math.max(most, lastFilled(row) + 1), 0);
  checkLimit(width * rows.length, MAX_CELLS, "cell");
  const names = new Set<string>();
  for (let column = 0; column < width; column++) {
    let name = written[column] || String(column + 1);
    if (names.has(name) && findNames([name], MEANINGFUL_NAMES).length > 0) {
      throw badFile(`Two columns are named ${show(name)}. Rename or remove one.`, header?.line);
    }
    while (names.has(name)) name = `${name} (${column + 1})`;
    names.add(name);
  }
  const named = header ? lastFilled(header) + 1 : width;
  const long = rows.find((row) => row.cells.length > width && lastFilled(row) >= named);
  if (long) {
    const advice =
      "Put quotes around a cell that holds the delimiter, such as a number with a comma, or give --delimiter.";
    throw badFile(
      `Expected ${count(width, "cell")}, as in the header, but found ${lastFilled(long) + 1}. ${advice}`,
      long.line,
    );
  }
  return { names: [...names], rows };
}

function lastFilled(row: Row): number {
  return row.cells.findLastIndex((cell) => cell !== undefined);
}

/** The id in a column of a row, which must be there. */
export function idIn(table: Table, row: Row, column: number, what: string): string {
  const cell = row.cells[column];
  checkCalculated(cell, row.line);
  if (typeof cell === "string" && cell[0] === "#" && SPREADSHEET_ERROR.test(cell)) throw expected(what, cell, row.line);
  if (cell !== undefined) return String(cell);
  const found = row.cells.filter((other) => other !== undefined).join(" ");
  throw badFile(
    `Expected ${what} in column ${show(table.names[column])}, but the row has only ${show(found)}.`,
    row.line,
  );
}

/** Each row's cells as attributes, without the columns `omitted`. Columns that are plainly numbers become numbers. */
export function readAttributes({ names, rows }: Table, omitted: readonly number[], decimal: DecimalHint): Attributes[] {
  const records = rows.map((): Attributes => ({}));
  names.forEach((name, column) => {
    if (omitted.includes(column)) return;
    const cells = rows.map((row) => row.cells[column]);
    const isLabel = findNames([name], LABEL_NAMES).length > 0;
    ((!isLabel && asNumbers(cells, decimal)) || cells).forEach((value, index) => {
      if (value !== undefined) put(records[index], name, value);
    });
  });
  return records;
}

function asNumbers(cells: Cell[], decimal: DecimalHint): Cell[] | undefined {
  // Leading zeros and long runs of digits mark codes, which a number would change.
  const isNumber = (cell: Cell): boolean =>
    looksNumeric(cell) && !/^(0\d|\+|\d{16}|\d+e\d)|[^\d.,e+-]/i.test(`${cell}`);
  if (!cells.every((cell) => cell === undefined || isNumber(cell))) return undefined;
  try {
    return readNumbers(cells, decimal, () => undefined);
  } catch {
    // An ambiguous column stays text, and is reported if it is ever used as numbers.
    return undefined;
  }
}
