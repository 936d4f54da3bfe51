import { type Box, linkLines, nodeName, overlap, type Scene } from "../scene.js";
import { fitText, textWidth } from "../text.js";
import { chosenLinks, type Layers } from "./layers.js";
import { withoutWord, wrapText } from "./site-names.js";
import { COLOURS, NODE_STYLES, type NodeKind } from "./styles.js";
import { clipSegment } from "./trace.js";
import { type View, visibleBox } from "./view.js";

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
/** The side, in pixels, of the cells in which chosen links are counted under a label. */
const INK_CELL = 3;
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

/** Names as many markers as there is room for, the most important first. No two labels overlap. */
export function placeLabels(scene: Scene, layers: Layers, markers: Marker[], view: View): Label[] {
  const crowded = markers.length > MOST_UNCROWDED_MARKERS;
  const rank = Object.keys(NODE_STYLES);
  const deservesRoom = ({ node, kind, radius }: Marker): boolean =>
    NODE_STYLES[kind].prominent || (/\D{2}/.test(nodeName(scene, node)) && (radius > 2 || !MINOR.includes(kind)));
  const wanted = markers
    .filter((marker) => !crowded || deservesRoom(marker))
    .sort((a, b) => rank.indexOf(b.kind) - rank.indexOf(a.kind) || scene.weight[b.node] - scene.weight[a.node])
    .slice(0, MOST_TRIES);
  const inkUnder = measureInk(scene, layers, view);
  const taken: Box[] = (crowded ? wanted : markers).map(({ x, y, radius }) => boxAround(x, y, radius, radius));
  const labels = new Map<number, Label[]>();
  for (const { node, kind, x, y, radius } of wanted) {
    if (labels.has(node) || (crowded && labels.size >= MOST_LABELS_IN_CROWD)) continue;
    const size = MINOR.includes(kind) || (scene.map && markers.length > MOST_LARGE_LABELS) ? 11 : 12.5;
    const name = nodeName(scene, node);
    const lines = scene.map
      ? wrapText(withoutWord(name, scene.map.commonWord), size, WIDEST_LABEL)
      : [fitText(name, size, WIDEST_LABEL)];
    const halfWidth = Math.max(...lines.map((line) => textWidth(line, size))) / 2;
    const halfHeight = (size * (LINE_HEIGHT + (lines.length - 1) * LINE_SPACING)) / 2;
    const boxes = SIDES.map(([right, down]) => {
      const gap = radius + (right && down ? 0.5 : 2);
      return boxAround(x + right * (halfWidth + gap), y + down * (halfHeight + gap), halfWidth, halfHeight);
    });
    const inView = boxes.filter(
      (box) => box.left > 0 && box.top > 0 && box.right < view.width && box.bottom < view.height,
    );
    const free = inView.filter((box) => !taken.some((other) => overlap(box, other)));
    const [box] = free.sort((a, b) => inkUnder(a) - inkUnder(b));
    if (!box || (crowded && !NODE_STYLES[kind].prominent && inkUnder(box) > 0)) continue;
    taken.push(box);
    const colour = MINOR.includes(kind) ? COLOURS.muted : COLOURS.ink;
    // The width of text is only estimated, so on a map, where names are long, a label starts at its marker.
    const side = scene.map ? SIDES[boxes.indexOf(box)][0] : 0;
    const place = {
      size,
      colour,
      x: box.left + halfWidth * (1 - side),
      anchor: side === 0 ? undefined : side > 0 ? "start" : "end",
    } as const;
    const baseline = box.top + (size * LINE_HEIGHT) / 2 + size * 0.35;
    labels.set(
      node,
      lines.map((text, line) => ({ ...place, text, y: baseline + line * size * LINE_SPACING })),
    );
  }
  return [...labels.values()].flat();
}

function boxAround(x: number, y: number, halfWidth: number, halfHeight: number): Box {
  return { left: x - halfWidth, top: y - halfHeight, right: x + halfWidth, bottom: y + halfHeight };
}

/** A function that tells how much of the heavy lines a box would hide, in cells of a grid. */
function measureInk(scene: Scene, layers: Layers, view: View): (box: Box) => number {
  const columns = Math.ceil(view.width / INK_CELL);
  const ink = new Uint8Array(columns * Math.ceil(view.height / INK_CELL));
  const visible = visibleBox(view, -1);
  const cell = (pixels: number): number => Math.floor(pixels / INK_CELL);
  for (const link of chosenLinks(layers)) {
    for (const line of linkLines(scene, link)) {
      for (let i = 2; i < line.length; i += 2) {
        const seen = clipSegment(visible, line, i - 2, i);
        if (!seen) continue;
        const runX = (seen[2] - seen[0]) * view.scale;
        const runY = (seen[3] - seen[1]) * view.scale;
        const steps = 1 + cell(Math.abs(runX) + Math.abs(runY));
        for (let step = 0; step < steps; step++) {
          const column = cell(seen[0] * view.scale + view.dx + (runX * step) / steps);
          ink[cell(seen[1] * view.scale + view.dy + (runY * step) / steps) * columns + column] = 1;
        }
      }
    }
  }
  return ({ left, top, right, bottom }) => {
    let sum = 0;
    for (let row = cell(top + 2); row <= cell(bottom - 2); row++) {
      for (let column = cell(left + 2); column <= cell(right - 2); column++) sum += ink[row * columns + column];
    }
    return sum;
  };
}
