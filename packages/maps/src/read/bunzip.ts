import { countUnpacked, unlessDamaged } from "@biconnect/formats/kernel";
// This fork of seek-bzip needs no Buffer, and so runs in a browser.
import bzip from "@openpgp/seek-bzip";

const CHUNK_LENGTH = 2 ** 16;

/** The content of a bzip2 file, which may hold several streams, as parallel packers write them. */
export function bunzip(bytes: Uint8Array): Promise<Uint8Array> {
  const add = countUnpacked(bytes);
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  let length = 0;
  const writeByte = (byte: number): void => {
    if (length % CHUNK_LENGTH === 0) {
      add(CHUNK_LENGTH);
      chunks.push(new Uint8Array(CHUNK_LENGTH));
    }
    chunks[chunks.length - 1][length++ % CHUNK_LENGTH] = byte;
  };
  return unlessDamaged("bzip2 file", async () => {
    bzip.decode(bytes, { writeByte }, true);
    return new Uint8Array(await new Blob(chunks).arrayBuffer(), 0, length);
  });
}
