import { InputError } from "@biconnect/graph";
import { MAX_FILE_BYTES } from "./limits.js";
import { badFile } from "./messages.js";
import { startsWith, tooLarge } from "./text/decode.js";

/** Network files and sheets shrink some 3 to 30 times when packed; a run of one byte shrinks 1,000 times. */
const MAX_EXPANSION = 200;
const ALWAYS_UNPACKED = 16 * 2 ** 20;
const CHUNK = 2 ** 14;

/** Whether `input` is a zip archive, as a workbook is. */
export function isZip(input: Uint8Array | string): input is Uint8Array {
  return startsWith(input, [0x50, 0x4b, 3, 4]);
}

/** Counts what comes out of a packed file, whatever sizes it declares, and refuses it as soon as that is too much. */
function meter(packed: Uint8Array): (bytes: number) => void {
  let total = 0;
  return (bytes) => {
    total += bytes;
    if (total > MAX_FILE_BYTES) throw tooLarge("Unpacked, the file is");
    if (total > ALWAYS_UNPACKED + MAX_EXPANSION * packed.length) {
      throw badFile(`The file unpacks to more than ${MAX_EXPANSION} times its size, which is the limit.`);
    }
  };
}

/** Runs a library on a packed file, whose own errors mean that the file is damaged. */
export async function unlessDamaged<T>(kind: string, unpack: () => T | Promise<T>): Promise<T> {
  try {
    return await unpack();
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw badFile(`The ${kind} is damaged or cut short. Save or fetch it again.`);
  }
}

/** The content of a gzip file. Any other input is returned as it is. */
export async function gunzip(input: Uint8Array | string): Promise<Uint8Array | string> {
  if (!startsWith(input, [0x1f, 0x8b])) return input;
  const stream = new Blob([input as BlobPart]).stream().pipeThrough(new DecompressionStream("gzip"));
  const spend = meter(input);
  const metered = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, controller): void {
      spend(chunk.length);
      controller.enqueue(chunk);
    },
  });
  return unlessDamaged(
    "gzip file",
    async () => new Uint8Array(await new Response(stream.pipeThrough(metered)).arrayBuffer()),
  );
}

/** The members of a zip archive whose names fit `wanted`. */
export async function unzip(bytes: Uint8Array, wanted: RegExp): Promise<Map<string, Uint8Array>> {
  const { Unzip, UnzipInflate } = await import("fflate");
  const spend = meter(bytes);
  const members = new Map<string, Uint8Array[]>();
  let unfinished = 0;
  const archive = new Unzip((member) => {
    if (!wanted.test(member.name)) return;
    const chunks: Uint8Array[] = [];
    members.set(member.name, chunks);
    unfinished++;
    member.ondata = (error, chunk, isLast): void => {
      if (error) throw error;
      spend(chunk.length);
      chunks.push(chunk);
      if (isLast) unfinished--;
    };
    member.start();
  });
  archive.register(UnzipInflate);
  for (let at = 0; at < bytes.length; at += CHUNK)
    archive.push(bytes.subarray(at, at + CHUNK), at + CHUNK >= bytes.length);
  if (unfinished > 0) throw new Error("a member has no end");
  const whole = new Map<string, Uint8Array>();
  for (const [name, chunks] of members)
    whole.set(name, new Uint8Array(await new Blob(chunks as BlobPart[]).arrayBuffer()));
  return whole;
}
