import { type Layers, linkLayers, nodeLayers, spotLayers } from "./layers.js";
import { DRAWING, pathMarkup, tag } from "./markup.js";
import { LINK_STYLES, NODE_STYLES, SPOT_STYLES } from "./styles.js";

/** A sample of a line or a symbol, as SVG that spans `width` from the origin and is centred on y = 0. */
export interface LegendEntry {
  readonly kind: string;
  readonly text: string;
  readonly sample: string;
  readonly width: number;
}

/** An entry for each kind of link and node that a picture holds, the most important first. */
export function legendEntries(layers: Layers): LegendEntry[] {
  const links = linkLayers(layers).map(([kind]) => {
    const { legend, strokes } = LINK_STYLES[kind];
    const sample = strokes.map((paint) => pathMarkup({ kind: "sample", path: "M3 0H27", paint })).join("");
    return { kind, text: legend, sample, width: 30 };
  });
  const nodes = [...spotLayers(layers), ...nodeLayers(layers)].map(([kind]) => {
    const { legend, outline, radius, paint } = { ...SPOT_STYLES, ...NODE_STYLES }[kind];
    const sample = pathMarkup({ kind: "sample", path: `M9 0${outline(Math.min(radius, 8))}`, paint });
    return { kind, text: legend, sample, width: 18 };
  });
  return [...links.reverse(), ...nodes.reverse()];
}

/** The entries of a legend as the items of an HTML list. */
export function legendItems(layers: Layers): string {
  const items = legendEntries(layers).map(({ text, sample, width }) =>
    tag("li", {}, tag("svg", { width, height: 18, viewBox: `0 -9 ${width} 18`, ...DRAWING }, sample) + text),
  );
  return items.join("");
}
