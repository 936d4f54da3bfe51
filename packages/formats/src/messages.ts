import { InputError } from "@biconnect/graph";
import { count } from "@biconnect/graph/kernel";

/** A line of the file that is being read, or the words for a place elsewhere, such as "nodes.csv, line 3". */
export type FileLine = number | string | undefined;

/** The values among which an option must choose before a file can be read. */
export interface Choices {
  /** The name of an option of `readNetwork` or of `readMap`. */
  readonly option: string;
  readonly values: readonly string[];
}

/** An error whose message names its file already. */
class PlacedError extends InputError {}

/** An error in a file, at a line if one is known. */
export function badFile(message: string, line?: FileLine): InputError {
  if (typeof line === "string") return new PlacedError("bad-file", `${line}: ${message}`);
  return new InputError("bad-file", line === undefined ? message : `Line ${line}: ${message}`);
}

/** Adds to an error the choices that would settle it, which a user interface can offer as a list. */
export function withChoices(error: InputError, option: Choices["option"], values: readonly string[]): InputError {
  return Object.assign(error, { choices: { option, values } });
}

/** An error that says what was expected and what stood there. `found` is undefined at the end of a line. */
export function expected(what: string, found: unknown, line?: FileLine): InputError {
  return badFile(`Expected ${what}, but found ${found === undefined || found === "" ? "nothing" : show(found)}.`, line);
}

/** Runs `read`, and starts the message of any error in the input with the file's name. */
export async function inFile<T>(name: string | undefined, read: () => Promise<T>): Promise<T> {
  try {
    return await read();
  } catch (error) {
    if (name === undefined || !(error instanceof InputError) || error instanceof PlacedError) throw error;
    const message = error.message.replace(/^(?:Line (\d+): )?/, (_, line) => (line ? `, line ${line}: ` : ": "));
    const placed = new PlacedError(error.code, name + message);
    throw "choices" in error ? Object.assign(placed, { choices: error.choices }) : placed;
  }
}

/** A value from a file as a message shows it: quoted, cut short, and with control characters escaped. */
export function show(value: unknown): string {
  if (typeof value === "object" && value !== null) return Array.isArray(value) ? "a list" : "an object";
  if (typeof value !== "string") return String(value);
  return JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}…` : value);
}

/** The first few of some names, and how many more there are. */
export function showList(names: readonly string[], most = 8): string {
  const shown = names.slice(0, most).map(show).join(", ");
  return names.length > most ? `${shown} and ${count(names.length - most)} more` : shown;
}
