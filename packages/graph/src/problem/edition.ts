import { InputError, quote } from "./errors.js";

/**
 * Which meaning the design rules and the rules of maps have. Edition 1 is that of release 0.1, and is there to judge
 * the answers that it stored. `docs/maps.md` lists the differences.
 */
export type Edition = 1 | 2;

/** Checks an edition option, and supplies its default. */
export function readEdition(value: unknown = 2): Edition {
  if (value === 1 || value === 2) return value;
  throw new InputError("bad-option", `The edition of the rules must be 1 or 2, not ${quote(value)}.`);
}

/** The edition that a stored answer was made under. Release 0.1 recorded its rules, but no edition. */
export function editionOf({ edition, rules }: { edition?: Edition; rules?: object }): Edition {
  return readEdition(edition ?? (rules ? 1 : undefined));
}
