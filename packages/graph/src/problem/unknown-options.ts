import { editDistance } from "../algorithms/edit-distance.js";
import { quote } from "./errors.js";

const warned = new Set<string>();

/**
 * Warns on the console, once, of each option that the function `caller` ignores. It never throws, since programs that
 * pass such options must keep working.
 */
export function warnOfUnknownOptions(caller: string, options: object | undefined, known: readonly string[]): void {
  for (const [name, value] of Object.entries(options ?? {})) {
    if (value === undefined || known.includes(name) || warned.has(`${caller} ${name}`)) continue;
    warned.add(`${caller} ${name}`);
    const edits = (other: string): number => editDistance(name.toLowerCase(), other.toLowerCase());
    const [nearest] = known.filter((other) => edits(other) <= name.length / 3).sort((a, b) => edits(a) - edits(b));
    const advice = nearest ? `Did you mean ${quote(nearest)}?` : `It takes ${known.join(", ")}.`;
    console.warn(`biconnect: ${caller}() ignores the unknown option ${quote(name)}. ${advice}`);
  }
}
