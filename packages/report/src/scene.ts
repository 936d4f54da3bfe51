import type { Connectivity } from "@biconnect/graph";

/** The coordinates of a line, x and y in turn. */
export type Line = number[];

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
  readonly land: Line[];
  readonly borders: Line[];
}

/** Where everything lies, in whole units of a plane with y down. */
export interface Placement {
  readonly x: number[];
  readonly y: number[];
  /** By link, the pieces of those that are not one straight line. */
  readonly curves: Record<number, Line[]>;
  readonly bounds: Box;
  readonly basemap?: Basemap;
  /** What a reader should know about the positions; empty if they are the graph's own. */
  readonly caption: string;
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
}

/** An obstacle in the numbering of a scene. With neither node nor link, the sites are not connected at all. */
export interface Barrier {
  readonly node?: number;
  readonly link?: number;
  readonly sites: number[];
}

/** An answer in the numbering of a scene. */
export interface Plan {
  readonly links: number[];
  /** -1 when there is none. */
  readonly root: number;
  readonly connectivity: Connectivity;
  readonly barriers: Barrier[];
}

/** What a page hands to its script. */
export interface PageData {
  readonly scene: Scene;
  readonly plans: Plan[];
}

/** What a node is called. */
export function nodeName(scene: Scene, node: number): string {
  return scene.labels[node] || scene.keys[node];
}

/** What a link is called. */
export function linkName(scene: Scene, link: number): string {
  return `${nodeName(scene, scene.source[link])} – ${nodeName(scene, scene.target[link])}`;
}

/** The lines that draw a link. */
export function linkLines({ curves, x, y, source, target }: Scene, link: number): Line[] {
  return curves[link] ?? [[x[source[link]], y[source[link]], x[target[link]], y[target[link]]]];
}

/** The least box that holds all the points of `lines`. */
export function boundingBox(lines: Iterable<Line>): Box {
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

/** The least box that holds the links of a plan; that of the whole scene if they have no extent. */
export function planBounds(scene: Scene, { links }: Plan): Box {
  const box = boundingBox(links.flatMap((link) => linkLines(scene, link)));
  return boxSize(box) > 0 ? box : scene.bounds;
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
export function unpack(steps: Line, step: number): Line {
  const line: Line = [];
  for (let i = 0; i < steps.length; i++) line.push(steps[i] * step + (line[i - 2] ?? 0));
  return line;
}
