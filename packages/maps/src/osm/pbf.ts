// The PBF format of OpenStreetMap: a row of packed blocks, each a Protocol Buffers message. The numbers of the fields
// are those of fileformat.proto and osmformat.proto.
import { badFile, count, put } from "@biconnect/formats/kernel";
import { InputError } from "@biconnect/graph";
import { unzlibSync } from "fflate";
import type { Attributes } from "graphology-types";
import { PbfReader } from "pbf";
import type { Scan, Visitor } from "./scan.js";

/** The format's own limit on an unpacked block. */
const MAX_BLOCK_BYTES = 32 * 2 ** 20;
const KNOWN_FEATURES = ["OsmSchema-V0.6", "DenseNodes"];
const MEMBER_TYPES = ["node", "way", "relation"] as const;

/** The kind of element in each field of a group. */
const GROUP_KINDS: Record<number, keyof Visitor> = { 1: "node", 2: "node", 3: "way", 4: "relation" };

interface Block {
  readonly type: string;
  readonly blob: Uint8Array;
  /** What it holds, once it has been read. Later scans pass over the blocks that hold nothing for them. */
  kinds?: Set<keyof Visitor>;
}

/** What the elements of a block share. */
interface Context {
  readonly strings: string[];
  /** In billionths of a degree. */
  granularity: number;
  latOffset: number;
  lonOffset: number;
}

/** Prepares to read a PBF file, and refuses at once one that is cut short. */
export function scanPbf(bytes: Uint8Array): Scan {
  const blocks = unlessBroken(() => listBlocks(bytes));
  return (visitor) =>
    unlessBroken(() => {
      for (const block of blocks) {
        if (block.kinds && ![...block.kinds].some((kind) => visitor[kind])) continue;
        block.kinds = new Set();
        if (block.type === "OSMHeader") checkFeatures(unpack(block.blob));
        else if (block.type === "OSMData") readBlock(unpack(block.blob), visitor, block.kinds);
      }
    });
}

function unlessBroken<T>(read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof InputError ? error : badFile("The PBF file is damaged. Fetch it again.");
  }
}

/** Calls `read` for each field of a message. A field that it does not read is skipped. */
function eachField(message: Uint8Array, read: (field: number, reader: PbfReader) => void): void {
  const reader = new PbfReader(message);
  reader.readFields((field) => read(field, reader), undefined);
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

function unpack(blob: Uint8Array): Uint8Array {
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
  if (size > MAX_BLOCK_BYTES) throw new Error("A block is too large.");
  const content = unzlibSync(packed, { out: new Uint8Array(size) });
  // The library does not check the sum, and a changed byte would move streets without any other sign.
  if (adler32(content) !== packed.subarray(-4).reduce((sum, byte) => 256 * sum + byte))
    throw new Error("Wrong checksum.");
  return content;
}

function adler32(bytes: Uint8Array): number {
  let low = 1;
  let high = 0;
  for (let at = 0; at < bytes.length; low %= 65521, high %= 65521) {
    // In this many steps the sums stay below 2^31.
    for (const end = Math.min(at + 2048, bytes.length); at < end; high += low) low += bytes[at++];
  }
  return 65536 * high + low;
}

function checkFeatures(header: Uint8Array): void {
  eachField(header, (field, reader) => {
    const feature = field === 4 ? reader.readString() : undefined;
    if (feature === undefined || KNOWN_FEATURES.includes(feature)) return;
    const advice = feature === "HistoricalInformation" ? " Take one moment of it with osmium time-filter." : "";
    throw badFile(`The PBF file needs ${JSON.stringify(feature)}, which is not supported.${advice}`);
  });
}

function readBlock(content: Uint8Array, visitor: Visitor, kinds: Set<keyof Visitor>): void {
  const context: Context = { strings: [], granularity: 100, latOffset: 0, lonOffset: 0 };
  const groups: Uint8Array[] = [];
  eachField(content, (field, reader) => {
    if (field === 1) eachField(reader.readBytes(), (_, table) => context.strings.push(table.readString()));
    else if (field === 2) groups.push(reader.readBytes());
    else if (field === 17) context.granularity = reader.readVarint();
    else if (field === 19) context.latOffset = reader.readVarint(true);
    else if (field === 20) context.lonOffset = reader.readVarint(true);
  });
  for (const group of groups) {
    eachField(group, (field, reader) => {
      const kind = GROUP_KINDS[field];
      kinds.add(kind);
      if (!visitor[kind]) return;
      if (field === 2) readDenseNodes(reader, context, visitor);
      else readElement(reader, kind, context, visitor);
    });
  }
}

/** Where each field of the message at the reader starts, so that only the fields that are needed get decoded. */
function locateFields(reader: PbfReader): number[] {
  const starts: number[] = [];
  reader.readMessage((field) => {
    starts[field] ??= reader.pos;
  }, undefined);
  return starts;
}

/** A packed list of numbers. With `isDelta`, each is signed and stored as its difference from the one before. */
function readList(reader: PbfReader, start: number | undefined, isDelta = false): number[] {
  const list: number[] = [];
  if (start === undefined) return list;
  reader.pos = start;
  const end = reader.readVarint() + reader.pos;
  for (let sum = 0; reader.pos < end; list.push(sum)) sum = isDelta ? sum + reader.readSVarint() : reader.readVarint();
  return list;
}

function readDenseNodes(reader: PbfReader, context: Context, visitor: Visitor): void {
  const { strings, granularity, latOffset, lonOffset } = context;
  const starts = locateFields(reader);
  const end = reader.pos;
  const [ids, lats, lons] = [1, 8, 9].map((field) => readList(reader, starts[field], true));
  // The keys and values of all nodes in turn, with a 0 after those of each node.
  const words = readList(reader, starts[10]);
  for (let node = 0, at = 0; node < ids.length; node++, at++) {
    let tags: Attributes | undefined;
    for (; at < words.length && words[at] > 0; at += 2) {
      tags ??= {};
      put(tags, strings[words[at]], strings[words[at + 1]]);
    }
    visitor.node?.(
      ids[node],
      (lonOffset + granularity * lons[node]) / 1e9,
      (latOffset + granularity * lats[node]) / 1e9,
      tags,
    );
  }
  reader.pos = end;
}

function readElement(reader: PbfReader, kind: keyof Visitor, context: Context, visitor: Visitor): void {
  const { strings, granularity, latOffset, lonOffset } = context;
  const starts = locateFields(reader);
  const end = reader.pos;
  const number = (field: number): number => {
    reader.pos = starts[field];
    return kind === "node" ? reader.readSVarint() : reader.readVarint(true);
  };
  const tags: Attributes = {};
  const [keys, values] = [readList(reader, starts[2]), readList(reader, starts[3])];
  for (let at = 0; at < keys.length; at++) put(tags, strings[keys[at]], strings[values[at]]);
  if (kind === "way") visitor.way?.(number(1), tags, () => readList(reader, starts[8], true));
  else if (kind === "relation") {
    visitor.relation?.(number(1), tags, () => {
      const [roles, types] = [readList(reader, starts[8]), readList(reader, starts[10])];
      const ids = readList(reader, starts[9], true);
      return ids.map((id, at) => ({ type: MEMBER_TYPES[types[at]], id, role: strings[roles[at]] }));
    });
  } else {
    const [lon, lat] = [lonOffset + granularity * number(9), latOffset + granularity * number(8)];
    visitor.node?.(number(1), lon / 1e9, lat / 1e9, keys.length > 0 ? tags : undefined);
  }
  reader.pos = end;
}
