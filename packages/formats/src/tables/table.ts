import { count } from "@biconnect/graph/kernel";
import type { Attributes } from "graphology-types";
import { findNames, matchName, put } from "../attributes.js";
import { checkLimit, MAX_CELLS } from "../limits.js";
import { badFile, expected, show } from "../messages.js";
import { checkCalculated, type DecimalHint, looksNumeric, parseCanonical, readNumbers } from "../text/numbers.js";
import { LABEL_NAMES, SINGLE_NODE_NAMES } from "./column-names.js";
import { type Cell, namesIn, type Row } from "./rows.js";

/** A failed look-up would otherwise join all of its rows at one node. */
const SPREADSHEET_ERROR = /^#(N\/A|NV|(DIV\/0|REF|VALUE|NUM|NULL|WERT|BEZUG)!|NAME\?)$/;

/** Rows of data under column names that all differ. */
export interface Table {
  readonly names: string[];
  readonly rows: Row[];
}

/**
 * Puts rows under a header. A column with no name goes by its number. One that repeats a name is merged into the first
 * if the two never disagree, and else has its number after the name, unless that name fits one of `single`.
 */
export function makeTable(header: Row | undefined, rows: Row[], single = SINGLE_NODE_NAMES): Table {
  const written = header ? namesIn(header) : [];
  const widest = (): number => rows.reduce((most, row) => Math.max(most, lastFilled(row) + 1), written.length);
  const width = header && !header.isInSheet ? written.length : widest();
  checkLimit(width * rows.length, MAX_CELLS, "cell");
  const columns = new Map<string, number>();
  for (let column = 0; column < width; column++) {
    let name = written[column] || String(column + 1);
    const first = columns.get(name);
    if (first !== undefined && !mergeColumns(rows, first, column) && findNames([name], single).length > 0) {
      throw badFile(`Two columns are named ${show(name)}, and they differ. Rename or remove one.`, header?.line);
    }
    while (columns.has(name)) name = `${name} (${column + 1})`;
    columns.set(name, column);
  }
  const named = header ? lastFilled(header) + 1 : width;
  const long = rows.find((row) => row.cells.length > width && lastFilled(row) >= named);
  if (long) {
    const advice =
      "Put quotes around a cell that holds the delimiter, such as a number with a comma or a name with a blank, or give `delimiter`.";
    throw badFile(
      `Expected ${count(width, "cell")}, as in the header, but found ${lastFilled(long) + 1}. ${advice}`,
      long.line,
    );
  }
  return { names: [...columns.keys()], rows };
}

/** Moves the cells of the column `second` into `first`, if no row has different values in them. Returns whether it did. */
function mergeColumns(rows: Row[], first: number, second: number): boolean {
  if (rows.some(({ cells }) => (cells[first] ?? cells[second]) !== (cells[second] ?? cells[first]))) return false;
  for (const { cells } of rows) {
    if (cells[second] !== undefined) [cells[first], cells[second]] = [cells[second], undefined];
  }
  return true;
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

/** Each row's cells as attributes, without the columns `omitted`. Columns that are plainly numbers become numbers, but for `textName`. */
export function readAttributes(
  { names, rows }: Table,
  omitted: readonly number[],
  decimal: DecimalHint,
  textName?: string,
): Attributes[] {
  const records = rows.map((): Attributes => ({}));
  const texts = [
    textName && matchName(names, textName),
    ...LABEL_NAMES.flatMap((pattern) => findNames(names, [pattern])),
  ];
  names.forEach((name, column) => {
    if (omitted.includes(column)) return;
    const cells = rows.map((row) => row.cells[column]);
    ((!texts.includes(name) && asNumbers(cells, decimal)) || cells).forEach((value, index) => {
      if (value !== undefined) put(records[index], name, value);
    });
  });
  return records;
}

function asNumbers(cells: Cell[], decimal: DecimalHint): Cell[] | undefined {
  const wholes = cells.map((cell) => (typeof cell === "string" ? (parseCanonical(cell) ?? cell) : cell));
  if (wholes.every((cell) => cell === undefined || typeof cell === "number")) return wholes;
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
