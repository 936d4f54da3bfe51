import { count } from "@biconnect/graph/kernel";
import { badFile, expected, show, showList } from "../messages.js";
import type { RawNetwork } from "../raw-network.js";
import { looksNumeric, UNCALCULATED } from "../text/numbers.js";
import type { ReadOptions } from "../types.js";
import { rowsBelow } from "./body.js";
import { SINGLE_LINK_NAMES } from "./column-names.js";
import { namedColumn, standsOverNumbers } from "./header.js";
import { type Cell, filled, hasAll, isWord, type Row } from "./rows.js";
import { makeTable, type Table } from "./table.js";

const NAME_THE_ENDS = "Name the columns of the links' ends with `sourceColumn` and `targetColumn`.";

/** A table of links, and the columns of their ends. */
export interface TableLayout {
  readonly table: Table;
  readonly ends: [number, number];
}

/** Makes sense of a table with no header, or with one whose names are not known. */
export function guessLayout(raw: RawNetwork, all: Row[], options: ReadOptions): TableLayout {
  const rows = all.filter((row) => !row.isComment);
  let start = rows.findIndex((row) => filled(row).length > 1);
  if (start < 0) {
    const found = rows[0] ? filled(rows[0])[0] : undefined;
    throw expected(
      "a network in a known format (see `format`), or links in columns (see `delimiter`)",
      found,
      rows[0]?.line,
    );
  }
  const [first, second] = rows.slice(start, start + 2);
  const hasHeader = options.header ?? standsOverNumbers(first, second);
  // A line of counts, "nodes links" or Matrix Market's "rows columns entries", ends with the number of rows below it.
  const hasCounts = filled(first).length === 2 ? second?.cells.length > 2 : all[0].marked === "%%MatrixMarket";
  const isCounts = hasCounts && Number(filled(first).at(-1)) === rows.length - start - 1;
  if (!hasHeader && isCounts) start++;
  if (!hasHeader && start > 0)
    raw.notes.push(`Skipped ${count(start, "row")} above the links, from ${show(filled(rows[0]).join(" "))}.`);
  const left = (rows[start] ?? first).cells.findIndex((cell) => cell !== undefined);
  const isLink = hasAll([left, left + 1]);
  const body = hasHeader
    ? rowsBelow(all, all.indexOf(first), raw.notes, isLink)
    : rowsBelow(all.slice(all.indexOf(rows[start - 1]) + 1), -1, raw.notes, isLink);
  const table = makeTable(hasHeader ? first : undefined, body, SINGLE_LINK_NAMES);
  if (options.delimiter === " " && !options.sourceColumn && !hasHeader) checkBlanksInNames(table);

  const { sourceColumn, targetColumn } = options;
  const ends: [number, number] =
    sourceColumn && targetColumn
      ? [
          namedColumn(table.names, sourceColumn, "`sourceColumn`"),
          namedColumn(table.names, targetColumn, "`targetColumn`"),
        ]
      : [left, left + 1];
  if (!sourceColumn) checkGuess(raw, table, ends, hasHeader ? first : undefined, options);
  if (!hasHeader) findCostColumn(raw, table, ends, options);
  return { table, ends };
}

/** With no header, the costs are the only other column of numbers, unless a dictionary holds the attributes. */
function findCostColumn(raw: RawNetwork, table: Table, ends: number[], options: ReadOptions): void {
  if (table.rows[0]?.cells.some((cell) => `${cell}`[0] === "{")) return;
  const numeric = table.names.filter(
    (_, column) =>
      !ends.includes(column) &&
      table.rows.some(({ cells }) => looksNumeric(cells[column]) || cells[column] === UNCALCULATED),
  );
  if (numeric.length === 1) raw.costs = { attribute: numeric[0], description: `the numbers in column ${numeric[0]}` };
  else if (numeric.length > 1 && options.cost === undefined) {
    const advice = "Add a header row, or give the costs' column by its number with `cost`.";
    throw badFile(
      `The table has no header, and has numbers in the columns ${showList(numeric)}. ${advice}`,
      table.rows[0].line,
    );
  }
}

/** The ends of links name the same nodes, which two columns of any other kind seldom do. */
function checkGuess(
  raw: RawNetwork,
  table: Table,
  ends: number[],
  header: Row | undefined,
  options: ReadOptions,
): void {
  const { names, rows } = table;
  if (!header && (options.header !== undefined || hasRepeats(rows, ends[0]))) return;
  const [sources, targets] = ends.map((column) => new Set(rows.map((row) => row.cells[column])));
  const shared = [...targets].filter((cell) => sources.has(cell)).length;
  if (header) {
    const startsWithRowNumbers =
      names.length - ends[0] > 3 && sources.size === rows.length && ![...sources].some(isWord);
    if (2 * shared < Math.min(sources.size, targets.size) || shared === 0 || startsWithRowNumbers) {
      const wanted =
        'columns such as "source" and "target", or "latitude" and "longitude", or a matrix with the same names on both sides';
      throw badFile(`Expected ${wanted}, but found ${showList(names)}. ${NAME_THE_ENDS}`, header.line);
    }
    raw.notes.push(`The links' ends are the columns ${show(names[ends[0]])} and ${show(names[ends[1]])}.`);
    return;
  }
  const distinctNumbers = 2 * targets.size > rows.length && ![...targets].some(isWord);
  if (names.length > 2 && rows.length > 2 && distinctNumbers && 2 * shared < targets.size) {
    const advice =
      'For sites, add a header row such as "id,x,y" or "name,latitude,longitude". For links, give `header: false`.';
    throw badFile(`The table has no header, and its rows could be sites or links. ${advice}`, rows[0].line);
  }
}

function hasRepeats(rows: Row[], column: number): boolean {
  const seen = new Set<Cell>();
  return rows.some((row, index) => seen.add(row.cells[column]).size <= index);
}

/** Where blanks divide the cells, "New York Rome 3" would link "New" to "York". Its third word gives it away. */
function checkBlanksInNames({ rows }: Table): void {
  const split = rows.find(({ cells }) => isWord(cells[2]) && cells[2][0] !== "{");
  if (!split) return;
  const sources = new Set(rows.map((row) => row.cells[0]));
  const targets = new Set(rows.map((row) => row.cells[1]));
  const isRagged = rows.some((row) => row.cells.length !== split.cells.length);
  const shared = [...targets].filter((cell) => sources.has(cell)).length;
  // A third word that names a kind of link is no node's name, and leaves the first two columns naming the same nodes.
  const isName = rows.some(({ cells }) => isWord(cells[2]) && (sources.has(cells[2]) || targets.has(cells[2])));
  const endsMatch = rows.length < 3 || 2 * shared >= Math.min(sources.size, targets.size);
  if (!isRagged && !isName && (split.cells.length === 3 || endsMatch)) return;
  const advice =
    "Put quotes around such names, or use commas or tabs between cells. If the ends are the first two words, give `sourceColumn` 1 `targetColumn` 2.";
  throw badFile(
    `The names in ${show(filled(split).join(" "))} seem to hold blanks, which also divide the cells. ${advice}`,
    split.line,
  );
}
