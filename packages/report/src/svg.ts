import type { Answer, Frontier } from "@biconnect/graph";
import type { AbstractGraph, Attributes } from "graphology-types";
import { frontierChart } from "./chart.js";
import { compose } from "./compose.js";
import { drawFigure, type Stroke } from "./draw/figure.js";
import { type Layers, sortIntoLayers } from "./draw/layers.js";
import { type LegendEntry, legendEntries } from "./draw/legend.js";
import { DRAWING, pathMarkup, tag, textMarkup } from "./draw/markup.js";
import { scaleBar } from "./draw/scale-bar.js";
import { wrapText } from "./draw/site-names.js";
import { COLOURS } from "./draw/styles.js";
import { fitView, type View } from "./draw/view.js";
import { ANSWER_TITLE, checkOptions, type ReportOptions, type TitleOptions } from "./options.js";
import { planBounds } from "./plan.js";
import { type Box, boxSize, listCaptions, type Scene, widen } from "./scene.js";
import { summariseScene } from "./summary.js";
import { describeSweep } from "./sweep.js";
import { escapeMarkup, fitText, textWidth } from "./text.js";

/** A strip of the picture, drawn from y = 0. */
interface Band {
  readonly height: number;
  readonly markup: string;
}

const WIDTH = 1000;
const MARGIN = 24;
const MOST_OBSTACLES = 4;
/** A network that spans less than this share of the candidates is shown close up. */
const SMALL_SHARE = 0.2;

/** Draws an answer over the candidate links, with its figures and a legend. Returns an SVG document. */
export function renderSvg<N extends Attributes, E extends Attributes>(
  graph: AbstractGraph<N, E>,
  answer: Answer,
  options: ReportOptions<N, E> = {},
): string {
  checkOptions("renderSvg", options);
  const { scene, plans } = compose(graph, [answer], options);
  const { verdict, question, rules, figures, obstacles } = summariseScene(scene, plans[0], answer, MOST_OBSTACLES);
  const layers = sortIntoLayers(scene, plans[0]);
  const chosen = planBounds(scene, plans[0]);
  const closeUp = boxSize(chosen) < SMALL_SHARE * boxSize(scene.bounds);
  const cropped = closeUp && !scene.map ? "Only the area around the chosen links is shown." : "";
  const captions = [cropped, ...listCaptions(scene)].filter(Boolean);
  let area = closeUp ? widen(chosen, boxSize(chosen) / 3) : scene.bounds;
  // The streets of a map fill the picture around the plan, so the plan itself can be shown as large as it fits.
  if (scene.map) area = widen(chosen, boxSize(chosen) / 25);
  return stack(options.title ?? ANSWER_TITLE, [question, rules].filter(Boolean).join("\n"), [
    figureBand([["Status", verdict], ...figures]),
    ...obstacles.map((sentence) => textBand(sentence, 13.5, COLOURS.fault)),
    { height: 14, markup: "" },
    ...mapBands(scene, layers, area),
    ...captions.map((caption) => textBand(caption, 12, COLOURS.muted)),
  ]);
}

/** Draws the curve of cost against k. Returns an SVG document. */
export function renderFrontierSvg(frontier: Frontier, options: TitleOptions = {}): string {
  checkOptions("renderFrontierSvg", options);
  const chart = tag("g", { transform: `translate(${MARGIN} 16)` }, frontierChart(frontier, WIDTH - 2 * MARGIN, 480));
  const { title, description } = describeSweep(frontier);
  return stack(options.title ?? title, description, [{ height: 496, markup: chart }]);
}

/** Draws any layers under a title and a line of text. Returns an SVG document. */
export function renderPictureSvg(title: string, description: string, scene: Scene, layers: Layers, area: Box): string {
  const captions = listCaptions(scene).map((caption) => textBand(caption, 12, COLOURS.muted));
  return stack(title, description, [{ height: 14, markup: "" }, ...mapBands(scene, layers, area), ...captions]);
}

function stack(title: string, description: string, bands: Band[]): string {
  const heading = textBand(title, 21, COLOURS.ink, { "font-weight": "bold" });
  const lines = description.split("\n").flatMap((line) => wrapText(line, 13.5, WIDTH - 2 * MARGIN));
  let y = 12;
  const groups = [heading, ...lines.map((line) => textBand(line, 13.5, COLOURS.muted)), ...bands].map(
    ({ height, markup }) => {
      y += height;
      return tag("g", { transform: `translate(0 ${y - height})` }, markup);
    },
  );
  const height = y + 14;
  const content = [
    tag("title", {}, escapeMarkup(title)),
    tag("desc", {}, escapeMarkup(description)),
    tag("rect", { width: WIDTH, height, fill: COLOURS.paper }),
    ...groups,
  ];
  const size = { width: WIDTH, height, viewBox: `0 0 ${WIDTH} ${height}` };
  return `${tag("svg", { xmlns: "http://www.w3.org/2000/svg", ...size, role: "img", ...DRAWING }, content.join("\n"))}\n`;
}

