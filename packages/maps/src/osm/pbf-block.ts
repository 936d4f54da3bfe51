// The elements in one block of a PBF file. The numbers of the fields are those of osmformat.proto.
import { put } from "@biconnect/formats/kernel";
import type { Attributes } from "graphology-types";
import type { PbfReader } from "pbf";
import { eachField, listReader, locateFields, readList } from "./protobuf.js";
import type { Visitor } from "./scan.js";

/** A kind of element. */
export type Kind = "node" | "way" | "relation";

/** What the elements of a block share. */
interface Context {
  readonly strings: string[];
  /** The numbers of the strings that are the visitor's `wayKeys`. */
  wayKeys?: Set<number>;
  /** In billionths of a degree. */
  granularity: number;
  latOffset: number;
  lonOffset: number;
}

const MEMBER_TYPES: Kind[] = ["node", "way", "relation"];
/** The kind of element in each field of a group. Field 2 holds many nodes at once. */
const GROUP_KINDS: Record<number, Kind> = { 1: "node", 2: "node", 3: "way", 4: "relation" };

/** Visits the elements of an unpacked block, and returns the kinds that it holds. Its ways may hold their nodes. */
export function readBlock(content: Uint8Array, visitor: Visitor, waysHoldNodes: boolean): Kind[] {
  const context: Context = { strings: [], granularity: 100, latOffset: 0, lonOffset: 0 };
  const { strings } = context;
  const groups: Uint8Array[] = [];
  eachField(content, (field, reader) => {
    if (field === 1) eachField(reader.readBytes(), (_, table) => strings.push(table.readString()));
    else if (field === 2) groups.push(reader.readBytes());
    else if (field === 17) context.granularity = reader.readVarint();
    else if (field === 19) context.latOffset = reader.readVarint(true);
    else if (field === 20) context.lonOffset = reader.readVarint(true);
  });
  const { wayKeys } = visitor;
  context.wayKeys = wayKeys && new Set([...strings.keys()].filter((number) => wayKeys.includes(strings[number])));
  const kinds = new Set<Kind>();
  for (const group of groups) {
    eachField(group, (field, reader) => {
      const kind = GROUP_KINDS[field];
      kinds.add(kind);
      const holdsNodes = kind === "way" && waysHoldNodes;
      if (holdsNodes) kinds.add("node");
      if (!visitor[kind] && !(holdsNodes && visitor.node)) return;
      const starts = locateFields(reader);
      const end = reader.pos;
      if (field === 2) readDenseNodes(reader, starts, context, visitor);
      else if (visitor[kind]) readElement(reader, starts, kind, context, visitor);
      if (holdsNodes && visitor.node) readNodesOfWay(reader, starts, context, visitor);
      reader.pos = end;
    });
  }
  return [...kinds];
}

function readDenseNodes(reader: PbfReader, starts: number[], context: Context, visitor: Visitor): void {
  const { strings, granularity, latOffset, lonOffset } = context;
  // The words are the keys and values of all nodes in turn, with a 0 after those of each node.
  const [ids, lats, lons, words] = [1, 8, 9, 10].map((field) => listReader(reader, starts[field]));
  for (let id = 0, lat = 0, lon = 0; ids.pos < ids.length; ) {
    id += ids.readSVarint();
    lat += lats.readSVarint();
    lon += lons.readSVarint();
    let tags: Attributes | undefined;
    while (words.pos < words.length) {
      const key = words.readVarint();
      if (key === 0) break;
      tags ??= {};
      put(tags, strings[key], strings[words.readVarint()]);
    }
    visitor.node?.(id, (lonOffset + granularity * lon) / 1e9, (latOffset + granularity * lat) / 1e9, tags);
  }
}

function readNodesOfWay(reader: PbfReader, starts: number[], context: Context, visitor: Visitor): void {
  const { granularity, latOffset, lonOffset } = context;
  const [ids, lats, lons] = [8, 9, 10].map((field) => readList(reader, starts[field], true));
  lats.forEach((units, at) => {
    const lat = (latOffset + granularity * units) / 1e9;
    // A node whose position is not known has a latitude beyond the pole.
    if (Math.abs(lat) <= 90) visitor.node?.(ids[at], (lonOffset + granularity * lons[at]) / 1e9, lat, undefined);
  });
}

function readElement(reader: PbfReader, starts: number[], kind: Kind, context: Context, visitor: Visitor): void {
  const { strings, wayKeys, granularity, latOffset, lonOffset } = context;
  const keys = readList(reader, starts[2]);
  if (kind === "way" && wayKeys && !keys.some((key) => wayKeys.has(key))) return;
  const values = readList(reader, starts[3]);
  const tags: Attributes = {};
  for (let at = 0; at < keys.length; at++) put(tags, strings[keys[at]], strings[values[at]]);
  const number = (field: number): number => {
    reader.pos = starts[field];
    return kind === "node" ? reader.readSVarint() : reader.readVarint(true);
  };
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
}
