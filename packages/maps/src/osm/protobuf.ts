import { PbfReader } from "pbf";

/** Calls `read` for each field of a message. A field that it does not read is skipped. */
export function eachField(message: Uint8Array, read: (field: number, reader: PbfReader) => void): void {
  const reader = new PbfReader(message);
  reader.readFields((field) => read(field, reader), undefined);
}

/** Where each field of the message at the reader starts, so that only the fields that are needed get decoded. */
export function locateFields(reader: PbfReader): number[] {
  return reader.readMessage(noteStart, []);
}

function noteStart(field: number, starts: number[], reader: PbfReader): void {
  starts[field] ??= reader.pos;
}

/** A packed list of numbers. With `isDelta`, each is signed and stored as its difference from the one before. */
export function readList(reader: PbfReader, start: number | undefined, isDelta = false): number[] {
  const list: number[] = [];
  if (start === undefined) return list;
  reader.pos = start;
  const end = reader.readVarint() + reader.pos;
  for (let sum = 0; reader.pos < end; list.push(sum)) sum = isDelta ? sum + reader.readSVarint() : reader.readVarint();
  return list;
}

/** A reader of its own for the packed list at `start`, which ends where the list does. */
export function listReader(reader: PbfReader, start: number | undefined): PbfReader {
  if (start === undefined) return new PbfReader(new Uint8Array(0));
  reader.pos = start;
  return new PbfReader(reader.readBytes());
}
