import { InputError } from "@biconnect/graph";
import { MAX_FILE_BYTES } from "./limits.js";
import { badFile } from "./messages.js";
import { startsWith, tooLarge } from "./text/decode.js";

/** Network files and sheets shrink some 3 to 30 times when packed; a run of one byte shrinks 1,000 times. */
const MAX_EXPANSION = 200;
const ALWAYS_UNPACKED = 16 * 2 ** 20;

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
export async function gunzip(input: Uint8Array | string): Promise<Uint8Array | string> {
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

/** The members of a zip archive whose names fit `wanted`. Each is checked against its checksum. */
export async function unzip(bytes: Uint8Array, wanted: RegExp, kind = "zip archive"): Promise<Map<string, Uint8Array>> {
  const { unzipSync } = await import("fflate");
  const add = countUnpacked(bytes);
  return unlessDamaged(kind, () => {
    // fflate unpacks no more than the declared size, so a member that understates it fails its checksum.
    const members = unzipSync(bytes, {
      filter({ name, size, originalSize }): boolean {
        if (wanted.test(name)) add(Math.max(size, originalSize));
        return wanted.test(name);
      },
    });
    checkMembers(bytes, Object.values(members));
    return new Map(Object.entries(members));
  });
}

const DIRECTORY_ENTRY = { signature: 0x02014b50, checksumOffset: 16, leastLength: 46 };

/** fflate neither checks nor returns checksums, so each is looked up in the directory at the end of the archive. */
function checkMembers(archive: Uint8Array, members: Uint8Array[]): void {
  const unseen = new Set(members.map(crc32));
  const view = new DataView(archive.buffer, archive.byteOffset, archive.length);
  for (let at = archive.length - DIRECTORY_ENTRY.leastLength; at >= 0 && unseen.size > 0; at--) {
    if (view.getUint32(at, true) !== DIRECTORY_ENTRY.signature) continue;
    unseen.delete(view.getInt32(at + DIRECTORY_ENTRY.checksumOffset, true));
  }
  if (unseen.size > 0) throw new Error("A checksum does not match.");
}

function crc32(bytes: Uint8Array): number {
  const table = new Int32Array(256).map((_, byte) => {
    let entry = byte;
    for (let bit = 0; bit < 8; bit++) entry = (entry >>> 1) ^ (entry & 1 ? 0xedb88320 : 0);
    return entry;
  });
  let crc = -1;
  for (let at = 0; at < bytes.length; at++) crc = table[(crc ^ bytes[at]) & 0xff] ^ (crc >>> 8);
  return ~crc;
}
