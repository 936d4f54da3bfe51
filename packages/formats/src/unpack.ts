import { InputError } from "@biconnect/graph";
import { MAX_FILE_BYTES, tooLarge } from "./limits.js";
import { badFile } from "./messages.js";

/** Network files and sheets shrink some 3 to 30 times when packed; a run of one byte shrinks 1,000 times. */
const MAX_EXPANSION = 200;
const ALWAYS_UNPACKED = 16 * 2 ** 20;

/** Whether `input` is bytes that begin with `prefix`. */
export function startsWith(input: Uint8Array | string, prefix: readonly number[]): input is Uint8Array {
  return typeof input !== "string" && prefix.every((byte, index) => input[index] === byte);
}

/** Whether `input` is a zip archive, as a workbook is. */
export function isZip(input: Uint8Array | string): input is Uint8Array {
  return startsWith(input, [0x50, 0x4b, 3, 4]);
}

/** Counts the bytes that come out of a packed file, and refuses it as soon as they are too many. */
export function countUnpacked(packed: Uint8Array): (bytes: number) => void {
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
export async function gunzip<Input extends Uint8Array | string>(input: Input): Promise<Input | Uint8Array> {
  if (!startsWith(input, [0x1f, 0x8b])) return input;
  const stream = new Blob([input as BlobPart]).stream().pipeThrough(new DecompressionStream("gzip"));
  const add = countUnpacked(input);
  const counter = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, controller): void {
      add(chunk.length);
      controller.enqueue(chunk);
    },
  });
  return unlessDamaged(
    "gzip file",
    async () => new Uint8Array(await new Response(stream.pipeThrough(counter)).arrayBuffer()),
  );
}

/** This entry of the library starts no workers, and packs with the platform's zlib. */
function loadZip(): Promise<typeof import("@zip.js/zip.js")> {
  return import("@zip.js/zip.js/lib/zip-core-custom.js");
}

/** The members of a zip archive whose names fit `wanted`. Each is checked against its checksum and its stated size. */
export async function unzip(bytes: Uint8Array, wanted: RegExp, kind = "zip archive"): Promise<Map<string, Uint8Array>> {
  const { Uint8ArrayReader, Uint8ArrayWriter, ZipReader } = await loadZip();
  const add = countUnpacked(bytes);
  return unlessDamaged(kind, async () => {
    const reader = new ZipReader(new Uint8ArrayReader(bytes), {
      checkSignature: true,
      useWebWorkers: false,
      filenameValidation: "tolerant",
    });
    const members = new Map<string, Uint8Array>();
    for (const entry of await reader.getEntries()) {
      if (entry.directory || !wanted.test(entry.filename)) continue;
      if (entry.encrypted) throw badFile(`The ${kind} has a password. Save it without one.`);
      add(entry.uncompressedSize);
      members.set(entry.filename, await entry.getData(new Uint8ArrayWriter()));
    }
    return members;
  });
}

/** A zip archive of some files, by their names. The same files always give the same bytes. */
export async function zip(files: Iterable<readonly [string, Uint8Array]>): Promise<Uint8Array> {
  const { Uint8ArrayReader, Uint8ArrayWriter, ZipWriter } = await loadZip();
  const settings = { useWebWorkers: false, lastModDate: new Date(2000, 0, 1), extendedTimestamp: false };
  const writer = new ZipWriter(new Uint8ArrayWriter(), settings);
  for (const [name, bytes] of files) await writer.add(name, new Uint8ArrayReader(bytes));
  return writer.close();
}
