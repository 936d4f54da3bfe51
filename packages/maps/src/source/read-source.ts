import { badFile, count, inFile, show } from "@biconnect/formats/kernel";
import { InputError } from "@biconnect/graph";
import { isAmount } from "@biconnect/graph/kernel";
import { assignSystems } from "../crs/assign.js";
import { type Selection, toWgs84 } from "../crs/to-wgs84.js";
import { besideLongitude, type Point } from "../geometry/earth.js";
import { findFile } from "../read/open.js";
import { joinLines } from "../streets/join.js";
import { Streets } from "../streets/streets.js";
import type { NamedBytes, SourceOptions } from "../types.js";
import { type Pricing, priceLines } from "./pricing.js";
import { readRates, wantedWays } from "./rates.js";
import { selectFeatures } from "./select.js";
import { describeSites, type Site } from "./sites.js";

/** What is read of a map before its hubs are known. */
export interface Source extends Pricing {
  readonly options: SourceOptions;
  readonly format: string;
  /** The line of credit that the data's licence asks for. */
  readonly credit: string | undefined;
  readonly streets: Streets;
  readonly sites: Site[];
  readonly notes: string[];
}

const DEFAULT_SNAP = 0.5;

/** Reads the lines and the sites, converts them to WGS 84, and prices and joins the lines. */
export async function readSource(files: readonly NamedBytes[], options: SourceOptions): Promise<Source> {
  const { snap = DEFAULT_SNAP, joinCrossings = false } = options;
  if (!isAmount(snap)) throw new InputError("bad-option", `snap must be metres, at least 0, not ${show(snap)}.`);
  const notes: string[] = [];
  const rates =
    options.rates === undefined ? undefined : await readRates(findFile(files, options.rates), options, notes);
  const selected = await selectFeatures(files, options, wantedWays(rates ?? []), notes);
  const assigned = assignSystems(selected, options, notes);
  const converted: Selection[] = [];
  for (const selection of [...assigned.lines, ...assigned.sites]) {
    converted.push(await inFile(selection.file, () => toWgs84(selection, notes)));
  }
  const layers = inOnePiece(converted);

  const pricing = priceLines(layers, rates, options, notes);
  const linework = joinLines(pricing.lines, snap, joinCrossings);
  if (linework.segments.length === 0) throw badFile(`The lines of ${options.streets} have no length.`);
  const streets = new Streets(linework);
  if (pricing.lines.every(({ nodes }) => nodes)) {
    if (joinCrossings || options.snap !== undefined) {
      notes.push("OpenStreetMap's ways join at shared nodes only. --snap and --join-crossings are for other lines.");
    }
  } else if (!joinCrossings) {
    const crossings = streets.crossings((a, b) => !pricing.lines[a.line].nodes || !pricing.lines[b.line].nodes).length;
    const advice = "They may be bridges. If they are junctions, give --join-crossings.";
    if (crossings > 0) notes.push(`Lines cross without joining in ${count(crossings, "place")}. ${advice}`);
  }
  const sites = describeSites(
    layers.flatMap((layer) => layer.sites),
    options,
    notes,
  );
  const credit = [...new Set(layers.flatMap((layer) => layer.credit ?? []))].join("; ") || undefined;
  return { ...pricing, options, format: selected.format, credit, streets, sites, notes: [...new Set(notes)] };
}

/** The layers with all longitudes on one side of the date line. */
function inOnePiece(layers: Selection[]): Selection[] {
  const [longitude] = layers[0].lines[0].points[0];
  const move = (point: Point): Point => besideLongitude(point, longitude);
  const isThere = (point: Point): boolean => move(point) === point;
  return layers.map((layer) => ({
    ...layer,
    lines: layer.lines.map((line) => (line.points.every(isThere) ? line : { ...line, points: line.points.map(move) })),
    sites: layer.sites.map((site) => ({ ...site, point: move(site.point) })),
  }));
}
