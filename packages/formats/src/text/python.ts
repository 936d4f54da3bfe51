import type { Attributes } from "graphology-types";
import { put } from "../attributes.js";
import { expected } from "../messages.js";
import { parseProgramNumber } from "./numbers.js";

const CONSTANTS = new Map([
  ["True", true],
  ["False", false],
  ["np.True_", true],
  ["np.False_", false],
  ["None", null],
]);

/** The attributes in a Python dictionary, as in the `{'weight': 3}` of a NetworkX edge list. */
export function readDictionary(text: string, line: number): Attributes {
  const attributes: Attributes = {};
  for (const entry of text.endsWith("}") ? splitItems(text.slice(1, -1)) : [text]) {
    const [, , name, value] = /^(['"])(.*?)\1\s*:\s*(.+)$/s.exec(entry) ?? [];
    if (name === undefined) throw expected("attributes such as {'weight': 3}", text, line);
    put(
      attributes,
      name,
      /^[[(].*[\])]$/s.test(value) ? splitItems(value.slice(1, -1)).map(readScalar) : readScalar(value),
    );
  }
  return attributes;
}

/** The pieces between the commas that are in no string and in no brackets. */
function splitItems(text: string): string[] {
  const items = [""];
  let depth = 0;
  for (const token of text.match(/'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"|[^'",()[\]{}]+|./gs) ?? []) {
    if ("([{".includes(token)) depth++;
    else if (")]}".includes(token)) depth--;
    if (token === "," && depth === 0) items.push("");
    else items[items.length - 1] += token;
  }
  return items.map((item) => item.trim()).filter((item) => item !== "");
}

/** A string, number or constant. Anything else stays as it is written. */
function readScalar(text: string): unknown {
  const number = parseProgramNumber(text);
  if (!Number.isNaN(number)) return number;
  if (CONSTANTS.has(text)) return CONSTANTS.get(text);
  return /^(?:np\.str_\(|u)?(['"])(.*)\1\)?$/s.exec(text)?.[2] ?? text;
}
