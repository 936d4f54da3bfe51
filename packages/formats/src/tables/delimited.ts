import Papa from "papaparse";
import { checkLimit, MAX_COLUMNS, MAX_LINE_LENGTH, MAX_LINKS } from "../limits.js";
import { badFile } from "../messages.js";
import { Lines } from "../text/lines.js";
import { type DecimalHint, findDecimalMarks, looksNumeric } from "../text/numbers.js";
import type { ReadOptions } from "../types.js";
import { findHeader } from "./header.js";
import { type Cell, cleanCell, filled, type Row } from "./rows.js";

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

/** Splits a text into rows of cells. */
export function splitText(source: string, given: string | undefined): Delimited {
  // Excel's way to state the delimiter. The line stays, so that the others keep their numbers.
  const stated = /^"?sep=(.)"?[,;]*$/im.exec(source.slice(0, 200));
  const text = stated ? source.replace(stated[0], "") : source;
  // Stepping through the lines refuses one that is too long to split.
  if (text.length > MAX_LINE_LENGTH) for (const lines = new Lines(text); lines.next(); );
  const delimiter = given ?? stated?.[1] ?? detectDelimiter(text);
  const rows = split(text, delimiter, true);
  return { rows, delimiter, decimal: delimiter === ";" ? decimalMarkOf(rows) : "likely-point" };
}

/** Semicolons come from places that write decimal commas, so "1.234" is in doubt unless other cells settle it. */
function decimalMarkOf(rows: Row[]): DecimalHint {
  const { point, comma } = findDecimalMarks(rows.flatMap((row) => row.cells));
  if (point >= 0 === comma >= 0) return "unknown";
  return point >= 0 ? "likely-point" : "likely-comma";
}

function detectDelimiter(text: string): string {
  const sample = text.length > SAMPLE_LENGTH ? text.slice(0, text.indexOf("\n", SAMPLE_LENGTH) + 1 || undefined) : text;
  const scores = DELIMITERS.map((delimiter) => {
    const all = split(sample.slice(0, 32 * SAMPLE_LENGTH), delimiter, false);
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
  return typeof cell === "string" && /^[^{]*[,;|]/.test(cell) && !looksNumeric(cell);
}

function split(text: string, delimiter: string, strict: boolean): Row[] {
  const rows: Row[] = [];
  const add = (written: string[], line: number, isComment: boolean, isMarked = false): void => {
    if (strict) checkLimit(written.length, MAX_COLUMNS, "column", line);
    const cells = written.map(cleanCell);
    if (cells.some((cell) => cell !== undefined))
      checkLimit(rows.push({ cells, line, isComment, isMarked }), MAX_LINKS, "row", line);
  };
  if (delimiter === " ") {
    for (const lines = new Lines(text); lines.next(); ) {
      const mark = /^(?:[#%]+|\/\/)/.exec(lines.text)?.[0] ?? "";
      const plain = mark === "" && !/["{#]/.test(lines.text);
      add(plain ? lines.words : splitWords(lines.text.slice(mark.length)), lines.number, mark !== "");
    }
    return rows;
  }
  const input = text.includes('"') ? tidyQuotes(text, delimiter) : text;
  let line = 1;
  let lineEnd = input.indexOf("\n");
  Papa.parse<string[]>(input, {
    delimiter,
    newline: "\n",
    step: ({ data, errors, meta }) => {
      if (strict && errors.length > 0) {
        throw badFile('Expected a closing quote at the end of a cell. A quote inside one is written twice: "".', line);
      }
      // "#1" can be a site's name, so a mark starts a comment only before a blank or in a line of one cell.
      const mark = /^\s*(?:[#%]+|\/\/)/.exec(data[0])?.[0] ?? "";
      const isComment = mark !== "" && (/^\s/.test(data[0].slice(mark.length)) || data.slice(1).join("").trim() === "");
      add(isComment ? data.with(0, data[0].slice(mark.length)) : data, line, isComment, mark.includes("#"));
      for (; lineEnd >= 0 && lineEnd < meta.cursor; lineEnd = input.indexOf("\n", lineEnd + 1)) line++;
    },
  });
  return rows;
}

/** Words, where quotes and braces group them, up to a comment. */
function splitWords(text: string): string[] {
  const words = text.match(/"[^"]*"|\{.*|#.*|\S+/g) ?? [];
  return words.filter((word) => word[0] !== "#").map((word) => word.replace(/^"(.*)"$/, "$1"));
}

/** Takes out the spaces around quoted cells, as in `a, "b, c"`, which would make the quotes part of the text. */
function tidyQuotes(text: string, delimiter: string): string {
  const escaped = `\\u${delimiter.charCodeAt(0).toString(16).padStart(4, "0")}`;
  const quotedCell = new RegExp(`(^|${escaped}) *((?:"[^"]*"){1,10000}) *`, "gm");
  return text.includes(' "') || text.includes('" ') ? text.replace(quotedCell, "$1$2") : text;
}
