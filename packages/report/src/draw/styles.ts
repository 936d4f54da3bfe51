import { circle, cross, polygon, type SymbolPath, star } from "./symbols.js";

/** How a path is filled and stroked. */
export interface Paint {
  readonly fill?: string;
  readonly stroke?: string;
  readonly width?: number;
  readonly dash?: number[];
}

/**
 * The palette. No meaning rests on colour alone: each kind of link has its own line, and each kind of node its shape.
 */
export const COLOURS = {
  ink: "#16222e",
  muted: "#566573",
  rule: "#dbe1e7",
  paper: "#ffffff",
  sea: "#e9f0f6",
  land: "#fcfcfa",
  border: "#e2e4e0",
  chosen: "#0b62c4",
  built: "#0c6b58",
  duct: "#8fd9bf",
  spur: "#a8480f",
  first: "#e8770c",
  second: "#9b2fae",
  fault: "#cc1f2f",
  root: "#ffc531",
} as const;

/** The palette as CSS custom properties, such as `--ink`. */
export const PALETTE_STYLE = Object.entries(COLOURS)
  .map(([name, colour]) => `--${name}:${colour}`)
  .join(";");

/** The fonts whose widths `textWidth` estimates. */
export const FONT = "Helvetica, Arial, 'Liberation Sans', sans-serif";

interface LinkStyle {
  readonly legend: string;
  /** The lines that make it up, drawn from the bottom up. */
  readonly strokes: readonly (Paint & { readonly width: number })[];
}

/** The kinds of link, from the bottom of the picture up. */
export const LINK_STYLES = {
  street: { legend: "Street", strokes: [{ stroke: "#c3c9cf", width: 1 }] },
  candidate: { legend: "Candidate link", strokes: [{ stroke: "#a9b4bf", width: 1 }] },
  duct: { legend: "Duct or other line", strokes: [{ stroke: COLOURS.duct, width: 2.2 }] },
  inDuct: {
    legend: "Laid along a duct or other line, not in a trench",
    strokes: [{ stroke: COLOURS.duct, width: 11 }],
  },
  leadIn: { legend: "Lead-in, shared by all routes", strokes: [{ stroke: COLOURS.root, width: 8 }] },
  pinned: { legend: "In the pinned plan", strokes: [{ stroke: "#fbdc8e", width: 10 }] },
  forbidden: {
    legend: "Forbidden",
    strokes: [
      { stroke: "#f6c5ca", width: 7 },
      { stroke: COLOURS.ink, width: 2, dash: [0.1, 5] },
    ],
  },
  unused: { legend: "Existing, not needed", strokes: [{ stroke: COLOURS.built, width: 1.4, dash: [5, 4] }] },
  existing: {
    legend: "Existing link",
    strokes: [
      { stroke: COLOURS.built, width: 5 },
      { stroke: COLOURS.paper, width: 1.6 },
    ],
  },
  new: { legend: "New link", strokes: [{ stroke: COLOURS.chosen, width: 3 }] },
  drop: { legend: "Drop to a site", strokes: [{ stroke: COLOURS.ink, width: 1.3 }] },
  longDrop: { legend: "Drop over the limit", strokes: [{ stroke: COLOURS.spur, width: 1.6, dash: [0.1, 4] }] },
  spur: { legend: "Spur", strokes: [{ stroke: COLOURS.spur, width: 2.6, dash: [4, 5] }] },
  ring: { legend: "Ring", strokes: [{ stroke: COLOURS.chosen, width: 3.4 }] },
  line: { legend: "Line", strokes: [{ stroke: COLOURS.chosen, width: 2.6 }] },
  weak: {
    legend: "Single point of failure",
    strokes: [
      { stroke: COLOURS.fault, width: 5.5 },
      { stroke: COLOURS.paper, width: 1.4 },
    ],
  },
  kept: { legend: "Kept", strokes: [{ stroke: "#5f7a96", width: 2.4 }] },
  removed: { legend: "Removed", strokes: [{ stroke: COLOURS.fault, width: 3.4, dash: [4, 6] }] },
  added: { legend: "Added", strokes: [{ stroke: COLOURS.built, width: 5.5 }] },
  bridge: { legend: "Link with no way round", strokes: [{ stroke: COLOURS.fault, width: 3.5, dash: [0.1, 6] }] },
  pickedRing: {
    legend: "Picked ring",
    strokes: [
      { stroke: COLOURS.ink, width: 9 },
      { stroke: COLOURS.root, width: 5 },
    ],
  },
  single: {
    legend: "Only route",
    strokes: [
      { stroke: COLOURS.paper, width: 9 },
      { stroke: COLOURS.spur, width: 5, dash: [0.1, 7] },
    ],
  },
  second: {
    legend: "Second route",
    strokes: [
      { stroke: COLOURS.paper, width: 9 },
      { stroke: COLOURS.second, width: 5, dash: [7, 9] },
    ],
  },
  first: {
    legend: "First route",
    strokes: [
      { stroke: COLOURS.paper, width: 9 },
      { stroke: COLOURS.first, width: 6 },
    ],
  },
  down: {
    legend: "Link down",
    strokes: [
      { stroke: COLOURS.paper, width: 9 },
      { stroke: COLOURS.fault, width: 3, dash: [0.1, 6] },
    ],
  },
} satisfies Record<string, LinkStyle>;

