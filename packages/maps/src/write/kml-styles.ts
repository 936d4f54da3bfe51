/** The colours of rings, which repeat. */
const RING_COLOURS = ["ffb27200", "ff005ed5", "ff739e00", "ffa779cc", "ffe9b456", "ff009fe6", "ff000000"];

/** KML writes a colour as opacity, blue, green and red. */
export const LINE_STYLES = {
  ...Object.fromEntries(RING_COLOURS.map((colour, index) => [ringStyle(index), [colour, 2] as const])),
  ring: ["ffb27200", 4],
  spur: ["ff009fe6", 3],
  drop: ["ff555555", 2],
  weak: ["ff2f1fcc", 6],
  kept: ["ff967a5f", 3],
  added: ["ff586b0c", 6],
  removed: ["ff2f1fcc", 4],
};
export const POINT_STYLES = {
  protected: "ffb27200",
  unprotected: "ff009fe6",
  unserved: "ffaaaaaa",
  hub: "ff005ed5",
  fault: "ff2f1fcc",
};

/** The name of the style of the ring at `index`. */
export function ringStyle(index: number): string {
  return `cable${index % RING_COLOURS.length}`;
}
