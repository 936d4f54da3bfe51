import { type Basemap, linkLines, type Scene, unpack } from "../scene.js";
import { measureInk } from "./ink.js";
import { type Label, type Marker, placeLabels } from "./labels.js";
import { chosenLinks, type Layers, linkLayers, nodeLayers, spotLayers } from "./layers.js";
import { type Badge, placeBadges } from "./marks.js";
import { BANDS } from "./ring-styles.js";
import { RingLines } from "./rings.js";
import { AREA_STYLES, COLOURS, LINK_STYLES, type LinkKind, NODE_STYLES, type Paint, SPOT_STYLES } from "./styles.js";
import { circle } from "./symbols.js";
import { chainLines, traceArea, traceLines } from "./trace.js";
import { inPixels, outside, type View, visibleBox } from "./view.js";

/** SVG path data and its paint. `kind` names the layer. */
export interface Stroke {
  readonly kind: string;
  readonly path: string;
  readonly paint: Paint;
}

/** A path holds at most this many links or markers, so that a page can draw one between two frames. */
const BATCH = 250;
/** A path of candidate links is also about this many pixels long at most, since in a complete graph they are long. */
const BATCH_LENGTH = 10_000;
/** The basemap is hidden once one of its steps spans more pixels than this. */
const COARSEST_STEP = 12;
const LEADER: Paint = { stroke: COLOURS.ink, width: 1.2, dash: [0.1, 2.6] };

/** A picture of a network as paths and labels, from the bottom up. SVG and canvas both draw from it. */
export function* drawFigure(scene: Scene, layers: Layers, view: View): Generator<Stroke | Label> {
  const basemap = scene.basemap && scene.basemap.step * view.scale < COARSEST_STEP ? scene.basemap : undefined;
  const fill = basemap ? COLOURS.sea : COLOURS.land;
  yield { kind: "ground", path: `M0 0H${view.width}V${view.height}H0Z`, paint: { fill } };
  if (basemap) yield* drawBasemap(basemap, view);
  for (const kind of ["priced", "closed"] as const) {
    const path = scene.map?.areas[kind].flat().map((ring) => traceArea(ring, view));
    yield { kind, path: path?.join("") ?? "", paint: AREA_STYLES[kind] };
  }
  const rings = new RingLines(scene, layers.rings ?? [], view);
  yield* drawLinks(scene, layers, rings, view);
  yield* drawSpots(layers, view);
  const { markers, size } = placeMarkers(scene, layers, view);
  const marks = [...(layers.marks ?? []), ...rings.marks()];
  const badges = marks.length > 0 ? placeBadges(marks, markers, view, measureInk(scene, layers, view)) : [];
  const { labels, leaders } = placeLabels(scene, layers, markers, view, badges);

  yield { kind: "leader", path: traceLines(leaders, inPixels(view)), paint: LEADER };
  for (const [kind] of nodeLayers(layers)) {
    const { outline, paint, prominent } = NODE_STYLES[kind];
    // The white rims of tiny markers would wash out a dense network.
    const rimless = size < 0.45 && paint.stroke === COLOURS.paper;
    const sized = rimless ? { fill: paint.fill } : { ...paint, width: paint.width * (prominent ? 1 : size) };
    for (const batch of batches(markers.filter((marker) => marker.kind === kind))) {
      const symbol = outline(batch[0].radius);
      yield { kind, path: batch.map(({ x, y }) => `M${x.toFixed(1)} ${y.toFixed(1)}${symbol}`).join(""), paint: sized };
    }
  }
  yield* drawBadges(badges);
  yield* labels;
}

function* batches<T>(list: T[], size = BATCH): Generator<T[]> {
  for (let start = 0; start < list.length; start += size) yield list.slice(start, start + size);
}

function* drawBasemap({ step, land, borders }: Basemap, view: View): Generator<Stroke> {
  const coast = { fill: COLOURS.land, stroke: "#d5dfe8", width: 0.8 };
  yield { kind: "land", path: land.map((ring) => traceArea(unpack(ring, step), view)).join(""), paint: coast };
  const lines = borders.map((line) => unpack(line, step));
  yield { kind: "borders", path: traceLines(lines, view), paint: { stroke: COLOURS.border, width: 1 } };
}

/** The kinds of link whose lines grow thinner where a plan has many. */
const THINNED: LinkKind[] = ["new", "existing", "ring", "spur", "line", "kept"];

