import { badFile, show } from "@biconnect/formats/kernel";
import { type Edition, InputError } from "@biconnect/graph";
import { count, isAmount, type Point, readEdition } from "@biconnect/graph/kernel";
import type { ChosenLayer } from "../crs/to-wgs84.js";
import { layBuilt } from "../existing/built.js";
import { type AuditedDrawing, type Drawing, tidyDrawing } from "../existing/drawing.js";
import { findFile } from "../read/open.js";
import { DEFAULT_SNAP, joinLines, meetingTest } from "../streets/join.js";
import { Streets } from "../streets/streets.js";
import type { NamedBytes, SourceOptions } from "../types.js";
import { Areas } from "./areas.js";
import { joinExtraLines } from "./extra-lines.js";
import { joinNamedEnds } from "./named-ends.js";
import { type Line, type Pricing, priceLines } from "./pricing.js";
import { isClosedArea, readRates } from "./rates.js";
import { readLayers } from "./read-layers.js";
import { readSiteOption } from "./select.js";
import type { Site } from "./site.js";
import { identifySites } from "./sites.js";
import { chooseStreets, streetFilter } from "./street-kinds.js";

/** What is read of a map before its hubs are known. */
export interface Source extends Pricing {
  readonly options: SourceOptions;
  readonly edition: Edition;
  readonly format: string;
  /** The line of credit that the data's licence asks for. */
  readonly credit: string | undefined;
  readonly streets: Streets;
  readonly sites: Site[];
  /** Whether a line through these points enters a closed area. Undefined where there are no areas. */
  readonly isClosed?: (points: Point[]) => boolean;
  /** The areas, as a picture shows them. */
  readonly areas?: { readonly name: string; readonly closed: boolean; readonly rings: (readonly Point[])[] }[];
  /** The lines of the option `built`, as they were drawn. `streets` has them too. */
  readonly built?: Drawing;
  /** Present where the lines are no streets, but a network to be audited. */
  readonly audited?: AuditedDrawing;
  readonly notes: string[];
}

/** Reads the lines and the sites, chooses the streets among the lines, and prices and joins them. */
export async function readSource(files: readonly NamedBytes[], options: SourceOptions): Promise<Source> {
  const { snap = DEFAULT_SNAP, joinCrossings = false } = options;
  checkSnap(snap);
  const edition = readEdition(options.edition);
  const notes: string[] = [];
  const rates =
    options.rates === undefined ? undefined : await readRates(findFile(files, options.rates), options, notes);
  const filter = streetFilter(rates ?? [], edition);
  const { layers, format } = await readLayers(files, options, filter, notes);
  const inRole = (...roles: ChosenLayer["role"][]): ChosenLayer[] => layers.filter(({ role }) => roles.includes(role));

  const tagKeys = readSiteOption(files, options).filters.map(({ key }) => key);
  const sites = identifySites(inRole("tagged", "sites"), tagKeys, options, notes);
  const areas = options.areas === undefined ? undefined : new Areas(options.areas, inRole("areas"), notes);
  let drawn = inRole("streets", "lines");
  // Edition 1 took every line as it was drawn, and knew no tags or levels outside OpenStreetMap's own files.
  if (edition > 1) drawn = chooseStreets(drawn, filter, notes).map((layer) => joinNamedEnds(layer, sites));
  if (areas) drawn = drawn.map((layer) => ({ ...layer, lines: layer.lines.flatMap((line) => areas.cut(line)) }));
  const isClosed = areas && ((points: Point[]) => areas.along(points).some((names) => isClosedArea(rates, names)));

  const pricing = priceLines(drawn, rates, areas?.names, options, notes);
  const joined = { lines: pricing.lines, linework: joinLines(pricing.lines, snap, joinCrossings) };
  if (joined.linework.segments.length === 0) throw badFile(`The lines of ${options.streets} have no length.`);
  const open = edition > 1 ? joinExtraLines(joined.lines, joined.linework, isClosed) : joined;
  const unbuilt = new Streets(open.linework);
  notes.push(...describeJoining(open.lines, unbuilt, options));
  if (areas && !areas.areNear([...open.linework.points, ...sites.map(({ point }) => point)]))
    notes.push(`${options.areas}: No area lies among the streets. Check its coordinate system.`);
  const built = options.built?.length
    ? tidyDrawing(inRole("built"), sites, { ...options, length: undefined })
    : undefined;
  const { lines, linework } = built ? layBuilt(open, built, { closing: pricing.drop, snap, isClosed }, notes) : open;
  const streets = built ? new Streets(linework) : unbuilt;
  const shown = areas?.names.map((name, area) => ({
    name,
    closed: isClosedArea(rates, [name]),
    rings: areas.outlines[area],
  }));
  const read = { options, edition, format, credit: readCredit(layers), notes: [...new Set(notes)] };
  return { ...pricing, ...read, lines, streets, sites, isClosed, areas: shown, built };
}

/** Refuses a `snap` that is no distance. */
export function checkSnap(snap: unknown): void {
  if (!isAmount(snap)) throw new InputError("bad-option", `snap must be metres, at least 0, not ${show(snap)}.`);
}

/** The line of credit that the licences of some layers ask for. */
export function readCredit(layers: readonly ChosenLayer[]): string | undefined {
  return [...new Set(layers.flatMap((layer) => layer.credit ?? []))].join("; ") || undefined;
}

/** Tells of lines that cross without joining, and of options that change nothing. */
export function describeJoining(
  lines: readonly Line[],
  streets: Streets,
  { snap, joinCrossings }: SourceOptions,
): string[] {
  if (lines.every(({ nodes }) => nodes)) {
    const note = "OpenStreetMap's ways join at shared nodes only. `snap` and `joinCrossings` are for other lines.";
    return joinCrossings || snap !== undefined ? [note] : [];
  }
  const crossings = joinCrossings ? 0 : streets.crossings(meetingTest(lines)).length;
  const advice = "They may be bridges. If they are junctions, give `joinCrossings`.";
  return crossings > 0 ? [`Lines cross without joining in ${count(crossings, "place")}. ${advice}`] : [];
}
