import { InputError } from "@biconnect/graph";
import { MAX_FILE_BYTES } from "../limits.js";
import { badFile, show } from "../messages.js";
import { lineAt } from "./lines.js";

const BYTE_ORDER_MARKS: [string, number[]][] = [
  ["utf-8", [0xef, 0xbb, 0xbf]],
  ["utf-32", [0xff, 0xfe, 0, 0]],
  ["utf-32", [0, 0, 0xfe, 0xff]],
  ["utf-16le", [0xff, 0xfe]],
  ["utf-16be", [0xfe, 0xff]],
];

/** Below this confidence, out of 100, a guess at a code page is worth less than the commonest one. */
const TRUSTED_CONFIDENCE = 60;
const SAMPLE_LENGTH = 2 ** 16;

/** Whether `input` is bytes that begin with `prefix`. */
export function startsWith(input: Uint8Array | string, prefix: readonly number[]): input is Uint8Array {
  return typeof input !== "string" && prefix.every((byte, index) => input[index] === byte);
}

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

/** A file's text, with no byte-order mark and with "\n" ending its lines. A guess at the encoding joins `notes`. */
export async function decodeText(input: Uint8Array | string, encoding?: string, notes: string[] = []): Promise<string> {
  checkInput(input);
  const decoded = typeof input === "string" ? input : await decodeBytes(input, encoding, notes);
  // Ctrl-Z ends files from DOS programs.
  const bare = (decoded.endsWith("\x1a") ? decoded.slice(0, -1) : decoded).replace(/^\uFEFF+/, "");
  const text = bare.includes("\r") ? bare.replace(/\r(?:\r?\n)?/g, "\n") : bare;
  const zero = text.indexOf("\0");
  if (zero >= 0)
    throw badFile("Expected text, but found a zero byte. The file is binary or damaged.", lineAt(text, zero));
  return text;
}

async function decodeBytes(bytes: Uint8Array, given: string | undefined, notes: string[]): Promise<string> {
  const marked = BYTE_ORDER_MARKS.find(([, mark]) => startsWith(bytes, mark))?.[0];
  if (marked === "utf-32") throw badFile("The file is in UTF-32. Save it as UTF-8.");
  if (given !== undefined && !isEncoding(given)) {
    throw new InputError("bad-option", `--encoding ${show(given)} is unknown. Use a name such as windows-1252.`);
  }
  const certain = marked ?? given ?? unmarkedUtf16(bytes);
  const text = decodeAs(bytes, certain ?? "utf-8");
  // Valid UTF-8 is next to never an accident, so it outranks a declaration that an editor left behind.
  if (text !== undefined) return text;
  const lossy = new TextDecoder(certain).decode(bytes);
  const firstFault = lossy.indexOf("\uFFFD");
  const around = lossy.slice(Math.max(0, firstFault - SAMPLE_LENGTH), firstFault + SAMPLE_LENGTH);
  const stated = certain ?? declaredEncoding(lossy);
  const line = lineAt(lossy, firstFault);
  if (stated === undefined && around.split("\uFFFD").length <= (around.match(/[\u0080-\uFFFC]/g)?.length ?? 0)) {
    throw badFile("This line is not UTF-8, though other text seems to be. Retype it, or give --encoding.", line);
  }
  const encoding = stated ?? (await guessCodePage(bytes));
  const legacy = decodeAs(bytes, encoding);
  if (legacy === undefined)
    throw badFile(`The text is not valid ${encoding}. Name its encoding with --encoding.`, line);
  if (stated === undefined) {
    const sample = /[\p{L}]{0,20}[^\s -~][^\s,;"<]{0,20}/u.exec(legacy)?.[0];
    notes.push(`The file is not UTF-8, and was read as ${encoding}. If ${show(sample)} looks wrong, give --encoding.`);
  }
  return legacy;
}

function decodeAs(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    const decoder = new TextDecoder(encoding, { fatal: true });
    // Unless it streams, Node 20 reads windows-1252 as Latin-1 and loses "€" and "Š".
    return encoding === "utf-8" ? decoder.decode(bytes) : decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    return undefined;
  }
}

function isEncoding(name: string): boolean {
  return decodeAs(new Uint8Array(0), name) !== undefined;
}

function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const head = bytes.subarray(0, 4096);
  const zeros = [0, 0];
  head.forEach((byte, index) => {
    if (byte === 0) zeros[index % 2]++;
  });
  if (zeros[1] > head.length / 8 + 4 * zeros[0]) return "utf-16le";
  return zeros[0] > head.length / 8 + 4 * zeros[1] ? "utf-16be" : undefined;
}

function declaredEncoding(text: string): string | undefined {
  const name = /^\s*<\?xml[^>]*encoding\s*=\s*["']([\w.-]+)/.exec(text.slice(0, 200))?.[1];
  return name !== undefined && isEncoding(name) && !/^utf/i.test(name) ? name : undefined;
}

async function guessCodePage(bytes: Uint8Array): Promise<string> {
  const { analyse } = await import("chardet");
  const start = Math.max(0, bytes.findIndex((byte) => byte > 0x7f) - 100);
  const guess = analyse(bytes.subarray(start, start + SAMPLE_LENGTH)).find(
    ({ name, confidence }) => confidence >= TRUSTED_CONFIDENCE && !/^utf/i.test(name) && decodeAs(bytes, name),
  );
  return new TextDecoder(guess?.name ?? "windows-1252").encoding;
}
