/*
 * Rings are drawn as the lines of a metro map are. Those that share a link run side by side on a band, and each has its
 * own colour, its own dashes and its name in a badge, so that no reader needs the colour.
 */
import { COLOURS, type LinkKind, type Paint } from "./styles.js";

/** A ring's links, in order from hub to hub. */
export type RingLinks = readonly number[];

/** With more rings than this the lines could not be told apart, and the links are drawn without them. */
export const MOST_RINGS = 40;

/** After Okabe and Ito, darkened so that they can be read as text. The two lists have no common factor. */
const RING_COLOURS = [COLOURS.chosen, "#00805c", "#b23c8c", "#d55e00", COLOURS.ink, "#946f00", "#1f8fc7"];
const RING_DASHES = [undefined, [8, 5], [0.1, 4.6], [11, 4.5, 0.1, 4.5], [2.5, 5], [18, 5]];

/** The bands on which the lines run, by the kind of link. A stroke's width is what it adds to that of the lines. */
export const BANDS: Partial<Record<LinkKind, { legend: string; strokes: (Paint & { width: number })[] }>> = {
  new: { legend: "New link", strokes: [{ stroke: "#d3dce6", width: 3 }] },
  ring: { legend: "New link with rings in it", strokes: [{ stroke: "#d3dce6", width: 3 }] },
  existing: {
    legend: "Existing link",
    strokes: [
      { stroke: COLOURS.built, width: 5 },
      { stroke: COLOURS.paper, width: 2.4 },
    ],
  },
};

/** The line of the ring at `index`. */
export function ringPaint(index: number): Paint & { stroke: string } {
  return {
    stroke: RING_COLOURS[index % RING_COLOURS.length],
    width: 2.6,
    dash: RING_DASHES[index % RING_DASHES.length],
  };
}

/** Whether each ring has a line of its own. A single ring is its links. */
export function hasRingLines(rings: readonly RingLinks[] = []): boolean {
  return rings.length > 1 && rings.length <= MOST_RINGS;
}
