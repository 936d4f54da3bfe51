import { InputError } from "@biconnect/graph";
import { checkInput, checkTextSize } from "../limits.js";
import { badFile, show } from "../messages.js";
import { lineAt } from "./lines.js";

/** Below this confidence, out of 100, a guess at a code page is worth less than the commonest one. */
const TRUSTED_CONFIDENCE = 60;
/** Guessing takes most of a second for each megabyte. */
const SAMPLE_LENGTH = 2 ** 16;

/** A file's text, with no byte-order mark and with "\n" ending its lines. A guess at the encoding joins `notes`. */
export async function decodeText(input: Uint8Array | string, encoding?: string, notes: string[] = []): Promise<string> {
  checkInput(input);
  checkTextSize(input.length);
  const decoded = typeof input === "string" ? input : await decodeBytes(input, encoding, notes);
  // Ctrl-Z ends files from DOS programs.
  const bare = (decoded.endsWith("\x1a") ? decoded.slice(0, -1) : decoded).replace(/^\uFEFF+/, "");
  const text = bare.includes("\r") ? bare.replace(/\r(?:\r?\n)?/g, "\n") : bare;
  if (text.startsWith("version https://git-lfs"))
    throw badFile("This is a Git LFS pointer. Fetch the file with git lfs pull.");
  if (/^\s*```/.test(text)) throw badFile("The text is inside a Markdown code fence. Remove the lines with ```.");
  const zero = text.indexOf("\0");
  if (zero < 0) return text;
  const causes = "The file is binary, damaged, or in UTF-16 with no byte-order mark, which needs `encoding` utf-16le.";
  throw badFile(`Expected text, but found a zero byte. ${causes}`, lineAt(text, zero));
}

/** Bytes as text, in the encoding that their mark or `encoding` states; or else in UTF-8, if they are valid as that. */
export async function decodeBytes(bytes: Uint8Array, encoding?: string, notes: string[] = []): Promise<string> {
  const utf8 = encoding === undefined ? asUtf8(bytes) : undefined;
  if (utf8 !== undefined) return utf8;
  const { getBOMEncoding, legacyHookDecode, normalizeEncoding } = await import("@exodus/bytes/encoding.js");
  const declared = /^<\?xml[^>]*encoding=["'](?!utf)([\w.-]+)/i.exec(String.fromCharCode(...bytes.subarray(0, 99)));
  const stated = getBOMEncoding(bytes) ?? encoding ?? declared?.[1];
  if (stated === undefined && isMostlyUtf8(bytes)) {
    const lossy = legacyHookDecode(bytes);
    const line = lineAt(lossy, lossy.indexOf("\uFFFD"));
    throw badFile("This line is not UTF-8, though other text is. Retype it, or give `encoding`.", line);
  }
  const name = normalizeEncoding(stated ?? (await guessCodePage(bytes)));
  if (!name) {
    throw new InputError("bad-option", `\`encoding\` ${show(stated)} is unknown. Use a name such as windows-1252.`);
  }
  const text = legacyHookDecode(bytes, name);
  if (stated === undefined) {
    const sample = /[\p{L}]{0,20}[^\s\0-~][^\s,;"<\0]{0,20}/u.exec(text)?.[0];
    notes.push(`The file is not UTF-8, and was read as ${name}. If ${show(sample)} looks wrong, give \`encoding\`.`);
  }
  return text;
}

/** Whether at least half of the letters beyond ASCII are valid UTF-8, as in a file that was pasted together or cut. */
export function isMostlyUtf8(bytes: Uint8Array): boolean {
  const letters = new TextDecoder().decode(bytes).replace(/[\0-\x7f]+/g, "");
  return 2 * letters.replaceAll("\uFFFD", "").length >= letters.length;
}

function asUtf8(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

async function guessCodePage(bytes: Uint8Array): Promise<string> {
  const start = Math.max(0, bytes.findIndex((byte) => byte > 0x7f) - 100);
  const guesses = (await import("chardet")).analyse(bytes.subarray(start, start + SAMPLE_LENGTH));
  return (
    guesses.find(({ name, confidence }) => confidence >= TRUSTED_CONFIDENCE && !/^UTF/.test(name))?.name ??
    "windows-1252"
  );
}
