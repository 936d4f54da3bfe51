import { type Box, nodeName, overlap, type Polyline, type Scene } from "../scene.js";
import { fitText, textWidth } from "../text.js";
import { measureInk } from "./ink.js";
import type { Layers } from "./layers.js";
import type { Disc } from "./marks.js";
import { scaleBarBox } from "./scale-bar.js";
import { withoutWord, wrapText } from "./site-names.js";
import { COLOURS, NODE_STYLES, type NodeKind } from "./styles.js";
import { clipSegment } from "./trace.js";
import { outside, type View } from "./view.js";

/** A line of a node's name, with a point of its baseline. */
export interface Label {
  readonly text: string;
  readonly x: number;
  readonly y: number;
  readonly size: number;
  readonly colour: string;
  /** Which end of the text lies at that point. Default: its middle. */
  readonly anchor?: "start" | "end";
}

/** A node's symbol on the screen. */
export interface Marker {
  readonly node: number;
  readonly kind: NodeKind;
  readonly x: number;
  readonly y: number;
  readonly radius: number;
}

/** With more markers than this in view, only names (not numbers) get room, and only where they hide no chosen link. */
const MOST_UNCROWDED_MARKERS = 160;
const MOST_TRIES = 1500;
const MOST_LABELS_IN_CROWD = 60;
const WIDEST_LABEL = 170;
/** The height of a label in font sizes. It allows for tall fonts, and for browsers that round up to whole pixels. */
const LINE_HEIGHT = 1.36;
const LINE_SPACING = 1.15;
/** A map with more markers than this in view names them in smaller type. */
const MOST_LARGE_LABELS = 30;
const MINOR: NodeKind[] = ["other", "unserved", "junction"];
/** Where a label may go, as steps right and down, best first. */
const SIDES = [
  [1, 0],
  [-1, 0],
  [0, -1],
  [0, 1],
  [1, -1],
  [1, 1],
  [-1, -1],
  [-1, 1],
];
/** On a map a label may stand this many pixels away, at the end of a leader: a dotted line from its marker. */
const LEADER_LENGTHS = [14, 26, 42, 64, 90];
/** A leader of this many pixels is as bad as hiding one cell of a chosen link. */
const PIXELS_PER_INK = 7;

/** A marker's name, set in lines. */
interface Name {
  readonly marker: Marker;
  readonly lines: string[];
  readonly size: number;
}

/** A place for a name. `side` is 1 to the right of its marker, -1 to the left, and 0 above or below. */
interface Spot {
  readonly box: Box;
  readonly side: number;
  readonly leader?: Polyline;
}

/** Names as many markers as there is room for, the most important first. No two labels overlap. */
export function placeLabels(
  scene: Scene,
  layers: Layers,
  markers: Marker[],
  view: View,
  badges: readonly Disc[],
): { labels: Label[]; leaders: Polyline[] } {
  const crowded = markers.length > MOST_UNCROWDED_MARKERS;
  const wanted = chooseMarkers(scene, markers, crowded);
  const inkUnder = measureInk(scene, layers, view);
  const taken = [...(crowded ? wanted : markers), ...badges].map(({ x, y, radius }) => boxAround(x, y, radius, radius));
  if (scene.map) taken.push(scaleBarBox(view));
  const placed = new Map<number, Label[]>();
  const leaders: Polyline[] = [];
  const crosses = (leader: Polyline, box: Box): boolean => clipSegment(box, leader, 0, 2) !== undefined;
  const isFree = ({ box, leader }: Spot): boolean =>
    !taken.some((other) => overlap(box, other) || (leader && !holds(other, leader) && crosses(leader, other))) &&
    !leaders.some((other) => crosses(other, box));

  /** Gives a name the free spot that hides the least, unless even that hides more than `mostInk`. */
  const place = (name: Name, distances: number[], mostInk: number): void => {
    const spot = distances
      .flatMap((distance) => listSpots(name, distance, view).map((spot) => ({ ...spot, distance })))
      .map((spot) => ({ ...spot, ink: inkUnder(spot.box) + spot.distance / PIXELS_PER_INK }))
      .sort((a, b) => a.ink - b.ink)
      .find((spot) => spot.ink <= mostInk && isFree(spot));
    if (!spot) return;
    taken.push(spot.box);
    if (spot.leader) leaders.push(spot.leader);
    // The width of text is only estimated, so on a map, where names are long, a label starts at its marker.
    placed.set(name.marker.node, setLines(name, spot.box, scene.map ? spot.side : 0));
  };

  // On a map, names that fit beside their markers go first, and the others are then led out to where there is room.
  const leading = scene.map !== undefined && !crowded;
  for (const round of leading ? ["beside", "away"] : ["beside"]) {
    for (const marker of wanted) {
      if (placed.has(marker.node) || (crowded && placed.size >= MOST_LABELS_IN_CROWD)) continue;
      const name = setName(scene, marker, markers.length);
      const mayHide = NODE_STYLES[marker.kind].prominent || !(crowded || leading);
      if (round === "beside") place(name, [0], mayHide ? Infinity : 0);
      else place(name, MINOR.includes(marker.kind) ? [0] : [0, ...LEADER_LENGTHS], Infinity);
    }
  }
  return { labels: [...placed.values()].flat(), leaders };
}

