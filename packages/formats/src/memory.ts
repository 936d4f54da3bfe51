import { count } from "@biconnect/graph/kernel";
import { badFile } from "./messages.js";

/** What a page may use, as browsers do not say. */
const BROWSER_HEAP = 4 * 2 ** 30;
/** The part of the heap that what is read may fill. The rest is for the file's text and for garbage. */
const USABLE_PART = 0.7;
/** What Node counts in its limit for young objects, and what the program itself takes. */
const RESERVED = 64 * 2 ** 20;

let heapLimit: number | undefined;

/**
 * Refuses `amount` things that would take about `bytes` of memory, if the heap is too small for them. A process that
 * runs out of memory dies with no message, so each reader reckons what it needs as it goes.
 */
export function checkRoom(bytes: number, amount: number, noun: string): void {
  if (bytes < RESERVED / 4) return;
  heapLimit ??= globalThis.process?.getBuiltinModule?.("node:v8").getHeapStatistics().heap_size_limit ?? BROWSER_HEAP;
  if (bytes <= USABLE_PART * (heapLimit - RESERVED)) return;
  const limit = `That is over the limit for the ${(heapLimit / 2 ** 30).toFixed(1)} GB of memory at hand.`;
  const advice = "Cut out a part, or give Node more with NODE_OPTIONS=--max-old-space-size=8192.";
  throw badFile(`The file is too large: it has ${count(amount, noun)} or more. ${limit} ${advice}`);
}
