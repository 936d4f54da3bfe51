import { InputError } from "@biconnect/graph";
import { count } from "@biconnect/graph/kernel";
import { checkRoom } from "./memory.js";
import { badFile } from "./messages.js";

/** The size of the largest file that is read, in bytes. For a compressed file it bounds the unpacked size too. */
export const MAX_FILE_BYTES = 256 * 2 ** 20;
export const MAX_NODES = 2_000_000;
export const MAX_LINKS = 4_000_000;
export const MAX_SITES = 300_000;
const MAX_JSON_ITEMS = 12_000_000;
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

/** Refuses a text that would not fit in memory once it is parsed, when it is `growth` times as large. */
export function checkTextSize(length: number, growth = 4): void {
  checkRoom(growth * length, Math.floor(length / 2 ** 20), "megabyte");
}

/** Refuses a network that is too large. Readers call it as they go, as they do the next two, so that they stop at once. */
export function checkNetworkSize(nodes: number, links: number, line?: number): void {
  checkLimit(nodes, MAX_NODES, "node", line);
  checkLimit(links, MAX_LINKS, "link", line);
  checkRoom(400 * nodes + 330 * links, Math.max(nodes, links), nodes > links ? "node" : "link");
}

/** Refuses a table that is too large. */
export function checkTableSize(rows: number, cells: number, line?: number): void {
  checkLimit(rows, MAX_LINKS, "row", line);
  checkLimit(cells, MAX_CELLS, "cell", line);
  checkRoom(400 * rows + 70 * cells, rows, "row");
}

/** Refuses JSON with too many lists and objects, which each point of a geometry is one of, or too many values in them. */
export function checkJsonSize(items: number, values: number): void {
  const noun = "points, lists and object";
  checkLimit(items, MAX_JSON_ITEMS, noun);
  checkRoom(70 * items + 20 * values, items, noun);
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
