import { checkJsonSize, checkNesting } from "../limits.js";
import { throwJsonFault } from "./json-fault.js";

const [NEWLINE, COMMA, QUOTE, BACKSLASH, OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT, N, I] = Array.from(
  '\n,"\\[]{}NI',
  (char) => char.charCodeAt(0),
);

/** The bare words that `JSON.parse` refuses or rounds, after what may stand before a value. */
const SPECIAL = /(?<=[\s,:[])(?:NaN|-?Infinity|-?[1-9]\d{15,})(?=[\s,\]}])/y;

/** Parsed JSON, and the line on which each object of a list starts. */
export interface JsonDocument {
  readonly value: unknown;
  /** The lines of the objects in the top-level member `name`, which is a list; or in the document, if that is one. */
  linesOf(name: string): readonly number[];
}

/**
 * Parses JSON. A scan comes first, since `JSON.parse` names no line, has no limit on nesting, refuses the NaN that
 * Python writes, and rounds long integer ids so that they collide. Those ids become text, and NaN becomes null.
 * Several objects in a row, as in a file with one on each line, are read as a list of them.
 */
export function parseJson(source: string): JsonDocument {
  // RFC 8142 starts each object of a sequence with a record separator.
  const { json, linesOf } = scan(source[0] === "\x1e" ? source.replaceAll("\x1e", "") : source);
  try {
    return { value: JSON.parse(json), linesOf };
  } catch {
    return throwJsonFault(json);
  }
}

function scan(text: string): { json: string; linesOf: JsonDocument["linesOf"] } {
  const lists = new Map<string, number[]>();
  const outermost: number[] = [];
  /** The lines on which the values start that are in no other. */
  const tops: number[] = [];
  const itemDepth = /^\s*\[/.test(text) ? 2 : 3;
  let list = outermost;
  let json = "";
  let [copied, depth, line, digits, items, values] = [0, 0, 1, 0, 0, 0];
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    digits = code >= 48 && code <= 57 ? digits + 1 : 0;
    if (code === QUOTE) {
      const start = ++at;
      for (; at < text.length && text.charCodeAt(at) !== QUOTE; at++) if (text.charCodeAt(at) === BACKSLASH) at++;
      if (depth !== 1 || itemDepth === 2 || !/^\s*:/.test(text.slice(at + 1, at + 20))) continue;
      list = [];
      lists.set(text.slice(start, at), list);
    } else if (code === OPEN_LIST || code === OPEN_OBJECT) {
      checkNesting(++depth, line);
      checkJsonSize(++items, values);
      if (depth === 1 && tops.push(line) > 1) {
        json += `${text.slice(copied, at)},`;
        copied = at;
      }
      if (depth === itemDepth) list.push(line);
    } else if (code === CLOSE_LIST || code === CLOSE_OBJECT) depth--;
    else if (code === COMMA) checkJsonSize(items, ++values);
    else if (code === NEWLINE) line++;
    else if (digits === 16 || code === N || code === I) {
      const first = digits === 16 ? at - 15 : at;
      const start = text[first - 1] === "-" ? first - 1 : first;
      SPECIAL.lastIndex = start;
      const word = SPECIAL.exec(text)?.[0];
      if (word === undefined || (digits === 16 && String(Number(word)) === word)) continue;
      json += text.slice(copied, start) + (word === "NaN" ? "null" : `"${word}"`);
      copied = start + word.length;
      at = copied - 1;
    }
  }
  if (tops.length > 1) return { json: `[${json}${text.slice(copied)}]`, linesOf: () => tops };
  return { json: json + text.slice(copied), linesOf: (name) => lists.get(name) ?? outermost };
}
