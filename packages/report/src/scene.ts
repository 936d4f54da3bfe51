import { nearestFraction } from "@biconnect/graph/kernel";
import { formatMetres, formatNumber } from "./text.js";

/** The coordinates of a line, x and y in turn. */
export type Polyline = number[];

/** A rectangle. y grows downwards. */
export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** Coasts and borders. Each line holds its first point and then the steps to the next, in multiples of `step`. */
export interface Basemap {
  readonly step: number;
  readonly land: Polyline[];
  readonly borders: Polyline[];
}

/**
 * How a graph's coordinates become the whole units of a scene. On the globe it is Mercator's projection, cut along the
 * meridian `west`. On a plane, `corner` becomes the origin, and twice `halfSize` becomes a fixed number of units.
 */
export type Projection = { readonly west: number } | { readonly corner: [number, number]; readonly halfSize: number };

/** A circle in a scene. */
export interface Spot {
  readonly x: number;
  readonly y: number;
  readonly radius: number;
}

/** A place that a table refers to by a number or a letter. */
export interface Mark {
  readonly x: number;
  readonly y: number;
  readonly text: string;
  readonly colour: string;
}

/** Where everything lies, in whole units of a plane with y down. */
export interface Placement {
  readonly x: number[];
  readonly y: number[];
  /** By link, the pieces of those that are not one straight line. */
  readonly curves: Record<number, Polyline[]>;
  readonly bounds: Box;
  /** Undefined if the positions are a layout. */
  readonly projection?: Projection;
  readonly basemap?: Basemap;
  /** What a reader should know about the positions; empty if they are the graph's own. */
  readonly caption: string;
}

/** What a scene has if its links are streets. */
export interface SceneMap {
  /** The street of each link. It is empty for a street with no name. */
  readonly names: string[];
  /** The links that join sites to streets. */
  readonly drops: number[];
  /** The links that are no streets but further lines, such as ducts. */
  readonly ducts: number[];
  /** The rings of each area in which nothing may be built, and of each other one. */
  readonly areas: { readonly closed: Polyline[][]; readonly priced: Polyline[][] };
  /** The word that most sites' names start with, and that their labels leave out. It may be empty. */
  readonly commonWord: string;
  /** The line by which the data's licence asks to be credited, if any. */
  readonly credit: string;
}

/** The candidate network, with nodes and links numbered from 0. It is plain JSON, and a page carries it. */
export interface Scene extends Placement {
  readonly keys: string[];
  /** Empty where a node has no name but its key. */
  readonly labels: string[];
  readonly weight: number[];
  readonly required: number[];
  readonly source: number[];
  readonly target: number[];
  readonly cost: number[];
  readonly existing: number[];
  readonly map?: SceneMap;
}

/** What a node is called. A junction on a map goes by the streets that meet there. */
export function nodeName(scene: Scene, node: number): string {
  const { labels, keys, weight, source, target, map } = scene;
  if (labels[node] || !map || weight[node] > 0) return labels[node] || keys[node];
  const streets = new Set(map.names.filter((name, link) => name && (source[link] === node || target[link] === node)));
  return streets.size > 0 ? [...streets].slice(0, 2).join(" / ") : "Unnamed junction";
}

/** What a link is called. */
export function linkName(scene: Scene, link: number): string {
  const { source, target, weight, map } = scene;
  if (!map) return `${nodeName(scene, source[link])} – ${nodeName(scene, target[link])}`;
  if (!map.drops.includes(link)) return map.names[link] || "Unnamed street";
  return `Drop to ${nodeName(scene, weight[source[link]] > 0 ? source[link] : target[link])}`;
}

/** A cost for people. On a map it is whole from 100 on, since lengths are not known to the centimetre. */
export function formatCost({ map }: Scene, cost: number, round = Math.round): string {
  return formatNumber(map && cost >= 100 ? round(cost) : cost);
}

/** A distance on the ground for people. Its unit is known only on the globe. */
export function formatDistance({ projection }: Scene, distance: number): string {
  return projection && "west" in projection ? formatMetres(distance) : formatNumber(distance);
}

/** What a reader should know about a picture, and whose data it shows. */
export function listCaptions({ caption, map }: Scene): string[] {
  const shortened = map?.commonWord && `Names are shown without “${map.commonWord}”.`;
  const { closed = [], priced = [] } = map?.areas ?? {};
  const areas = [
    closed.length > 0 ? "The red areas are closed." : "",
    priced.length > 0 ? "The yellow areas may have rates of their own." : "",
  ];
  return [caption, shortened ?? "", areas.join(" ").trim(), map?.credit ?? ""].filter(Boolean);
}

/** The lines that draw a link. */
export function linkLines({ curves, x, y, source, target }: Scene, link: number): Polyline[] {
  return curves[link] ?? [[x[source[link]], y[source[link]], x[target[link]], y[target[link]]]];
}

/** The point of a link that is nearest to (x, y), and its distance from there as the radius. */
export function nearestOnLink(scene: Scene, link: number, x: number, y: number): Spot {
  let [least, nearestX, nearestY] = [Infinity, x, y];
  for (const line of linkLines(scene, link)) {
    for (let i = 2; i < line.length; i += 2) {
      const runX = line[i - 2] - line[i];
      const runY = line[i - 1] - line[i + 1];
      const along = nearestFraction([runX, runY], [x - line[i], y - line[i + 1]]);
      const footX = line[i] + along * runX;
      const footY = line[i + 1] + along * runY;
      const squared = (footX - x) ** 2 + (footY - y) ** 2;
      if (squared < least) [least, nearestX, nearestY] = [squared, footX, footY];
    }
  }
  return { x: nearestX, y: nearestY, radius: Math.sqrt(least) };
}

/** The least box that holds all the points of `lines`. */
export function boundingBox(lines: Iterable<Readonly<Polyline>>): Box {
  const box = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
  for (const line of lines) {
    for (let i = 0; i < line.length; i += 2) {
      box.left = Math.min(box.left, line[i]);
      box.right = Math.max(box.right, line[i]);
      box.top = Math.min(box.top, line[i + 1]);
      box.bottom = Math.max(box.bottom, line[i + 1]);
    }
  }
  return box.left <= box.right ? box : { left: 0, top: 0, right: 0, bottom: 0 };
}

/** The longer side of a box. */
export function boxSize({ left, top, right, bottom }: Box): number {
  return Math.max(right - left, bottom - top);
}

/** A box with `margin` more on every side. */
export function widen({ left, top, right, bottom }: Box, margin: number): Box {
  return { left: left - margin, top: top - margin, right: right + margin, bottom: bottom + margin };
}

/** Whether two boxes share a point. */
export function overlap(a: Box, b: Box): boolean {
  return a.left <= b.right && b.left <= a.right && a.top <= b.bottom && b.top <= a.bottom;
}

/** The points of a line of a basemap. */
export function unpack(steps: Polyline, step: number): Polyline {
  const line: Polyline = [];
  for (let i = 0; i < steps.length; i++) line.push(steps[i] * step + (line[i - 2] ?? 0));
  return line;
}
