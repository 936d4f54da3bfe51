import { type NetworkFile, writeAnswer } from "@biconnect/formats";
import { setReserved, show } from "@biconnect/formats/kernel";
import { type Answer, InputError } from "@biconnect/graph";
import { copyGraph } from "@biconnect/graph/kernel";
import type { StreetMap } from "../types.js";
import { writeLayers } from "./layers.js";
import { makeGisPlan } from "./plan.js";

/** The formats that `writePlan` writes. Each is also its file's ending. */
export const PLAN_FORMATS = ["json", "gpkg", "geojson", "kml", "xlsx", "csv", "graphml", "gml"] as const;

/** The name of a format that `writePlan` writes. */
export type PlanFormat = (typeof PLAN_FORMATS)[number];

/** An answer on a map as the content of a file: bytes for `gpkg` and `xlsx`, and else text. */
export async function writePlan(map: StreetMap, answer: Answer, format: PlanFormat): Promise<Uint8Array | string> {
  const plan = makeGisPlan(map, answer);
  switch (format) {
    case "xlsx":
      return (await import("./workbook.js")).writeWorkbook(plan);
    case "gpkg":
    case "geojson":
    case "kml":
      return writeLayers(plan, format);
    case "json":
    case "csv":
    case "graphml":
    case "gml":
      return writeAnswer(asNetworkFile(map, answer), answer, format);
    default:
      throw new InputError(
        "bad-option",
        `The format of a plan must be one of ${PLAN_FORMATS.join(", ")}, not ${show(format)}.`,
      );
  }
}

/** The answer's part of a map, with its shapes where the writers of graphs look for them. */
function asNetworkFile(map: StreetMap, { edges }: Answer): NetworkFile {
  const graph = copyGraph(map.graph, []);
  for (const { key } of edges) {
    const { shape, ...attributes } = map.graph.getEdgeAttributes(key);
    setReserved(attributes, "geometry", shape);
    graph.addEdgeWithKey(key, ...map.graph.extremities(key), attributes);
  }
  return { ...map, graph, format: "geojson" };
}
