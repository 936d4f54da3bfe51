import { InputError } from "@biconnect/graph";
import { badFile, count } from "./messages.js";

/** The size of the largest file that is read, in bytes. For a compressed file it bounds the unpacked size too. */
export const MAX_FILE_BYTES = 256 * 2 ** 20;
export const MAX_NODES = 2_000_000;
export const MAX_LINKS = 4_000_000;
const MAX_NESTING = 100;
export const MAX_LINE_LENGTH = 20_000_000;
export const MAX_COLUMNS = 16_384;
export const MAX_CELLS = 50_000_000;

/** How many nodes a file may declare beyond one for each of its characters. */
const MAX_UNMENTIONED_NODES = 100_000;

/** The error for a file beyond the size limit. */
export function tooLarge(what = "The file is"): InputError {
  return badFile(`${what} larger than the limit of ${MAX_FILE_BYTES / 2 ** 20} MiB.`);
}

/** Refuses what is not the content of a file, or is too large. */
export function checkInput(input: Uint8Array | string): void {
  if (typeof input !== "string" && !ArrayBuffer.isView(input)) {
    throw new InputError("bad-option", "A file's content must be given as a string or a Uint8Array.");
  }
  if (input.length > MAX_FILE_BYTES) throw tooLarge();
}

/** Refuses an amount above its limit. */
export function checkLimit(amount: number, limit: number, noun: string, line?: number): void {
  if (amount > limit) throw badFile(`There are ${count(amount, noun)} or more. The limit is ${count(limit)}.`, line);
}

/** Refuses a declared number of nodes before anything is allocated for them. */
export function checkDeclaredNodes(declared: number, text: string, line: number): void {
  const limit = Math.min(MAX_NODES, MAX_UNMENTIONED_NODES + text.length);
  if (declared <= limit) return;
  throw badFile(`${count(declared, "node")} are declared. The limit for a file of this size is ${count(limit)}.`, line);
}

/** Refuses a structure that is nested too deeply. */
export function checkNesting(depth: number, line: number | undefined): void {
  if (depth > MAX_NESTING) throw badFile(`The nesting is deeper than the limit of ${MAX_NESTING} levels.`, line);
}
