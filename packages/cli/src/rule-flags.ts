import { InputError } from "@biconnect/graph";
import { type OptionSpec, quote, RULES, type Rule } from "@biconnect/graph/kernel";
import { InvalidArgumentError, Option } from "commander";
import type { Network } from "./network.js";

/** A rule that has a flag. */
export type FlaggedRule = Rule & { readonly option: OptionSpec };

/** The rules that have a flag. */
export const FLAGGED_RULES = RULES.filter((rule): rule is FlaggedRule => rule.option !== undefined);

const LENGTH = /^\s*([+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)\s*(km|m|mi|ft)?\s*$/i;
const METRES: Record<string, number> = { km: 1000, m: 1, mi: 1609.344, ft: 0.3048 };

/** The flag of a rule. A list may be repeated, and a limit is checked here so that a mistake is told at once. */
export function ruleOption({ option: flag }: FlaggedRule): Option {
  const option = new Option(flag.flag, flag.help).helpGroup("Design rules:");
  if (flag.kind === "nodes" || flag.kind === "edges") {
    return option.argParser((text: string, earlier: string[] = []) => [...earlier, text]);
  }
  if (flag.kind !== "length" && flag.kind !== "node-length" && flag.kind !== "metres") return option;
  return option.argParser((text: string) => {
    const value = Number(LENGTH.exec(text)?.[1]);
    if ((value >= 0 && value < Infinity) || (flag.kind === "node-length" && Number.isNaN(value))) return text;
    throw new InvalidArgumentError("Expected a length, at least 0, such as 800, or on a map 5km.");
  });
}

/** A length such as "5km" in metres, which is also the unit of a bare number. NaN for any other text. */
export function parseMetres(text: string): number {
  const [, digits, unit = "m"] = LENGTH.exec(text) ?? [];
  return Number((Number(digits) * METRES[unit.toLowerCase()]).toPrecision(14));
}

/** A limit as a number, in metres if it has a unit. Text that is no number stays as it is. */
export function readLimit(text: string, { defaults }: Network, length: string | undefined): number | string {
  const [, digits, unit] = LENGTH.exec(text) ?? [];
  if (digits === undefined) return text;
  if (unit === undefined) return Number(digits);
  const isMetres = defaults.length !== undefined && (length ?? defaults.length) === defaults.length;
  if (isMetres) return parseMetres(text);
  throw new InputError(
    "bad-option",
    `${quote(text)} has a unit, but only a map's lengths are known to be metres. Give a bare number, in the unit of the lengths.`,
  );
}
