// pandas numbers the columns of a table that has no names, and R numbers its rows without a name above the numbers.
import { filled, isWord, type Row } from "./rows.js";

/** The rows without the numbers that R puts before them, if blanks divide the cells and the first row names the rest. */
export function withoutRowNumbers(rows: Row[]): Row[] {
  const width = rows[0]?.cells.length + 1;
  const isNumbered = ({ cells }: Row, index: number): boolean =>
    index === 0 ? cells.every(isWord) : cells.length === width && cells[0] === String(index);
  return width > 2 && rows.every(isNumbered) ? [rows[0], ...rows.slice(1).map(withoutFirstCell)] : rows;
}

/**
 * The rows of links below a header such as "0,1,2", or undefined if there is none. That row may as well be a link, and
 * stays one, with a note, unless `isHeader` or the table shows otherwise.
 */
export function belowColumnNumbers(rows: Row[], isHeader: boolean | undefined, notes: string[]): Row[] | undefined {
  const [first] = rows;
  const numbers = first ? filled(first) : [];
  if (rows.length < 2 || numbers.length < 2 || numbers.some((cell, column) => `${cell}` !== `${column}`))
    return undefined;
  const body = rows.slice(1);
  const hasRowNumbers = first.cells[0] === undefined && body.every(({ cells }) => cells[0] !== undefined);
  if (isHeader ?? (hasRowNumbers || body.every(({ cells }) => isWord(cells[0]) && isWord(cells[1])))) {
    notes.push(`Skipped line ${first.line}, which numbers the columns.`);
    return hasRowNumbers ? body.map(withoutFirstCell) : body;
  }
  if (isHeader === undefined)
    notes.push(`Line ${first.line} was read as a link from 0 to 1. If it numbers the columns, give \`header: true\`.`);
  return undefined;
}

function withoutFirstCell(row: Row): Row {
  return { ...row, cells: row.cells.slice(1) };
}
