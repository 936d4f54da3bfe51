import { gunzip } from "@biconnect/formats/kernel";
import type { NamedBytes } from "../types.js";
import { detectContent } from "./detect.js";
import type { Request } from "./layer.js";
import { findFile, openFile } from "./open.js";

/** A kind of feature that a file of a map holds. `streets` are those of OpenStreetMap, which come with their tags. */
export type FeatureKind = "streets" | "lines" | "points" | "areas";

/** The kinds of feature in the file `name`, in any layer. Throws an `InputError` if it is no file of a map. */
export async function surveyMapFile(
  files: readonly NamedBytes[],
  name: string,
  options: Pick<Request, "encoding" | "delimiter" | "decimal" | "sheet"> = {},
): Promise<FeatureKind[]> {
  // An extract of OpenStreetMap always has every kind, and may take long to read.
  if (/^(pbf|osm)$/.test(detectContent(await gunzip(findFile(files, name).bytes)))) return ["streets"];
  const { format, layers } = await openFile(files, name, {
    ...options,
    isStreet: () => true,
    isSite: "all",
    notes: [],
  });
  if (format === "OpenStreetMap") return ["streets"];
  const sites = layers.flatMap((layer) => layer.sites);
  const has = {
    lines: layers.some(({ lines }) => lines.length > 0),
    points: sites.some((site) => !site.rings),
    areas: sites.some((site) => site.rings),
  };
  return (["lines", "points", "areas"] as const).filter((kind) => has[kind]);
}
