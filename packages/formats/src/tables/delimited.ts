import { checkTextSize, MAX_LINE_LENGTH } from "../limits.js";
import { Lines } from "../text/lines.js";
import { type DecimalHint, findDecimalMarks, looksNumeric } from "../text/numbers.js";
import type { ReadOptions } from "../types.js";
import { findHeader } from "./header.js";
import { type Cell, filled, type Row } from "./rows.js";
import { type Parser, splitRows } from "./split-rows.js";

/** In order of preference. A space stands for any run of blanks. */
const DELIMITERS = ["\t", ";", "|", ",", " "];
const SAMPLE_LENGTH = 2 ** 15;
const NAMED_DELIMITERS = new Map([
  ["tab", "\t"],
  ["\\t", "\t"],
  ["space", " "],
]);
const FORMAT_DELIMITERS = new Map([
  ["tsv", "\t"],
  ["edgelist", " "],
]);

/** A text's rows, what stood between their cells, and what that and the cells tell of the decimal mark. */
export interface Delimited {
  readonly rows: Row[];
  readonly delimiter: string;
  readonly decimal: DecimalHint;
}

/** The delimiter that the options state, if any. */
export function delimiterOf(options: ReadOptions): string | undefined {
  const given = options.delimiter ?? FORMAT_DELIMITERS.get(options.format as string);
  return NAMED_DELIMITERS.get(given as string) ?? given;
}

/** Splits a text into rows of cells. `onRow` sees the rows so far, and may refuse them. */
export async function splitText(
  source: string,
  given: string | undefined,
  onRow?: (rows: Row[]) => void,
): Promise<Delimited> {
  // Excel's way to state the delimiter. The line stays, so that the others keep their numbers.
  const stated = /^"?sep=(.)"?[,;]*$/im.exec(source.slice(0, 200));
  const text = stated ? source.replace(stated[0], "") : source;
  // Points in WKT take more memory for their length than anything else.
  if (/LINESTRING|POLYGON/i.test(text.slice(0, SAMPLE_LENGTH))) checkTextSize(text.length, 8);
  // Stepping through the lines refuses one that is too long to split.
  if (text.length > MAX_LINE_LENGTH) for (const lines = new Lines(text); lines.next(); );
  // Only quotes need a CSV parser, which takes longer to load than a small network takes to read.
  const parser = text.includes('"') ? (await import("papaparse")).default : undefined;
  const delimiter = given ?? stated?.[1] ?? detectDelimiter(text, parser);
  const rows = splitRows(text, delimiter, parser, true, onRow);
  return { rows, delimiter, decimal: delimiter === ";" ? decimalMarkOf(rows) : "likely-point" };
}

/** Semicolons come from places that write decimal commas, so "1.234" is in doubt unless other cells settle it. */
function decimalMarkOf(rows: Row[]): DecimalHint {
  const { point, comma } = findDecimalMarks(rows.flatMap((row) => row.cells));
  if (point >= 0 === comma >= 0) return "unknown";
  return point >= 0 ? "likely-point" : "likely-comma";
}

function detectDelimiter(text: string, parser: Parser): string {
  const sample = text.length > SAMPLE_LENGTH ? text.slice(0, text.indexOf("\n", SAMPLE_LENGTH) + 1 || undefined) : text;
  const scores = DELIMITERS.map((delimiter) => {
    if (!(delimiter === " " ? /[^\S\n]/.test(sample) : sample.includes(delimiter))) return -1;
    const all = splitRows(sample.slice(0, 32 * SAMPLE_LENGTH), delimiter, parser, false);
    const rows = all.filter((row) => !row.isComment);
    const share = (test: (row: Row) => boolean): number => rows.filter(test).length / (rows.length || 1);
    const wide = share((row) => filled(row).length > 1);
    const width = rows.at(-1)?.cells.length;
    const regular = share((row) => row.cells.length === width);
    const numeric = share((row) => row.cells.slice(2).some((cell) => looksNumeric(cell) || `${cell}`[0] === "{"));
    // Blanks split "a, b, 1" and "New York;Rome;3" too, but leave the true delimiter in the cells.
    const residue = delimiter === " " ? share((row) => row.cells.some(holdsDelimiter)) : 0;
    return wide === 0 ? -1 : (findHeader(all.slice(0, 200), {}) ? 2 : 0) + 2 * wide + regular + numeric - 5 * residue;
  });
  const best = Math.max(...scores);
  return best < 0 ? "," : DELIMITERS[scores.indexOf(best)];
}

function holdsDelimiter(cell: Cell): boolean {
  return typeof cell === "string" && /^[^{([]*[,;|]/.test(cell) && !looksNumeric(cell);
}