/** The kinds of area on a map. */
export const AREA_STYLES = {
  priced: { fill: "#ffc53126", stroke: "#d9b54a", width: 1, dash: [6, 4] },
  closed: { fill: "#cc1f2f1f", stroke: "#dd8a92", width: 1 },
} satisfies Record<string, Paint>;

interface NodeStyle {
  readonly legend: string;
  readonly outline: SymbolPath;
  readonly radius: number;
  readonly paint: Paint & { readonly width: number };
  /** A prominent symbol is rare, and so keeps its size in a crowded picture. */
  readonly prominent?: true;
}

const solid = (fill: string): NodeStyle["paint"] => ({ fill, stroke: COLOURS.paper, width: 1.4 });

const HUB = {
  outline: star,
  radius: 11.5,
  paint: { fill: COLOURS.root, stroke: COLOURS.ink, width: 1.4 },
  prominent: true,
} as const;

/** The kinds of node, from the bottom of the picture up. */
export const NODE_STYLES: Record<NodeKind, NodeStyle> = {
  other: { legend: "Other node", outline: circle, radius: 2.4, paint: { fill: "#97a3ae", width: 0 } },
  unserved: {
    legend: "Site not served",
    outline: circle,
    radius: 3.8,
    paint: { fill: COLOURS.paper, stroke: "#6b7885", width: 1.4 },
  },
  junction: { legend: "Junction", outline: polygon([1, 1, 1, 1], 1 / 8), radius: 4.4, paint: solid(COLOURS.chosen) },
  served: { legend: "Site served", outline: circle, radius: 5.4, paint: solid(COLOURS.ink) },
  safe: { legend: "Protected", outline: circle, radius: 5.4, paint: solid(COLOURS.built) },
  exposed: { legend: "Not protected", outline: polygon([1, 1, 1, 1]), radius: 7.5, paint: solid(COLOURS.first) },
  unreached: { legend: "Not connected", outline: polygon([1, 1, 1], 1 / 2), radius: 8.5, paint: solid(COLOURS.fault) },
  gained: { legend: "Site gained", outline: polygon([1, 1, 1]), radius: 8.5, paint: solid(COLOURS.built) },
  dropped: { legend: "Site lost", outline: polygon([1, 1, 1], 1 / 2), radius: 8.5, paint: solid(COLOURS.fault) },
  onSpur: { legend: "Site on a spur", outline: polygon([1, 1, 1, 1]), radius: 7, paint: solid(COLOURS.spur) },
  onLongDrop: {
    legend: "Site on a long drop",
    outline: polygon([1, 1, 1, 1]),
    radius: 6,
    paint: { fill: COLOURS.paper, stroke: COLOURS.spur, width: 2.4 },
  },
  required: { legend: "Required node", outline: polygon([1, 1, 1, 1], 1 / 8), radius: 8, paint: solid(COLOURS.ink) },
  stranded: { legend: "Cannot be protected", outline: polygon([1, 1, 1]), radius: 8.5, paint: solid(COLOURS.fault) },
  cut: {
    legend: "Node with no way round",
    outline: polygon([1, 1, 1, 1]),
    radius: 7.5,
    paint: { fill: COLOURS.paper, stroke: COLOURS.fault, width: 2.6 },
  },
  root: { legend: "Root", ...HUB },
  hub: { legend: "Hub", ...HUB },
  lost: { legend: "Cut off", outline: polygon([1, 1, 1], 1 / 2), radius: 10, paint: solid(COLOURS.fault) },
  picked: {
    legend: "Picked site",
    outline: circle,
    radius: 10,
    paint: { stroke: COLOURS.ink, width: 2 },
    prominent: true,
  },
  failed: {
    legend: "Failed node",
    outline: cross,
    radius: 11,
    paint: { stroke: COLOURS.fault, width: 4 },
    prominent: true,
  },
};

/** The kinds of circle that mark a place. One that would be smaller than `radius` pixels is drawn at that size. */
export const SPOT_STYLES = {
  meeting: {
    legend: "Routes would meet here",
    outline: circle,
    radius: 9,
    paint: { stroke: COLOURS.fault, width: 2.4, dash: [3, 4] },
  },
  dig: { legend: "Dig", outline: circle, radius: 6, paint: { fill: "#cc1f2f44", stroke: COLOURS.fault, width: 2 } },
} satisfies Record<string, NodeStyle>;

/** What a marked place is in a picture. */
export type SpotKind = keyof typeof SPOT_STYLES;

/** What a link is in a picture. */
export type LinkKind = keyof typeof LINK_STYLES;

/** What a node is in a picture. */
export type NodeKind =
  | "other"
  | "unserved"
  | "junction"
  | "served"
  | "safe"
  | "exposed"
  | "unreached"
  | "gained"
  | "dropped"
  | "onSpur"
  | "onLongDrop"
  | "required"
  | "stranded"
  | "cut"
  | "root"
  | "hub"
  | "lost"
  | "picked"
  | "failed";
