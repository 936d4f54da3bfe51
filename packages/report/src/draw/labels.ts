import { type Box, nodeName, overlap, type Scene } from "../scene.js";
import { fitText, textWidth } from "../text.js";
import type { Layers } from "./layers.js";
import { COLOURS, NODE_STYLES, type NodeKind } from "./styles.js";
import type { View } from "./view.js";

/** A node's name, with the middle of its baseline. */
export interface Label {
  readonly text: string;
  readonly x: number;
  readonly y: number;
  readonly size: number;
  readonly colour: string;
}

/** A node's symbol on the screen. */
export interface Marker {
  readonly node: number;
  readonly kind: NodeKind;
  readonly x: number;
  readonly y: number;
  readonly radius: number;
}

/** With more markers than this in view, only names are worth the room, and a label may cover a minor marker. */
const CROWD = 160;
const MOST_TRIES = 1500;
const MOST_LABELS_IN_CROWD = 45;
const WIDEST_LABEL = 170;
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
  const crowded = markers.length > CROWD;
  const rank = Object.keys(NODE_STYLES);
  const wanted = markers
    .filter(
      ({ node, kind }) =>
        !crowded || NODE_STYLES[kind].prominent || (!MINOR.includes(kind) && /\D/.test(nodeName(scene, node))),
    )
    .sort((a, b) => rank.indexOf(b.kind) - rank.indexOf(a.kind) || scene.weight[b.node] - scene.weight[a.node])
    .slice(0, MOST_TRIES);
  const headings = linkHeadings(scene, layers, wanted);
  const taken: Box[] = (crowded ? wanted : markers).map(({ x, y, radius }) => boxAround(x, y, radius, radius));
  const labels = new Map<number, Label>();
  for (const { node, kind, x, y, radius } of wanted) {
    if (labels.has(node) || (crowded && labels.size >= MOST_LABELS_IN_CROWD)) continue;
    const size = MINOR.includes(kind) ? 11 : 12.5;
    const text = fitText(nodeName(scene, node), size, WIDEST_LABEL);
    const halfWidth = textWidth(text, size) / 2;
    const halfHeight = size * 0.6;
    const boxes = clearestFirst(headings.get(node) ?? []).map(([right, down]) => {
      const gap = radius + (right && down ? 0.5 : 2);
      return boxAround(x + right * (halfWidth + gap), y + down * (halfHeight + gap), halfWidth, halfHeight);
    });
    const inView = boxes.filter(
      (box) => box.left > 0 && box.top > 0 && box.right < view.width && box.bottom < view.height,
    );
    const box = inView.find((free) => !taken.some((other) => overlap(free, other)));
    if (!box) continue;
    taken.push(box);
    const colour = MINOR.includes(kind) ? COLOURS.muted : COLOURS.ink;
    labels.set(node, { text, size, colour, x: box.left + halfWidth, y: box.bottom - size * 0.27 });
  }
  return [...labels.values()];
}

function boxAround(x: number, y: number, halfWidth: number, halfHeight: number): Box {
  return { left: x - halfWidth, top: y - halfHeight, right: x + halfWidth, bottom: y + halfHeight };
}

/** The angles at which the heavy lines leave each marker. */
function linkHeadings({ source, target, x, y }: Scene, { links }: Layers, markers: Marker[]): Map<number, number[]> {
  const headings = new Map(markers.map(({ node }): [number, number[]] => [node, []]));
  const add = (from: number, to: number): unknown =>
    headings.get(from)?.push(Math.atan2(y[to] - y[from], x[to] - x[from]));
  for (const link of [links.new, links.existing, links.bridge].flatMap((list) => list ?? [])) {
    add(source[link], target[link]);
    add(target[link], source[link]);
  }
  return headings;
}

function clearestFirst(headings: number[]): number[][] {
  // A label is wide, so one above or below its marker is in the way of lines from a wider angle.
  const crossings = ([right, down]: number[]): number =>
    headings.filter((heading) => Math.cos(heading - Math.atan2(down, right * 1.5)) > (right ? 0.72 : 0.2)).length;
  return SIDES.toSorted((a, b) => crossings(a) - crossings(b));
}
