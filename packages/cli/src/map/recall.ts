import { dirname } from "node:path";
import { isRecord } from "@biconnect/formats/kernel";
import type { Place } from "@biconnect/maps";
import type { Flags } from "../flags.js";
import { locate } from "./files.js";

const TEXTS = ["sites", "layer", "sitesLayer", "rates", "crs", "sitesCrs", "length"];
const TABLE_TEXTS = ["encoding", "delimiter", "decimal", "sheet", "idColumn"];

/**
 * The flags with those that an answer's `options.map` records filled in. The answer may be anybody's, so what has
 * another shape is passed over. The files that it names are also looked for beside each of `neighbours`.
 */
export function recallMapFlags(flags: Flags, field: unknown, neighbours: readonly string[]): Flags {
  if (!isRecord(field)) return flags;
  const isText = (value: unknown): value is string => typeof value === "string";
  const isPlace = (value: unknown): value is Place => isRecord(value) && [value.lat, value.lon].every(Number.isFinite);
  const listOf = <T>(value: unknown, test: (item: unknown) => item is T): T[] | undefined =>
    Array.isArray(value) ? value.filter(test) : undefined;
  const find = (path: string): string => locate(path, neighbours.map(dirname));
  const texts: Flags = Object.fromEntries(
    [...TEXTS, ...TABLE_TEXTS].filter((name) => isText(field[name])).map((name) => [name, field[name]]),
  );
  const namesHubs = (flags.hub ?? flags.root ?? flags.hubAt) !== undefined;
  const recorded: Flags = {
    ...texts,
    sites: texts.sites && find(texts.sites),
    rates: texts.rates && find(texts.rates),
    lines: listOf(field.lines, isText)?.map(find),
    snap: typeof field.snap === "number" ? field.snap : undefined,
    joinCrossings: field.joinCrossings === true || undefined,
    ...(!namesHubs && { hub: listOf(field.hubs, isText), hubAt: listOf(field.hubAt, isPlace) }),
  };
  return { ...recorded, ...Object.fromEntries(Object.entries(flags).filter(([, value]) => value !== undefined)) };
}
