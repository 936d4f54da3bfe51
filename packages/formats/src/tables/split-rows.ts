import type Papa from "papaparse";
import { checkLimit, checkTableSize, MAX_COLUMNS } from "../limits.js";
import { badFile } from "../messages.js";
import { Lines, lineAt } from "../text/lines.js";
import { type Cell, cleanCell, type Row } from "./rows.js";

/** The CSV parser, which only a text with quotes needs. */
export type Parser = typeof Papa | undefined;

/** Takes a row's cells, its line, and the row as the file has it, which shows what was in quotes. */
type RowListener = (cells: string[], line: number, source: string) => void;

const COMMENT_MARK = /^\s*(?:[#%]+|\/\/)/;

/**
 * The rows of a text that are not blank. A space as `delimiter` stands for any run of blanks. A trial is not `strict`.
 * `onRow` sees the rows so far, and may refuse them.
 */
export function splitRows(
  text: string,
  delimiter: string,
  parser: Parser,
  strict: boolean,
  onRow?: (rows: Row[]) => void,
): Row[] {
  const rows: Row[] = [];
  let cellCount = 0;
  const hasBrackets = /[([{]/.test(text);
  const add: RowListener = (written, line, source) => {
    if (strict) checkLimit(written.length, MAX_COLUMNS, "column", line);
    const cells = hasBrackets && !/"[([{]/.test(source) ? joinBracketed(written, delimiter) : written;
    const row = makeRow(cells, line, source[0] === '"', delimiter === " ");
    if (row.cells.every((cell) => cell === undefined)) return;
    cellCount += cells.length;
    checkTableSize(rows.push(row), cellCount, line);
    onRow?.(rows);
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

/**
 * Makes a row of `written`, in place. "#1" can be a site's name, so between delimiters a mark starts a comment only
 * before a blank or in a line of one cell. Quotes around the first of several cells always make it a name.
 */
function makeRow(written: string[], line: number, startsQuoted: boolean, isWords: boolean): Row {
  const first = written[0] ?? "";
  const mark = COMMENT_MARK.exec(first)?.[0];
  const rest = mark === undefined ? first : first.slice(mark.length);
  const marked = mark !== undefined && !startsQuoted ? first.trim() : undefined;
  const isAlone = mark !== undefined && written.slice(1).join("").trim() === "";
  const isComment = isAlone || (marked !== undefined && (isWords || /^\s/.test(rest)));
  if (isComment) written.splice(0, 1, ...(isWords && rest === "" ? [] : [rest]));
  const cells: Cell[] = written;
  for (let column = 0; column < cells.length; column++) cells[column] = cleanCell(written[column]);
  return { cells, line, isComment, marked };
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

function splitQuoted(text: string, delimiter: string, parser: typeof Papa, strict: boolean, add: RowListener): void {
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
