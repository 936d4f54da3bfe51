// Lines that say which places they run between, as the spans of the Open Fibre Data Standard do.

import { attributeNames, findNames, get, isRecord } from "@biconnect/formats/kernel";
import { groupBy, metresBetween, type Point } from "@biconnect/graph/kernel";
import type { ChosenLayer } from "../crs/to-wgs84.js";
import type { LineFeature } from "../read/layer.js";
import type { Site } from "./site.js";

const END_COLUMNS = [
  [/^(spans 0 )?start( id)?$/, /^(spans 0 )?end( id)?$/],
  [/^from( id| site)?$/, /^to( id| site)?$/],
  [/^source$/, /^target$/],
  [/^a end$/, /^[bz] end$/],
];

/** One end of one part of a line, and the place that the line names for it. */
interface NamedEnd {
  readonly line: LineFeature;
  readonly isStart: boolean;
  readonly point: Point;
  readonly name: string;
  /** Whether its place is nearer to it than to the line's other end. Undefined if that is no site. */
  readonly fits: boolean | undefined;
}

/**
 * Extends each line that names its ends to the sites with those ids or names. Lines that name the same place then join
 * each other, also if it is no site.
 *
 * If most of the names do not fit the sites that they match, the sites are left out of it. The layer then stays as it
 * is, unless it follows the standard.
 */
export function joinNamedEnds(layer: ChosenLayer, sites: readonly Site[]): ChosenLayer {
  const names = attributeNames(layer.lines.map(({ attributes }) => attributes));
  const columns = END_COLUMNS.map((pair) => pair.flatMap((pattern) => findNames(names, [pattern]).slice(0, 1))).find(
    (found) => found.length === 2,
  );
  if (!columns || layer.lines[0].nodes) return layer;
  const places = new Map<string, Point>();
  for (const { label, point } of sites) places.set(label, point);
  for (const { id, attributes, point } of sites) places.set(String(get(attributes, "id") ?? id), point);
  const features = groupBy(layer.lines, ({ attributes }) => attributes);
  const ends = [...features.values()].flatMap((parts) => findEnds(parts, columns, places));

  // Streets often number their junctions, and those numbers may be the ids of sites by chance.
  const known = ends.filter(({ fits }) => fits !== undefined);
  if (2 * known.filter(({ fits }) => fits).length <= known.length) {
    if (!layer.lines.some(({ attributes }) => readNode(attributes[columns[0]]))) return layer;
    places.clear();
  }
  const carried = new Map<LineFeature, Point[]>();
  for (const { line, isStart, point, name } of ends) {
    const place = places.get(name) ?? point;
    places.set(name, place);
    const points = carried.get(line) ?? line.points;
    carried.set(line, isStart ? [place, ...points] : [...points, place]);
  }
  return { ...layer, lines: layer.lines.map((line) => ({ ...line, points: carried.get(line) ?? line.points })) };
}

/** The two ends of a feature. It may be drawn from its named end to its named start. */
function findEnds(parts: LineFeature[], columns: string[], places: ReadonlyMap<string, Point>): NamedEnd[] {
  const [first, last] = [parts[0], parts[parts.length - 1]];
  const tips = [first.points[0], last.points[last.points.length - 1]];
  const names = columns.map((column) => {
    const value = get(first.attributes, column);
    const name = readNode(value) ?? value;
    return name === undefined ? undefined : String(name);
  });
  const gap = (tip: number, name = ""): number => metresBetween(tips[tip], places.get(name) ?? tips[tip]);
  if (gap(0, names[1]) + gap(1, names[0]) < gap(0, names[0]) + gap(1, names[1])) names.reverse();
  return names.flatMap((name, tip) => {
    if (name === undefined) return [];
    const fits = places.has(name) ? 2 * gap(tip, name) < metresBetween(tips[0], tips[1]) : undefined;
    return [{ line: tip === 0 ? first : last, isStart: tip === 0, point: tips[tip], name, fits }];
  });
}

/** The id of a node as the standard nests it in a span. GDAL writes that object into other formats as JSON. */
function readNode(value: unknown): unknown {
  if (isRecord(value)) return value.id ?? value.name;
  return /^\{\s*"id"\s*:\s*"?([^",}]+)/.exec(String(value))?.[1].trim();
}
