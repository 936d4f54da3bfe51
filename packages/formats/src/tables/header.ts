import { findNames, matchName } from "../attributes.js";
import { pathsOf, readGeometry } from "../geometry/shapes.js";
import { checkLimit, MAX_SITES } from "../limits.js";
import { badFile, show, showList } from "../messages.js";
import { readPair } from "../text/degrees.js";
import { looksNumeric } from "../text/numbers.js";
import type { ReadOptions } from "../types.js";
import { findAxes, findEnds, PAIR_NAMES, SHAPE_NAMES } from "./column-names.js";
import { filled, isWord, namesIn, type Row } from "./rows.js";

/** How many rows of titles and comments may stand above a header. */
export const HEADER_WINDOW = 100;
const SEARCHED_COLUMNS = 500;

/** A header's place among the rows, and the columns of the links' ends. A table of sites has no ends. */
export interface Header {
  readonly index: number;
  readonly ends: [number, number] | undefined;
}

/** Finds a header by the names in it. */
export function findHeader(rows: readonly Row[], options: ReadOptions): Header | undefined {
  const { sourceColumn, targetColumn } = options;
  const firstWide = rows.findIndex((row) => !row.isComment && filled(row).length > 1);
  let above = 0;
  for (const [index, row] of rows.slice(0, HEADER_WINDOW).entries()) {
    const names = namesIn(row).slice(0, SEARCHED_COLUMNS);
    const next = rows[index + 1];
    // A comment is the header only if the data start right below it, in as many columns.
    if (row.isComment && (index + 1 !== firstWide || next.cells.length !== row.cells.length)) continue;
    const pair =
      sourceColumn && targetColumn ? [matchName(names, sourceColumn), matchName(names, targetColumn)] : findEnds(names);
    const ends = pair?.map((name) => names.indexOf(name as string)) as Header["ends"];
    const forced = options.header === true;
    if (ends && !ends.includes(-1)) {
      // "a,b" may as well be a link as a header, so single letters need more evidence than words.
      const isTelling = ends.every((column) => names[column].length > 1);
      const plausible = (isTelling || index <= firstWide) && readsAsHeader(rows, index, ends, isTelling);
      if (forced || plausible || (sourceColumn && !looksNumeric(sourceColumn))) return { index, ends };
    } else if (
      !sourceColumn &&
      (findAxes(names) ?? findNames(names, SHAPE_NAMES)[0] ?? standsOverPair(names, next)) &&
      !row.cells.some(looksNumeric)
    ) {
      if (forced || findAxes(names)?.[0].length !== 1 || standsOverNumbers(row, next))
        return { index, ends: undefined };
    }
    if (!row.isComment && row.cells.slice(2).some(looksNumeric) && ++above > 3) break;
  }
  return undefined;
}

/** Refuses a table of sites as soon as its rows are too many, which a table of links or of lines may still be. */
export function checkSiteRows(rows: readonly Row[], options: ReadOptions): void {
  if (rows.length !== MAX_SITES + 2 * HEADER_WINDOW || options.header === false) return;
  const top = rows.slice(0, 2 * HEADER_WINDOW);
  const header = findHeader(top, options);
  if (header && !header.ends && !top.some(holdsLine)) checkLimit(rows.length - header.index - 1, MAX_SITES, "site");
}

/** Whether a row has a line, in WKT, WKB or GeoJSON. */
export function holdsLine({ cells }: Row): boolean {
  return cells.some((cell) => /^(SRID=\d+;)?(MULTI)?LINESTRING\b/i.test(String(cell)) || pathsOf(readGeometry(cell)));
}

function standsOverPair(names: string[], next: Row | undefined): boolean {
  return names.some((name, column) => findNames([name], PAIR_NAMES).length > 0 && readPair(next?.cells[column]));
}

/** The place of the first row that is no comment and no title of one cell; or -1. */
export function firstFullRow(rows: readonly Row[]): number {
  return rows.findIndex(
    (row, at) => !row.isComment && filled(row).length >= Math.min(2, filled(rows[at + 1] ?? row).length),
  );
}

function readsAsHeader(rows: readonly Row[], index: number, ends: [number, number], isTelling: boolean): boolean {
  const row = rows[index];
  const words = row.cells.filter(isWord).length;
  if (words < 3 && words < filled(row).length) return false;
  if (row.isComment && !rows[index + 1].cells.some(looksNumeric) && findEnds(namesIn(rows[index + 1]))) return false;
  if (row.isComment || (isTelling && words >= 3) || standsOverNumbers(row, rows[index + 1])) return true;
  const names = ends.map((column) => row.cells[column]);
  return !rows.some((other) => other !== row && ends.some((column) => names.includes(other.cells[column])));
}

/** Whether a row has no numbers, and has a word where the next has one. */
export function standsOverNumbers(row: Row, next: Row | undefined): boolean {
  if (row.cells.some((cell) => looksNumeric(cell) || String(cell).startsWith("{"))) return false;
  return row.cells.some((cell, column) => cell !== undefined && looksNumeric(next?.cells[column]));
}

/** The column that a flag names: by its header, or else by its number from 1. */
export function namedColumn(names: readonly string[], wanted: string, flag: string): number {
  const name = matchName(names, wanted) ?? names[Number(wanted) - 1];
  if (name !== undefined) return names.indexOf(name);
  throw badFile(`There is no column ${show(wanted)}, named by ${flag}. The columns are ${showList(names)}.`);
}
