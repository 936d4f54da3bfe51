import { checkNesting } from "../limits.js";
import { badFile, expected } from "../messages.js";
import { lineAt } from "./lines.js";

const SCALAR = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null|NaN|-?Infinity/y;
const PLAIN_TEXT = /[ !#-[\]-\uFFFF]*/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;
const BLANKS = /[ \n\t]*/y;

/** Throws an error that says where a text fails to be JSON and what was expected there, as `JSON.parse` does not. */
export function throwJsonFault(text: string): never {
  let at = 0;
  const fail = (what: string): never => {
    const line = lineAt(text, at);
    if (at >= text.length) throw badFile(`Expected ${what}, but the JSON ends here. Is the file cut short?`, line);
    throw expected(`${what} in the JSON`, text.slice(at, at + 20).split("\n")[0], line);
  };
  const take = (pattern: RegExp): boolean => {
    pattern.lastIndex = at;
    const found = pattern.test(text);
    if (found) at = pattern.lastIndex;
    return found;
  };
  const takeMark = (mark: string): boolean => take(BLANKS) && text[at] === mark && ++at > 0;
  const takeString = (): boolean => {
    if (!takeMark('"')) return false;
    while (take(PLAIN_TEXT) && text[at] === "\\") if (!take(ESCAPE)) fail('an escape such as \\n or \\\\ after "\\"');
    if (text[at] !== '"') fail("a closing quote");
    return ++at > 0;
  };
  const takeValue = (depth: number): void => {
    const closer = takeMark("{") ? "}" : takeMark("[") ? "]" : undefined;
    if (closer === undefined) {
      if (!takeString() && !take(SCALAR)) fail("a value");
      return;
    }
    checkNesting(depth, undefined);
    if (takeMark(closer)) return;
    do {
      if (closer === "}" && !takeString()) fail("a name in double quotes");
      if (closer === "}" && !takeMark(":")) fail('":"');
      takeValue(depth + 1);
    } while (takeMark(","));
    if (!takeMark(closer)) fail(`"," or "${closer}"`);
  };
  takeValue(1);
  take(BLANKS);
  return fail("nothing more");
}