function textBand(words: string, size: number, colour: string, attributes?: Record<string, string>): Band {
  const text = fitText(words, size, WIDTH - 2 * MARGIN);
  const height = Math.round(size * 1.6);
  return { height, markup: textMarkup({ text, size, colour, x: MARGIN, y: height - size * 0.3 }, attributes) };
}

/** Sets items side by side, and starts a new row when one is full. */
function flow(items: { width: number; markup: string }[], rowHeight: number): Band {
  let x = MARGIN;
  let y = 0;
  const placed = items.map(({ width, markup }) => {
    if (x + width > WIDTH - MARGIN) [x, y] = [MARGIN, y + rowHeight];
    const group = tag("g", { transform: `translate(${x} ${y})` }, markup);
    x += Math.round(width) + 22;
    return group;
  });
  return { height: y + rowHeight, markup: placed.join("\n") };
}

function figureBand(figures: [string, string][]): Band {
  const items = figures.map(([name, value]) => ({
    width: Math.max(textWidth(name, 11.5), textWidth(value, 18)) + 8,
    markup:
      textMarkup({ text: name, size: 11.5, colour: COLOURS.muted, x: 0, y: 24 }) +
      textMarkup({ text: value, size: 17, colour: COLOURS.ink, x: 0, y: 45 }, { "font-weight": "bold" }),
  }));
  return flow(items, 50);
}

function legendBand(entries: LegendEntry[]): Band {
  const items = entries.map(({ text, sample, width }) => ({
    width: width + 6 + textWidth(text, 12),
    markup:
      tag("g", { transform: "translate(0 21)" }, sample) +
      textMarkup({ text, size: 12, colour: COLOURS.ink, x: width + 6, y: 25 }),
  }));
  return flow(items, 30);
}

/** The map of `area`, and the legend of what is on it. */
function mapBands(scene: Scene, layers: Layers, area: Box): Band[] {
  const height = mapHeight(area);
  const { markup, kinds } = drawMap(scene, layers, fitView(area, WIDTH, height));
  const entries = legendEntries(layers).filter(({ kind }) => kinds.has(kind));
  // An inner svg element clips what it holds.
  return [{ height, markup: tag("svg", { width: WIDTH, height }, markup) }, legendBand(entries)];
}

/** The height that suits a map of `area` at the full width. */
export function mapHeight({ left, top, right, bottom }: Box): number {
  return Math.round(Math.max(320, Math.min(820, (WIDTH * (bottom - top)) / (right - left || 1) + 40)));
}

/** The content of an svg element that shows a view, and the kinds of link and node that are in it. */
export function drawMap(scene: Scene, layers: Layers, view: View): { markup: string; kinds: Set<string> } {
  const strokes: Stroke[] = [];
  const labels: string[] = [];
  for (const shape of drawFigure(scene, layers, view)) {
    if ("text" in shape) labels.push(textMarkup(shape));
    else if (shape.path) strokes.push(shape);
  }
  const halo = { stroke: COLOURS.paper, "stroke-width": 3, "paint-order": "stroke" };
  const content = [
    ...strokes.map(pathMarkup),
    tag("g", { class: "labels", "text-anchor": "middle", ...halo }, labels.join("\n")),
    ...(scene.map ? [scaleMarkup(view)] : []),
  ];
  return { markup: content.join("\n"), kinds: new Set(strokes.map(({ kind }) => kind)) };
}

function scaleMarkup(view: View): string {
  const { text, pixels } = scaleBar(view);
  const parts = [
    tag("rect", { x: -8, y: -24, width: pixels + 16, height: 31, rx: 4, fill: COLOURS.paper, opacity: 0.85 }),
    pathMarkup({ kind: "scale", path: `M0 -5V0H${pixels.toFixed(1)}V-5`, paint: { stroke: COLOURS.ink, width: 1.5 } }),
    textMarkup({ text, size: 12, colour: COLOURS.ink, x: pixels / 2, y: -7 }, { "text-anchor": "middle" }),
  ];
  return tag("g", { transform: `translate(${MARGIN} ${view.height - 16})` }, parts.join(""));
}