function* drawLinks(scene: Scene, layers: Layers, rings: RingLines, view: View): Generator<Stroke> {
  const weight = Math.max(0.45, Math.min(1, Math.sqrt(0.008 / coverage(scene, chosenLinks(layers), view))));
  const background = layers.links.candidate ?? layers.links.street ?? [];
  const crowding = coverage(scene, background, view);
  const backgroundBatch = Math.ceil((BATCH_LENGTH * background.length) / (1 + crowding * view.width * view.height));
  // Where candidates would cover the page they fade, and streets grow thin, so that the chosen links still stand out.
  const strength = Math.sqrt(0.035 / crowding);
  const all = linkLayers(layers);
  const lastBand = all.findLast(([kind]) => kind in BANDS)?.[0];
  for (const [kind, links] of all) {
    const paths: string[] = [];
    const { strokes } = LINK_STYLES[kind];
    const dashed = strokes.some((stroke) => "dash" in stroke);
    for (const stroke of strokes) {
      let paint: Paint = stroke;
      if (kind === "candidate")
        paint = { ...stroke, stroke: fade(stroke.stroke, Math.max(0.22, Math.min(1, strength))) };
      if (kind === "street") paint = { ...stroke, width: Math.max(0.5, Math.min(2.5, 1.1 * strength)) };
      if (THINNED.includes(kind)) paint = { ...stroke, width: stroke.width * weight };
      let index = 0;
      for (const batch of batches(links, links === background ? Math.min(BATCH, backgroundBatch) : BATCH)) {
        const lines = batch.flatMap((link) => linkLines(scene, link));
        paths[index] ??= traceLines(dashed && scene.map ? chainLines(lines) : lines, view);
        yield { kind, path: paths[index++], paint };
      }
    }
    if (kind in BANDS) yield* drawBands(scene, kind, links, rings, view);
    if (kind === lastBand) yield* rings.strokes();
  }
}

/** Covers each link that rings run along with a band as wide as they need. */
function* drawBands(scene: Scene, kind: LinkKind, links: number[], rings: RingLines, view: View): Generator<Stroke> {
  const widths = new Set(links.map((link) => rings.widthAlong(link)).filter((width) => width > 0));
  for (const stroke of BANDS[kind]?.strokes ?? []) {
    for (const width of widths) {
      const lines = links.flatMap((link) => (rings.widthAlong(link) === width ? linkLines(scene, link) : []));
      yield { kind: "band", path: traceLines(lines, view), paint: { ...stroke, width: stroke.width + width } };
    }
  }
}

function* drawSpots(layers: Layers, view: View): Generator<Stroke> {
  const { scale, dx, dy } = view;
  for (const [kind, spots] of spotLayers(layers)) {
    const { outline, radius: least, paint } = SPOT_STYLES[kind];
    const circles = spots.flatMap(({ x, y, radius }) => {
      const pixels = Math.max(least, radius * scale);
      if (outside(visibleBox(view, pixels), x, y)) return [];
      return `M${(x * scale + dx).toFixed(1)} ${(y * scale + dy).toFixed(1)}${outline(pixels)}`;
    });
    yield { kind, path: circles.join(""), paint };
  }
}

/** Each badge with a line to a small ring around its place. */
function* drawBadges(badges: readonly Badge[]): Generator<Stroke | Label> {
  for (const { x, y, radius, mark, place } of badges.toReversed()) {
    const [there, here] = [place, [x, y]].map((point) => point.map((pixels) => pixels.toFixed(1)).join(" "));
    const paint = { stroke: mark.colour, width: 1.8 };
    yield { kind: "mark", path: `M${there}L${here}M${there}${circle(3)}`, paint };
    yield { kind: "mark", path: `M${here}${circle(radius)}`, paint: { ...paint, fill: COLOURS.paper } };
    yield { text: mark.text, x, y: y + 4.2, size: 12, colour: mark.colour };
  }
}

/** Roughly the share of the view that `links` would cover as lines one pixel wide. */
function coverage({ source, target, x, y }: Scene, links: number[], view: View): number {
  const box = visibleBox(view, 0);
  let length = 0;
  for (const link of links) {
    const from = source[link];
    const to = target[link];
    if (outside(box, x[from], y[from]) & outside(box, x[to], y[to])) continue;
    length += Math.min(view.width, Math.sqrt((x[to] - x[from]) ** 2 + (y[to] - y[from]) ** 2) * view.scale);
  }
  return length / (view.width * view.height);
}

function fade(colour: string, strength: number): string {
  return colour.replace(/\w\w/g, (hex) => Math.round(250 - (250 - Number.parseInt(hex, 16)) * strength).toString(16));
}

/** The markers in view. They shrink as they grow in number, and nodes that are no sites are the first to go. */
function placeMarkers(scene: Scene, layers: Layers, view: View): { markers: Marker[]; size: number } {
  const box = visibleBox(view, 12);
  const seen = nodeLayers(layers).map(([kind, nodes]) => ({
    kind,
    nodes: nodes.filter((node) => outside(box, scene.x[node], scene.y[node]) === 0),
  }));
  const room = (groups: typeof seen): number =>
    Math.sqrt((view.width * view.height) / groups.reduce((sum, { nodes }) => sum + nodes.length, 0));
  const shown = room(seen) > 42 ? seen : seen.filter(({ kind }) => kind !== "other" && kind !== "junction");
  const size = Math.max(0.22, Math.min(1, (room(shown) / 85) ** 0.7));
  const markers = shown.flatMap(({ kind, nodes }) => {
    const radius = NODE_STYLES[kind].radius * (NODE_STYLES[kind].prominent ? 1 : size);
    return nodes.map((node) => ({
      node,
      kind,
      radius,
      x: scene.x[node] * view.scale + view.dx,
      y: scene.y[node] * view.scale + view.dy,
    }));
  });
  return { markers, size };
}
