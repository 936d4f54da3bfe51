import type Papa from "papaparse";
import { checkLimit, MAX_COLUMNS, MAX_LINE_LENGTH, MAX_LINKS } from "../limits.js";
import { badFile } from "../messages.js";
import { Lines, lineAt } from "../text/lines.js";
import { type DecimalHint, findDecimalMarks, looksNumeric } from "../text/numbers.js";
import type { ReadOptions } from "../types.js";
import { findHeader } from "./header.js";
import { type Cell, cleanCell, filled, type Row } from "./rows.js";

/** In order of preference. A space stands for any run of blanks. */
const DELIMITERS = ["\t", ";", "|", ",", " "];
const COMMENT_MARK = /^\s*(?:[#%]+|\/\/)/;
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

type Parser = typeof Papa | undefined;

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
export async function splitText(source: string, given: string | undefined): Promise<Delimited> {
  // Excel's way to state the delimiter. The line stays, so that the others keep their numbers.
  const stated = /^"?sep=(.)"?[,;]*$/im.exec(source.slice(0, 200));
  const text = stated ? source.replace(stated[0], "") : source;
  // Stepping through the lines refuses one that is too long to split.
  if (text.length > MAX_LINE_LENGTH) for (const lines = new Lines(text); lines.next(); );
  // Only quotes need a CSV parser, which takes longer to load than a small network takes to read.
  const parser = text.includes('"') ? (await import("papaparse")).default : undefined;
  const delimiter = given ?? stated?.[1] ?? detectDelimiter(text, parser);
  const rows = split(text, delimiter, parser, true);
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
    const all = split(sample.slice(0, 32 * SAMPLE_LENGTH), delimiter, parser, false);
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

function split(text: string, delimiter: string, parser: Parser, strict: boolean): Row[] {
  const rows: Row[] = [];
  const hasBrackets = /[([{]/.test(text);
  /** `source` is the row as the file has it, which shows what was in quotes. */
  const add = (written: string[], line: number, source: string): void => {
    if (strict) checkLimit(written.length, MAX_COLUMNS, "column", line);
    const cells: Cell[] = hasBrackets && !/"[([{]/.test(source) ? joinBracketed(written, delimiter) : written;
    const first = written[0] ?? "";
    const mark = COMMENT_MARK.exec(first)?.[0];
    // "#1" can be a site's name, so a mark starts a comment only before a blank or in a line of one cell. Quotes make a name.
    const isComment =
      mark !== undefined &&
      ((source[0] !== '"' && (delimiter === " " || /^\s/.test(first.slice(mark.length)))) ||
        written.slice(1).join("").trim() === "");
    if (isComment) cells[0] = first.slice(mark.length);
    if (isComment && delimiter === " " && cells[0] === "") cells.shift();
    let isBlank = true;
    for (let column = 0; column < cells.length; column++) {
      cells[column] = cleanCell(cells[column] as string);
      isBlank &&= cells[column] === undefined;
    }
    const marked = mark !== undefined && source[0] !== '"' ? first.trim() : undefined;
    if (!isBlank) checkLimit(rows.push({ cells, line, isComment, marked }), MAX_LINKS, "row", line);
  };
  if (delimiter === " ") {
    for (const lines = new Lines(text); lines.next(); ) {
      const source = lines.text;
      add(/["#{]/.test(source) ? splitWords(source) : lines.words, lines.number, source);
    }
  } else if (parser) splitQuoted(tidyQuotes(text, delimiter), delimiter, parser, strict, add);
  else {
    for (let start = 0, line = 1; start < text.length; line++) {
      const end = text.indexOf("\n", start);
      const source = text.slice(start, end < 0 ? text.length : end);
      add(splitAt(source, delimiter), line, source);
      start += source.length + 1;
    }
  }
  return rows;
}

/** The same as `line.split(delimiter)`, which is several times slower on short lines. */
function splitAt(line: string, delimiter: string): string[] {
  const code = delimiter.charCodeAt(0);
  let count = 1;
  for (let at = 0; at < line.length; at++) if (line.charCodeAt(at) === code) count++;
  const cells = new Array<string>(count);
  for (let cell = 0, start = 0, at = 0; cell < count; at++) {
    if (at < line.length && line.charCodeAt(at) !== code) continue;
    cells[cell++] = line.slice(start, at);
    start = at + 1;
  }
  return cells;
}

function splitQuoted(
  text: string,
  delimiter: string,
  parser: typeof Papa,
  strict: boolean,
  add: (cells: string[], line: number, source: string) => void,
): void {
  let [line, start] = [1, 0];
  parser.parse<string[]>(text, {
    delimiter,
    newline: "\n",
    step: ({ data, errors, meta }) => {
      if (strict && errors.length > 0) {
        throw badFile('Expected a closing quote at the end of a cell. A quote inside one is written twice: "".', line);
      }
      const source = text.slice(start, meta.cursor);
      add(data, line, source);
      line += lineAt(source, source.length) - 1;
      start = meta.cursor;
    },
  });
}

/** Python writes tuples, lists and dictionaries with no quotes around them. This puts their pieces together again. */
function joinBracketed(pieces: string[], delimiter: string): string[] {
  const cells: string[] = [];
  let depth = 0;
  for (const piece of pieces) {
    if (depth > 0) cells[cells.length - 1] += delimiter + piece;
    else cells.push(piece);
    if (depth > 0 || /^\s*[([{]+([-\d'"]|np\.)/.test(piece))
      depth = Math.max(0, depth + piece.split(/[([{]/).length - piece.split(/[)\]}]/).length);
  }
  return depth === 0 ? cells : pieces;
}

/** Words, where quotes and braces group them, up to a comment at the end of the line. */
function splitWords(text: string): string[] {
  const words = text.match(/^#\S*|"[^"]*"|\{.*|#.*|\S+/g) ?? [];
  return words.filter((word, index) => index === 0 || word[0] !== "#").map((word) => word.replace(/^"(.*)"$/, "$1"));
}

/** Takes out the spaces around quoted cells, as in `a, "b, c"`, which would make the quotes part of the text. */
function tidyQuotes(text: string, delimiter: string): string {
  const escaped = `\\u${delimiter.charCodeAt(0).toString(16).padStart(4, "0")}`;
  const quotedCell = new RegExp(`(^|${escaped}) *((?:"[^"]*"){1,10000}) *`, "gm");
  return text.includes(' "') || text.includes('" ') ? text.replace(quotedCell, "$1$2") : text;
}
