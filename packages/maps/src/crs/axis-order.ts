import type { Point } from "@biconnect/graph/kernel";
import type { ChosenLayer } from "./to-wgs84.js";

/** Sites whose one column does not tell latitude from longitude are read in the order that puts them among the streets. */
export function inOrderOf(streets: ChosenLayer, layer: ChosenLayer, notes: string[]): ChosenLayer {
  if (layer.system.kind !== "fixed" || !layer.system.mayBeSwapped) return layer;
  const sample = layer.sites[layer.sites.length >> 1].point;
  const degreesFromStreets = ([x, y]: Point): number =>
    streets.lines.reduce((least, { points: [[lon, lat]] }) => Math.min(least, Math.hypot(lon - x, lat - y)), Infinity);
  const swap = ([x, y]: Point): Point => [y, x];
  if (degreesFromStreets(sample) <= degreesFromStreets(swap(sample))) return layer;
  notes.push(
    `${layer.file}: The two coordinates in each cell were read in the order that puts the sites at the streets.`,
  );
  return { ...layer, sites: layer.sites.map((site) => ({ ...site, point: swap(site.point) })) };
}
