import { InputError } from "@biconnect/graph";
import { show } from "./messages.js";
import { NETWORK_FORMATS, type ReadOptions } from "./types.js";

/** Refuses a value that is none of `choices`. */
export function checkChoice(flag: string, value: string | undefined, choices: readonly string[]): void {
  if (value === undefined || choices.includes(value)) return;
  throw new InputError("bad-option", `${flag} must be one of ${choices.join(", ")}, not ${show(value)}.`);
}

/** Refuses options that mean nothing, whatever the file. */
export function checkOptions({
  format,
  decimal,
  coordinates,
  delimiter,
  sourceColumn,
  targetColumn,
}: ReadOptions): void {
  checkChoice("--format", format, NETWORK_FORMATS);
  checkChoice("--decimal", decimal, ["point", "comma"]);
  checkChoice("--coordinates", coordinates, ["geographic", "planar"]);
  if (delimiter !== undefined && !/^([^"\r\n\uFEFF]|tab|\\t|space)$/.test(delimiter)) {
    throw new InputError("bad-option", `--delimiter must be one character, "tab" or "space", not ${show(delimiter)}.`);
  }
  if (!sourceColumn !== !targetColumn || (sourceColumn && sourceColumn === targetColumn)) {
    throw new InputError(
      "bad-option",
      "--source-column and --target-column go together, and name two different columns.",
    );
  }
}
