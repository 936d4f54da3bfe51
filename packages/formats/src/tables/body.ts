import { count } from "@biconnect/graph/kernel";
import { badFile, show } from "../messages.js";
import { looksNumeric, UNCALCULATED } from "../text/numbers.js";
import { standsOverNumbers } from "./header.js";
import { filled, isTotal, type Row } from "./rows.js";

const UNIT_CELL = /^([[(].*[\])]|[-–—°%]|\p{Sc}|km|mi?|ft|deg(rees)?|eur|usd|gbp|chf|text|id)$/iu;

/**
 * The rows below the header at `index`, which is -1 if there is none. Left out are comments, repeats of the header, a
 * row of units under it, a sheet's remarks beside the table, and a closing row of totals. `isData` knows a last row
 * that only looks like totals.
 */
export function rowsBelow(rows: readonly Row[], index: number, notes: string[], isData: (row: Row) => boolean): Row[] {
  const header = rows[index];
  const titles = rows.slice(0, Math.max(0, index)).filter((row) => !row.isComment);
  if (titles.length > 0) {
    notes.push(`Skipped ${count(titles.length, "row")} above the header, from ${show(filled(titles[0]).join(" "))}.`);
  }
  const repeats = (row: Row): boolean => header?.cells.every((cell, column) => cell === row.cells[column]);
  let body = withoutComments(rows.slice(index + 1), notes).filter(
    (row, at) => !repeats(row) && !(at === 0 && isRule(row)),
  );
  if (header?.isInSheet) {
    const isBeside = (row: Row): boolean => row.cells.slice(0, header.cells.length).every((cell) => cell === undefined);
    const beside = body.filter(isBeside);
    if (beside.length > 0)
      notes.push(`Skipped ${count(beside.length, "row")} with nothing under the header, from line ${beside[0].line}.`);
    body = body.filter((row) => !isBeside(row));
    const hidden = body.filter((row) => row.isHidden);
    if (hidden.length > 0)
      notes.push(`Read ${count(hidden.length, "row")} that the sheet hides, from line ${hidden[0].line}.`);
  }
  if (
    header &&
    body.length > 1 &&
    standsOverNumbers(body[0], body[1]) &&
    filled(body[0]).every((cell) => UNIT_CELL.test(`${cell}`))
  ) {
    notes.push(`Skipped the row of units on line ${body.shift()?.line}.`);
  }
  const last = body.at(-1);
  const [first, ...rest] = last ? filled(last) : [];
  if (last && isTotal(first) && rest.every((cell) => looksNumeric(cell) || cell === UNCALCULATED) && !isData(last)) {
    notes.push(`Skipped the row of totals on line ${body.pop()?.line}.`);
  }
  const stale = header?.isInSheet ? body.find((row) => row.cells.includes(UNCALCULATED)) : undefined;
  if (stale) {
    const column = show(header.cells[stale.cells.indexOf(UNCALCULATED)] ?? "");
    notes.push(`The column ${column} has formulas that were never calculated, from line ${stale.line}.`);
  }
  return body;
}

/** A row such as "# 1,b,3" is data if "# 1" is a name elsewhere in the table. One that only looks like data is mentioned. */
function withoutComments(rows: Row[], notes: string[]): Row[] {
  if (rows.every((row) => !row.isComment && row.marked === undefined)) return rows;
  const data = rows.filter((row) => !row.isComment);
  // Colours start with "#" too, and say nothing about names.
  const names = new Set(
    data.flatMap((row) => row.cells.slice(1).filter((cell) => /^(#(?![\da-f]{6}$)|%|\/\/)./i.test(`${cell}`))),
  );
  const unclear = data.filter((row) => row.marked?.[0] === "#");
  if (unclear.length > 0 && unclear.length < data.length && names.size === 0) {
    const advice = `For a comment, put a space after "#". For a name, put quotes around it.`;
    throw badFile(`${show(unclear[0].marked)} could start a row of data or a comment. ${advice}`, unclear[0].line);
  }
  const model = data[0]?.cells ?? [];
  const isLikeData = ({ cells }: Row): boolean =>
    cells.length === model.length &&
    cells.every((cell, column) => column === 0 || looksNumeric(cell) === looksNumeric(model[column]));
  const kept = rows.map((row) =>
    row.isComment && names.has(row.marked) ? { ...row, cells: row.cells.with(0, row.marked), isComment: false } : row,
  );
  const skipped = kept.filter((row) => row.isComment && isLikeData(row));
  if (skipped.length > 0) {
    const more = skipped.length > 1 ? ` So were ${count(skipped.length - 1)} more.` : "";
    notes.push(`Line ${skipped[0].line} looks like data, but was skipped as a comment.${more}`);
  }
  return kept.filter((row) => !row.isComment);
}

/** Whether a row is the line that Markdown and psql draw under a header. */
function isRule(row: Row): boolean {
  return filled(row).every((cell) => /^:?-[-+]{2,}:?$/.test(`${cell}`));
}
