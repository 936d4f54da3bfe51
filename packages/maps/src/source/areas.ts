// Areas with a rate of their own, or in which nothing may be built.

import { attributeNames, badFile, findNames, get, LABEL_NAMES } from "@biconnect/formats/kernel";
import { between, count, metresBetween, type Point } from "@biconnect/graph/kernel";
import type { ChosenLayer } from "../crs/to-wgs84.js";
import { crossesRay } from "../geometry/centroid.js";
import type { LineFeature } from "../read/layer.js";
import { type Linework, SAME_PLACE, type Segment } from "../streets/linework.js";
import { intersect } from "../streets/meetings.js";
import { SegmentIndex } from "../streets/segment-index.js";

/** A line within this many metres of a border runs along it, and is not inside. */
const ON_BORDER = 0.1;

/** The polygons of a file. Each has a name, which several may share. */
export class Areas {
  readonly names: string[] = [];
  /** The rings of each area. */
  readonly outlines: (readonly Point[])[][] = [];
  /** The segments of the outlines, each with the number of its area as its line. */
  readonly #borders: Linework;
  readonly #index: SegmentIndex;
  readonly #east: number;
  /** The nodes that cutting has added to OpenStreetMap's ways, by where they are. */
  readonly #addedNodes = new Map<string, number>();

  constructor(file: string, layers: readonly ChosenLayer[], notes: string[]) {
    const features = layers.flatMap(({ sites }) => sites);
    const polygons = features.filter(({ rings }) => rings?.length);
    if (polygons.length === 0) throw badFile(`${file} has no polygons, and \`areas\` takes those alone.`);
    if (polygons.length < features.length)
      notes.push(`${file}: Left out ${count(features.length - polygons.length, "point")}, since an area is a polygon.`);
    const columns = attributeNames(polygons.map(({ attributes }) => attributes));
    const labels = [...LABEL_NAMES, /^(area|zone|district)( name)?$/].flatMap((pattern) =>
      findNames(columns, [pattern]),
    );
    const points: Point[] = [];
    const segments: Segment[] = [];
    for (const { id, attributes, rings = [] } of polygons) {
      const line = this.names.length;
      this.names.push(String(labels.map((label) => get(attributes, label)).find((name) => name !== undefined) ?? id));
      this.outlines.push(rings.map((ring) => ring.points));
      for (const { points: ring } of rings) {
        const first = points.length;
        ring.forEach((point, at) => {
          segments.push({ from: points.push(point) - 1, to: first + ((at + 1) % ring.length), line });
        });
      }
    }
    this.#borders = { points, segments };
    this.#index = new SegmentIndex(this.#borders);
    this.#east = points.reduce((most, [lon]) => Math.max(most, lon), -Infinity);
  }

  /** The pieces of a line between the borders, each with the names of the areas that it lies in. */
  cut(line: LineFeature): LineFeature[] {
    const { points, nodes } = line;
    const pieces: (LineFeature & { areas: string[] })[] = [];
    let wasAtBorder = true;
    for (let at = 1; at < points.length; at++) {
      const [from, to] = [points[at - 1], points[at]];
      const isAtBorder = this.#index.around(from, to, ON_BORDER).length > 0;
      const stops = [from, ...(isAtBorder ? this.#crossings(from, to) : []), to];
      const ids = nodes && [
        nodes[at - 1],
        ...stops.slice(1, -1).map((stop) => this.#addNode(nodes, at, stop)),
        nodes[at],
      ];
      for (let stop = 1; stop < stops.length; stop++) {
        const last = pieces.at(-1);
        const areas = isAtBorder || wasAtBorder ? this.#around(between(stops[stop - 1], stops[stop], 0.5)) : undefined;
        if (areas && areas.join("\n") !== last?.areas.join("\n"))
          pieces.push({ ...line, areas, points: [stops[stop - 1]], nodes: ids && [ids[stop - 1]] });
        pieces[pieces.length - 1].points.push(stops[stop]);
        if (ids) pieces[pieces.length - 1].nodes?.push(ids[stop]);
      }
      wasAtBorder = isAtBorder;
    }
    return pieces;
  }

  /** Whether the box around some points meets the one around the areas. */
  areNear(points: readonly Point[]): boolean {
    return [0, 1].every((axis) => {
      const [ours, theirs] = [this.#borders.points, points].map((all) => all.map((point) => point[axis]));
      return !isBeyond(ours, theirs) && !isBeyond(theirs, ours);
    });
  }

  /** The names of the areas that each piece of a line through some points lies in. */
  along(points: Point[]): (readonly string[])[] {
    return this.cut({ id: "", attributes: {}, points }).map(({ areas = [] }) => areas);
  }

  /** The names of the areas that hold a point. A ray from it to the east crosses their borders an odd number of times. */
  #around(point: Point): string[] {
    const { points, segments } = this.#borders;
    const [x, y] = point;
    const inside = new Set<number>();
    for (const segment of this.#index.around(point, [Math.max(x, this.#east), y], 0)) {
      const { from, to, line } = segments[segment];
      if (crossesRay(points[from], points[to], point) && !inside.delete(line)) inside.add(line);
    }
    for (const { segment } of this.#index.within(point, ON_BORDER)) inside.delete(segments[segment].line);
    return [...inside].sort((a, b) => a - b).map((area) => this.names[area]);
  }

  /** Where borders cross the way from one point to another, in order. */
  #crossings(from: Point, to: Point): Point[] {
    const { points, segments } = this.#borders;
    const fractions = this.#index.around(from, to, 0).flatMap((segment) => {
      const [along, across] = intersect(from, to, points[segments[segment].from], points[segments[segment].to]);
      return along > 0 && along < 1 && Math.abs(across - 0.5) <= 0.5 + 1e-9 ? [along] : [];
    });
    const found: Point[] = [];
    for (const fraction of fractions.sort((a, b) => a - b)) {
      const point = between(from, to, fraction);
      if ([found.at(-1) ?? from, to].every((other) => metresBetween(point, other) > SAME_PLACE)) found.push(point);
    }
    return found;
  }

  /** Ways that run between the same two nodes get the same new one. Its id has a fraction, as no other has. */
  #addNode(nodes: readonly number[], at: number, point: Point): number {
    const place = [...[nodes[at - 1], nodes[at]].sort(), ...point.map((angle) => angle.toFixed(7))].join();
    if (!this.#addedNodes.has(place)) this.#addedNodes.set(place, this.#addedNodes.size + 0.5);
    return this.#addedNodes.get(place) as number;
  }
}

function isBeyond(values: readonly number[], others: readonly number[]): boolean {
  const least = values.reduce((lowest, value) => Math.min(lowest, value), Infinity);
  return others.every((other) => other < least);
}
