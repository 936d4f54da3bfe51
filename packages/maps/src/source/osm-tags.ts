// OpenStreetMap's tags, as its own files and the exports of GDAL, Geofabrik, osmium and OSMnx spell them.
import { attributeNames, get, isRecord, put } from "@biconnect/formats/kernel";
import type { Attributes } from "graphology-types";

const KEYS = ["highway", "service", "access", "area", "bridge", "tunnel", "layer"] as const;

/** The tags that say whether a line is a street, and on which level. A tag that says "no" is absent. */
export type WayTags = Partial<Record<(typeof KEYS)[number], string>>;

/** The attributes into which exports pack the tags that have no column. */
const PACKED = ["other_tags", "all_tags", "tags"];
const HSTORE_PAIR = /"((?:[^"\\]|\\.)*)"\s*=>\s*"((?:[^"\\]|\\.)*)"/g;
const NO = /^(no?|f|false|0|nein|non|nee|nan|none|null|n\/a|-|)$/i;
const YES = /^(y|t|true|1)$/i;

/** Makes an attribute of each packed tag. */
export function unpackTags(attributes: Attributes): void {
  for (const name of PACKED) {
    const packed = get(attributes, name);
    if (packed === undefined) continue;
    const pairs = isRecord(packed)
      ? Object.entries(packed)
      : Array.from(String(packed).matchAll(HSTORE_PAIR), (pair) => pair.slice(1).map(unescaped));
    for (const [key, value] of pairs)
      if (get(attributes, String(key)) === undefined) put(attributes, String(key), value);
  }
}

function unescaped(text: string): string {
  return text.replace(/\\(.)/g, "$1");
}

/** A function that reads the tags of the lines that have `records` as their attributes, whatever the case of the names. */
export function tagReader(records: Iterable<Attributes>): (attributes: Attributes) => WayTags {
  const columns = new Map(attributeNames(records).map((name) => [name.toLowerCase(), name]));
  return (attributes) => readTags(attributes, (key) => columns.get(key) ?? key);
}

/** The tags among some attributes. `columnOf` gives the attribute that holds a key. */
export function readTags(attributes: Attributes, columnOf = (key: string): string => key): WayTags {
  const read = (key: string): string | undefined => readValue(get(attributes, columnOf(key)));
  const tags: WayTags = {};
  for (const key of KEYS) {
    const value = read(key);
    if (value !== undefined) tags[key] = key !== "layer" && YES.test(value) ? "yes" : value;
  }
  // Geofabrik's classes are the values of `highway`, but for these.
  tags.highway ??= read("fclass")
    ?.replace(/^track_grade\d$/, "track")
    .replace(/^unknown$/, "road");
  return tags;
}

/** OSMnx gives a list where it has merged ways. That becomes values between semicolons, as in OpenStreetMap. */
function readValue(value: unknown): string | undefined {
  const text = String(value ?? "").trim();
  const isList = Array.isArray(value) || text.startsWith("[");
  const items = isList ? (text.match(/[^\s,'"[\]]+/g) ?? []) : [text];
  return items.filter((item) => !NO.test(item)).join(";") || undefined;
}
