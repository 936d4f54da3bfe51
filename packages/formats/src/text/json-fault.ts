import { printParseErrorCode, visit } from "jsonc-parser";
import { badFile, expected } from "../messages.js";
import { lineAt } from "./lines.js";

const EXPECTATIONS: Record<string, string> = {
  PropertyNameExpected: "a name in double quotes",
  ColonExpected: '":"',
  CommaExpected: '","',
  CloseBraceExpected: '"}"',
  CloseBracketExpected: '"]"',
  EndOfFileExpected: "nothing more",
  UnexpectedEndOfString: "a closing quote",
  InvalidEscapeCharacter: 'an escape such as \\n or \\\\ after "\\"',
  InvalidSymbol: "a number, or text in double quotes",
};

/** Throws an error that says where a text fails to be JSON and what was expected there, as `JSON.parse` does not. */
export function throwJsonFault(text: string): never {
  const onError = (code: number, at: number): never => {
    const what = EXPECTATIONS[printParseErrorCode(code)] ?? "a value";
    const line = lineAt(text, at);
    if (at >= text.length) throw badFile(`Expected ${what}, but the JSON ends here. Is the file cut short?`, line);
    throw expected(`${what} in the JSON`, text.slice(at, at + 20).split("\n")[0], line);
  };
  visit(text, { onError }, { disallowComments: true });
  throw badFile("The JSON is malformed.");
}