/** The markers that may be named, the most important first. */
function chooseMarkers(scene: Scene, markers: Marker[], crowded: boolean): Marker[] {
  const rank = Object.keys(NODE_STYLES);
  const deservesRoom = ({ node, kind, radius }: Marker): boolean =>
    NODE_STYLES[kind].prominent || (/\D{2}/.test(nodeName(scene, node)) && (radius > 2 || !MINOR.includes(kind)));
  return markers
    .filter((marker) => !crowded || deservesRoom(marker))
    .sort((a, b) => rank.indexOf(b.kind) - rank.indexOf(a.kind) || scene.weight[b.node] - scene.weight[a.node])
    .slice(0, MOST_TRIES);
}

function setName(scene: Scene, marker: Marker, markerCount: number): Name {
  const size = MINOR.includes(marker.kind) || (scene.map && markerCount > MOST_LARGE_LABELS) ? 11 : 12.5;
  const name = nodeName(scene, marker.node);
  const lines = scene.map
    ? wrapText(withoutWord(name, scene.map.commonWord), size, WIDEST_LABEL)
    : [fitText(name, size, WIDEST_LABEL)];
  return { marker, lines, size };
}

/** The spots in view that lie `distance` pixels from a name's marker. */
function listSpots({ marker: { x, y, radius }, lines, size }: Name, distance: number, view: View): Spot[] {
  const halfWidth = Math.max(...lines.map((line) => textWidth(line, size))) / 2;
  const halfHeight = (size * (LINE_HEIGHT + (lines.length - 1) * LINE_SPACING)) / 2;
  return SIDES.map(([right, down]): Spot => {
    const gap = radius + (right && down ? 0.5 + distance * Math.SQRT1_2 : 2 + distance);
    const [endX, endY] = [x + right * gap, y + down * gap];
    // A slanting leader ends beside the text rather than at its corner.
    const rise = distance > 0 && right ? halfHeight / 2 : halfHeight;
    const box = boxAround(endX + right * halfWidth, endY + down * rise, halfWidth, halfHeight);
    return { box, side: right, leader: distance > 0 ? [x, y, endX - 2 * right, endY - down] : undefined };
  }).filter(({ box }) => box.left > 0 && box.top > 0 && box.right < view.width && box.bottom < view.height);
}

function setLines({ marker, lines, size }: Name, { left, top, right }: Box, side: number): Label[] {
  const colour = MINOR.includes(marker.kind) ? COLOURS.muted : COLOURS.ink;
  const x = left + ((right - left) * (1 - side)) / 2;
  const anchor = side === 0 ? undefined : side > 0 ? "start" : "end";
  const baseline = top + (size * LINE_HEIGHT) / 2 + size * 0.35;
  return lines.map((text, line) => ({ text, size, colour, anchor, x, y: baseline + line * size * LINE_SPACING }));
}

/** Whether a line starts within a box. */
function holds(box: Box, [x, y]: Polyline): boolean {
  return outside(box, x, y) === 0;
}

function boxAround(x: number, y: number, halfWidth: number, halfHeight: number): Box {
  return { left: x - halfWidth, top: y - halfHeight, right: x + halfWidth, bottom: y + halfHeight };
}
