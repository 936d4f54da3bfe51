import { badFile, countUnpacked, unlessDamaged } from "@biconnect/formats/kernel";
import { Gunzip } from "fflate";

/** Goes through the unpacked content of a file in pieces. It can be called again. */
export type Chunks = () => Iterable<Uint8Array>;

const CHUNK_LENGTH = 2 ** 16;

/** The content of a file that may be packed. */
export async function chunksOf(bytes: Uint8Array, packing: "osm" | "gzip" | "bzip2"): Promise<Chunks> {
  if (packing === "gzip") return () => gunzipChunks(bytes);
  if (packing === "osm") return () => slices(bytes);
  // Unpacking bzip2 takes longer than parsing what comes out, so it is done once.
  const chunks = await unlessDamaged("bzip2 file", () => bunzipChunks(bytes));
  return () => chunks;
}

function* slices(bytes: Uint8Array): Generator<Uint8Array> {
  for (let at = 0; at < bytes.length; at += CHUNK_LENGTH) yield bytes.subarray(at, at + CHUNK_LENGTH);
}

function* gunzipChunks(bytes: Uint8Array): Generator<Uint8Array> {
  const ready: Uint8Array[] = [];
  const add = countUnpacked(bytes);
  const stream = new Gunzip((chunk) => ready.push(chunk));
  let read = 0;
  for (const slice of slices(bytes)) {
    read += slice.length;
    try {
      stream.push(slice, read === bytes.length);
    } catch {
      throw badFile("The gzip file is damaged or cut short. Save or fetch it again.");
    }
    for (const chunk of ready.splice(0)) {
      add(chunk.length);
      yield* slices(chunk);
    }
  }
}

async function bunzipChunks(bytes: Uint8Array): Promise<Uint8Array[]> {
  const { default: bzip } = await import("seek-bzip");
  const add = countUnpacked(bytes);
  const chunks = [new Uint8Array(CHUNK_LENGTH)];
  let [read, filled] = [0, 0];
  const input = {
    readByte(): number {
      if (read === bytes.length) throw new RangeError("The file ends too soon.");
      return bytes[read++];
    },
    read(buffer: Uint8Array, offset: number, length: number): number {
      for (let at = 0; at < length; at++) buffer[offset + at] = input.readByte();
      return length;
    },
    eof: (): boolean => false,
  };
  const writeByte = (byte: number): void => {
    if (filled === CHUNK_LENGTH) {
      add(filled);
      chunks.push(new Uint8Array(CHUNK_LENGTH));
      filled = 0;
    }
    chunks[chunks.length - 1][filled++] = byte;
  };
  // Parallel packers write several streams, one after the other.
  withBuffer(() => {
    while (read < bytes.length) bzip.decode(input, { writeByte }, false);
  });
  return chunks.with(-1, chunks[chunks.length - 1].subarray(0, filled));
}

/** seek-bzip makes its tables with Node's `Buffer`, which a browser lacks. This lends it one for the length of a call. */
function withBuffer(call: () => void): void {
  if (Reflect.get(globalThis, "Buffer")) {
    call();
    return;
  }
  class Bytes extends Uint8Array {
    /** In hexadecimal, which is the one form that the library asks for. */
    override toString(): string {
      return Array.from(this, (byte) => byte.toString(16).padStart(2, "0")).join("");
    }
  }
  Reflect.set(globalThis, "Buffer", Bytes);
  try {
    call();
  } finally {
    Reflect.deleteProperty(globalThis, "Buffer");
  }
}
