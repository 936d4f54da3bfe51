import type { NamedBytes } from "../types.js";

/** The endings of the files that go with a `.shp`. */
export const COMPANION_ENDINGS = ["dbf", "prj", "cpg", "shx"] as const;

/** A file's name without its folder and its endings, which is the name of its layer. */
export function stemOf(name: string): string {
  return name.replace(/^.*[/\\]/, "").replace(/(?<=.)(\.(osm|shp))?(\.[^.]+)?(\.(gz|bz2))?$/i, "");
}

/** The file beside a `.shp` with another ending, in either case. */
export function companionOf(files: readonly NamedBytes[], name: string, ending: string): NamedBytes | undefined {
  const wanted = name.replace(/(\.shp)?$/i, `.${ending}`).toLowerCase();
  return files.find((file) => file.name.toLowerCase() === wanted);
}
