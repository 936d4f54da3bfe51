// The PBF format of OpenStreetMap: a row of packed blocks, each a Protocol Buffers message. The numbers of the fields
// are those of fileformat.proto.

import { badFile, unlessDamaged } from "@biconnect/formats/kernel";
import { count } from "@biconnect/graph/kernel";
import { type Kind, readBlock } from "./pbf-block.js";
import { eachField } from "./protobuf.js";
import type { Scan } from "./scan.js";

/** The format's own limit on an unpacked block. */
const MAX_BLOCK_BYTES = 32 * 2 ** 20;
const KNOWN_FEATURES = ["OsmSchema-V0.6", "DenseNodes", "LocationsOnWays"];

interface Block {
  readonly type: string;
  readonly blob: Uint8Array;
  /** What it holds, once it has been read. Later scans pass over the blocks that hold nothing for them. */
  kinds?: Kind[];
}

/** Prepares to read a PBF file, and refuses at once one that is cut short. */
export async function scanPbf(bytes: Uint8Array): Promise<Scan> {
  const [header, ...blocks] = await unlessDamaged("PBF file", () => listBlocks(bytes));
  const features = await unlessDamaged("PBF file", async () => readFeatures(await unpack(header.blob)));
  return (visitor) =>
    unlessDamaged("PBF file", async () => {
      for (const block of blocks) {
        if (block.type !== "OSMData" || block.kinds?.every((kind) => !visitor[kind])) continue;
        block.kinds = readBlock(await unpack(block.blob), visitor, features.includes("LocationsOnWays"));
      }
    });
}

function listBlocks(bytes: Uint8Array): Block[] {
  const blocks: Block[] = [];
  let at = 0;
  const take = (length: number): Uint8Array => {
    at += length;
    if (at <= bytes.length) return bytes.subarray(at - length, at);
    throw badFile(
      `The PBF file is cut short: it ends within a block, after ${count(bytes.length, "byte")}. Fetch it again.`,
    );
  };
  while (at < bytes.length) {
    let [type, size] = ["", 0];
    eachField(take(take(4).reduce((length, byte) => 256 * length + byte)), (field, reader) => {
      if (field === 1) type = reader.readString();
      else if (field === 3) size = reader.readVarint();
    });
    if (type === "") throw new Error("A block has no type.");
    blocks.push({ type, blob: take(size) });
  }
  return blocks;
}

/** The platform's zlib is several times faster than a library's, and it checks the sum. */
async function unpack(blob: Uint8Array): Promise<Uint8Array> {
  let raw: Uint8Array | undefined;
  let packed: Uint8Array | undefined;
  let size = 0;
  eachField(blob, (field, reader) => {
    if (field === 1) raw = reader.readBytes();
    else if (field === 2) size = reader.readVarint();
    else if (field === 3) packed = reader.readBytes();
  });
  if (raw) return raw;
  if (!packed) throw badFile("The PBF file is not packed with zlib. Convert it: osmium cat FILE -o new.osm.pbf");
  const content = new Uint8Array(Math.min(size, MAX_BLOCK_BYTES));
  const { readable, writable } = new DecompressionStream("deflate");
  const [reader, writer] = [readable.getReader(), writable.getWriter()];
  // Damage rejects the reads too, and is reported from there.
  Promise.allSettled([writer.write(packed as BufferSource), writer.close()]);
  for (let at = 0, part = await reader.read(); !part.done; at += part.value.length, part = await reader.read()) {
    content.set(part.value, at);
  }
  return content;
}

/** The features of the format that the file uses. Throws if it requires one that is not known. */
function readFeatures(header: Uint8Array): string[] {
  const features: string[] = [];
  eachField(header, (field, reader) => {
    if (field !== 4 && field !== 5) return;
    const feature = reader.readString();
    features.push(feature);
    if (field === 5 || KNOWN_FEATURES.includes(feature)) return;
    const advice = feature === "HistoricalInformation" ? " Take one moment of it with osmium time-filter." : "";
    throw badFile(`The PBF file needs ${JSON.stringify(feature)}, which is not supported.${advice}`);
  });
  return features;
}
