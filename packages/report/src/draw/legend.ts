import { ringName } from "@biconnect/graph/kernel";
import { type Layers, linkLayers, nodeLayers, spotLayers } from "./layers.js";
import { DRAWING, pathMarkup, tag } from "./markup.js";
import { BANDS, hasRingLines, ringPaint } from "./ring-styles.js";
import { LINK_STYLES, NODE_STYLES, type Paint, SPOT_STYLES } from "./styles.js";

/** A sample of a line or a symbol, as SVG that spans `width` from the origin and is centred on y = 0. */
export interface LegendEntry {
  readonly kind: string;
  readonly text: string;
  readonly sample: string;
  readonly width: number;
}

/** An entry for each kind of link and node that a picture holds, the most important first. */
export function legendEntries(layers: Layers): LegendEntry[] {
  const hasLines = hasRingLines(layers.rings);
  const links = linkLayers(layers).map(([kind]) => {
    const band = hasLines ? BANDS[kind] : undefined;
    const { legend, strokes } = band ?? LINK_STYLES[kind];
    const paints = strokes.map((paint) => (band ? { ...paint, width: paint.width + 4 } : paint));
    return { kind, text: legend, sample: paints.map(lineSample).join(""), width: 30 };
  });
  const rings = (hasLines ? (layers.rings ?? []) : []).map((_, index) => {
    const name = ringName(index);
    return { kind: `cable ${name}`, text: name, sample: lineSample(ringPaint(index)), width: 30 };
  });
  const nodes = [...spotLayers(layers), ...nodeLayers(layers)].map(([kind]) => {
    const { legend, outline, radius, paint } = { ...SPOT_STYLES, ...NODE_STYLES }[kind];
    const sample = pathMarkup({ kind: "sample", path: `M9 0${outline(Math.min(radius, 8))}`, paint });
    return { kind, text: legend, sample, width: 18 };
  });
  return [...rings, ...links.reverse(), ...nodes.reverse()];
}

/** The entries of a legend as the items of an HTML list. */
export function legendItems(layers: Layers): string {
  return legendEntries(layers)
    .map(({ text, sample, width }) => tag("li", {}, framed(sample, width) + text))
    .join("");
}

/** A piece of the line of the ring at `index`, as an svg element. */
export function ringSample(index: number): string {
  return framed(lineSample(ringPaint(index)), 30);
}

function lineSample(paint: Paint): string {
  return pathMarkup({ kind: "sample", path: "M3 0H27", paint });
}

function framed(sample: string, width: number): string {
  return tag("svg", { width, height: 18, viewBox: `0 -9 ${width} 18`, ...DRAWING }, sample);
}
