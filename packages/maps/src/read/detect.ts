import { isZip } from "@biconnect/formats/kernel";

/** What a file's first bytes show it to be. Any text that is not XML or JSON is taken for a table. */
export type ContentKind = "pbf" | "osm" | "shp" | "gpkg" | "kml" | "json" | "zip" | "gzip" | "bzip2" | "xml" | "table";

/** The start of a file, with a character for each byte. */
export function headOf(bytes: Uint8Array): string {
  return String.fromCharCode(...bytes.subarray(0, 2 ** 14));
}

/** Tells a file's kind from its content. */
export function detectContent(bytes: Uint8Array): ContentKind {
  const head = headOf(bytes);
  if (head.startsWith("OSMHeader", 6)) return "pbf";
  if (head.startsWith("\0\0\x27\x0a")) return "shp";
  if (head.startsWith("SQLite format 3\0")) return "gpkg";
  if (head.startsWith("\x1f\x8b")) return "gzip";
  if (/^BZh[1-9]1AY&SY/.test(head)) return "bzip2";
  if (isZip(bytes)) return "zip";
  // Without its zero bytes and its mark, UTF-16 reads like any other encoding.
  const text = head.replaceAll("\0", "").replace(/^(\xef\xbb\xbf|\xff\xfe|\xfe\xff)?\s*/, "");
  if (/^(\/\/.*\n\s*){0,100}(\[\s*)?\{/.test(text.replace("\x1e", ""))) return "json";
  if (!text.startsWith("<")) return "table";
  const root = /<(?:\w+:)?(\w+)/.exec(text.replace(/<!--.*?(-->|$)/gs, ""))?.[1];
  // People also save a part of a KML document by itself.
  if (/^(kml|Document|Folder|Placemark)$/.test(root ?? "")) return "kml";
  return root === "osm" ? root : "xml";
}
