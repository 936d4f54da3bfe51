import { besideLongitude, type Point } from "@biconnect/graph/kernel";
import { assignSystems, checkSystems } from "../crs/assign.js";
import { inOrderOf } from "../crs/axis-order.js";
import { type ChosenLayer, toWgs84 } from "../crs/to-wgs84.js";
import type { NamedBytes, SourceOptions } from "../types.js";
import { selectFeatures } from "./select.js";
import type { StreetFilter } from "./street-kinds.js";

/** The features of a map's files in WGS 84, and the format of its streets. `ways` tells which of OpenStreetMap's to read. */
export async function readLayers(
  files: readonly NamedBytes[],
  options: SourceOptions,
  ways: StreetFilter,
  notes: string[],
): Promise<{ layers: ChosenLayer[]; format: string }> {
  // Edition 1 passed over an unknown system that no layer needed.
  if (options.edition !== 1) await checkSystems(options);
  const selected = await selectFeatures(files, options, ways, notes);
  const assigned = assignSystems(selected, options, notes);
  // Edition 1 read layers together though no shift between their datums was known.
  const converted = await toWgs84([...assigned.lines, ...assigned.sites], options.edition === 1, notes);
  return {
    layers: inOnePiece(converted.map((layer) => inOrderOf(converted[0], layer, notes))),
    format: selected.format,
  };
}

/** The layers with all longitudes on one side of the date line. */
function inOnePiece(layers: ChosenLayer[]): ChosenLayer[] {
  const [longitude] = layers[0].lines[0].points[0];
  const move = (point: Point): Point => besideLongitude(point, longitude);
  const moveAll = <T extends { points: readonly Point[] }>(shape: T): T =>
    shape.points.every((point) => move(point) === point) ? shape : { ...shape, points: shape.points.map(move) };
  return layers.map((layer) => ({
    ...layer,
    lines: layer.lines.map(moveAll),
    sites: layer.sites.map((site) => ({ ...site, point: move(site.point), rings: site.rings?.map(moveAll) })),
  }));
}
