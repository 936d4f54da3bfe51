import { InputError } from "@biconnect/graph";
import { refuseUnknownOptions } from "@biconnect/graph/kernel";
import { show } from "./messages.js";
import { NETWORK_FORMATS, type ReadOptions } from "./types.js";

const READ_OPTIONS: readonly string[] = [
  "name",
  "nodes",
  "nodesName",
  "format",
  "encoding",
  "delimiter",
  "decimal",
  "header",
  "matrix",
  "sheet",
  "sourceColumn",
  "targetColumn",
  "idColumn",
  "coordinates",
  "directed",
  "placeMissing",
  "cost",
  "requireCosts",
  "weight",
  "existing",
  "length",
  "risk",
  "maxSpur",
] satisfies (keyof ReadOptions)[];

/** The options of `readNetwork` among those of a whole command. */
export function pickReadOptions(options: ReadOptions): ReadOptions {
  return Object.fromEntries(Object.entries(options).filter(([name]) => READ_OPTIONS.includes(name)));
}

/** Refuses a value that is none of `choices`. */
export function checkChoice(flag: string, value: string | undefined, choices: readonly string[]): void {
  if (value === undefined || choices.includes(value)) return;
  throw new InputError("bad-option", `${flag} must be one of ${choices.join(", ")}, not ${show(value)}.`);
}

/** Refuses options that mean nothing, whatever the file. */
export function checkOptions(options: ReadOptions): void {
  refuseUnknownOptions("readNetwork", options, READ_OPTIONS);
  const { format, decimal, coordinates, delimiter, sourceColumn, targetColumn } = options;
  checkChoice("`format`", format, NETWORK_FORMATS);
  checkChoice("`decimal`", decimal, ["point", "comma"]);
  checkChoice("`coordinates`", coordinates, ["geographic", "planar"]);
  if (delimiter !== undefined && !/^([^"\r\n\uFEFF]|tab|\\t|space)$/.test(delimiter)) {
    throw new InputError(
      "bad-option",
      `\`delimiter\` must be one character, "tab" or "space", not ${show(delimiter)}.`,
    );
  }
  if (!sourceColumn !== !targetColumn || (sourceColumn && sourceColumn === targetColumn)) {
    throw new InputError(
      "bad-option",
      "`sourceColumn` and `targetColumn` go together, and name two different columns.",
    );
  }
}
