import { checkNesting } from "../limits.js";
import { badFile, expected } from "../messages.js";

const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
const WORD = /true|false|null|NaN|-?Infinity/y;
const ESCAPE = /["\\/bfnrt]|u[\da-fA-F]{4}/y;
const QUOTE = 34;
const BACKSLASH = 92;

type State = "value" | "value-or-end" | "name" | "name-or-end" | "colon" | "after-value";

/** Parsed JSON, and the line on which each object of a list starts. */
export interface JsonDocument {
  readonly value: unknown;
  /** The lines of the objects in the top-level member `name`, which is a list; or in the document, if that is one. */
  linesOf(name: string): readonly number[];
}

/**
 * Parses JSON. A scan comes first, since `JSON.parse` names no line, has no limit on nesting, refuses the NaN that
 * Python writes, and rounds long integer ids so that they collide. Those ids become text, and NaN becomes null.
 */
export function parseJson(text: string): JsonDocument {
  const closers: string[] = [];
  const lists = new Map<string, number[]>();
  const pieces: string[] = [];
  let list: number[] = [];
  const outermost = list;
  let copied = 0;
  let state = "value" as State;
  let line = 1;
  let at = 0;
  const fail = (what: string): never => {
    if (at >= text.length) throw badFile(`Expected ${what}, but the JSON ends here. Is the file cut short?`, line);
    throw expected(`${what} in the JSON`, text.slice(at, at + 20).split("\n")[0], line);
  };
  const take = (pattern: RegExp): boolean => {
    pattern.lastIndex = at;
    const found = pattern.test(text);
    if (found) at = pattern.lastIndex;
    return found;
  };
  const takeString = (): void => {
    for (let code = text.charCodeAt(++at); code !== QUOTE; code = text.charCodeAt(at)) {
      if (!(code >= 32)) fail("a closing quote");
      at++;
      if (code === BACKSLASH && !take(ESCAPE)) fail('an escape such as \\n or \\\\ after "\\"');
    }
    at++;
  };
  const replace = (start: number, replacement: string): void => {
    pieces.push(text.slice(copied, start), replacement);
    copied = at;
  };

  for (;;) {
    for (let code = text.charCodeAt(at); code === 32 || code === 10 || code === 9; code = text.charCodeAt(++at)) {
      if (code === 10) line++;
    }
    const start = at;
    const char = text[at];
    const closer = closers.at(-1);
    if (state === "after-value" && closer === undefined) break;
    if (char === closer && (state === "after-value" || state === "value-or-end" || state === "name-or-end")) {
      closers.pop();
      at++;
      state = "after-value";
    } else if (state === "after-value" || state === "colon") {
      if (char !== (state === "colon" ? ":" : ",")) fail(state === "colon" ? '":"' : `"," or "${closer}"`);
      at++;
      state = state === "after-value" && closer === "}" ? "name" : "value";
    } else if (state === "name" || state === "name-or-end") {
      if (char !== '"') fail("a name in double quotes");
      takeString();
      if (closers.length === 1) {
        list = [];
        lists.set(text.slice(start + 1, at - 1), list);
      }
      state = "colon";
    } else if (char === "{" || char === "[") {
      if (closer === "]" && closers.length === (closers[0] === "]" ? 1 : 2)) list.push(line);
      checkNesting(closers.push(char === "{" ? "}" : "]"), line);
      at++;
      state = char === "{" ? "name-or-end" : "value-or-end";
    } else {
      if (char === '"') takeString();
      else if (take(NUMBER)) {
        if (at - start > 15 && isLongInteger(text.slice(start, at))) replace(start, `"${text.slice(start, at)}"`);
      } else if (!take(WORD)) fail("a value");
      else if (!"tfn".includes(char)) replace(start, char === "N" ? "null" : `"${text.slice(start, at)}"`);
      state = "after-value";
    }
  }
  if (at < text.length) fail("nothing more");
  return { value: JSON.parse(pieces.join("") + text.slice(copied)), linesOf: (name) => lists.get(name) ?? outermost };
}

function isLongInteger(number: string): boolean {
  return /^-?\d+$/.test(number) && String(Number(number)) !== number;
}
