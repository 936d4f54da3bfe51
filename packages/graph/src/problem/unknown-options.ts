import { editDistance } from "../algorithms/edit-distance.js";
import { InputError, quote } from "./errors.js";

/** Refuses an option that the function `caller` does not take, since to ignore it would answer another question. */
export function refuseUnknownOptions(caller: string, options: object | undefined, known: readonly string[]): void {
  for (const [name, value] of Object.entries(options ?? {})) {
    if (value === undefined || known.includes(name)) continue;
    const edits = (other: string): number => editDistance(name.toLowerCase(), other.toLowerCase());
    const [nearest] = known.filter((other) => edits(other) <= name.length / 3).sort((a, b) => edits(a) - edits(b));
    const advice = nearest ? `Did you mean ${quote(nearest)}?` : `It takes ${known.join(", ")}.`;
    throw new InputError("bad-option", `${caller}() has no option ${quote(name)}. ${advice}`);
  }
}
