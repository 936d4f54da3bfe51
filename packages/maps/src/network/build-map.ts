import { show, without } from "@biconnect/formats/kernel";
import { InputError } from "@biconnect/graph";
import { DEFAULT_MAX_DROP, DEFAULT_SEPARATION, isAmount, showMetres, total } from "@biconnect/graph/kernel";
import { attachToDrawing } from "../existing/attach-to-drawing.js";
import { toPlace } from "../geometry/place.js";
import type { Source } from "../source/read-source.js";
import type { HubOptions, MapFacts, MapSite, Place, StreetMap } from "../types.js";
import { type AttachedStreets, attach } from "./attach.js";
import { buildMapGraph, existingMark } from "./graph.js";

/** The options that are not recorded with the map, since an answer has them in other fields or does not need them. */
const UNRECORDED = ["streets", "cost", "weight", "existing", "risk", "forbidden", "requireSites", "edition"];

/** Joins the sites and the hubs to the streets, and makes the network. */
export async function buildNetwork(source: Source, options: HubOptions): Promise<StreetMap> {
  const { format, costSource, edition } = source;
  const { maxDrop = DEFAULT_MAX_DROP } = options;
  if (!isAmount(maxDrop))
    throw new InputError("bad-option", `maxDrop must be metres, at least 0, not ${show(maxDrop)}.`);
  const notes = [...source.notes];
  const attached = source.audited
    ? await attachToDrawing(source, source.audited, { ...options, maxDrop }, notes)
    : await attach(source, { ...options, maxDrop }, notes);
  const { streets, main, attachments } = attached;
  const graph = buildMapGraph(source, attached, options.risk);
  const hubs = attachments.filter(({ isHub }) => isHub).map(({ id }) => id);
  const sites = attachments
    .filter(({ site }) => site)
    .map(({ id, label, point, site, foot }) => ({
      id,
      label,
      ...toPlace(site?.point ?? point),
      dropMetres: foot?.metres ?? 0,
      deadEndMetres: foot ? streets.metresTo(main, foot) : 0,
    }));
  const facts = findFacts(source, attached, sites, maxDrop);
  if (!source.audited) notes.push(...describeCohesion(source, facts));
  const defaults = {
    ...({ length: "metres", drop: "drop", maxSpur: "needed" } as const),
    ...(edition === 1 ? { edition } : { maxDrop, separation: DEFAULT_SEPARATION }),
    ...(hubs.length > 0 && { hubs }),
    ...(source.cable !== undefined && { cable: source.cable }),
    ...(source.built && { existing: existingMark(source) }),
  };
  const given = without(source.options, UNRECORDED);
  const hubSites = attachments.filter(({ isHub, site }) => isHub && site).map(({ id }) => id);
  const recorded = Object.entries({ ...given, hubs: hubSites, hubAt: options.hubAt, maxDrop: options.maxDrop }).filter(
    ([, value]) => value !== undefined && !(Array.isArray(value) && value.length === 0),
  );
  const network = { graph, format, defaults, costSource, notes, coordinates: "geographic" } as const;
  return { ...network, options: Object.fromEntries(recorded), sites, facts };
}

function findFacts(
  { lines }: Source,
  { streets, main, drawing }: AttachedStreets,
  sites: readonly MapSite[],
  maxDrop: number,
): MapFacts {
  const metres = streets.blocks.graph.cost;
  const metresWhere = (test: (segment: number) => unknown): number =>
    total(metres.filter((_, segment) => test(segment)));
  const isExtra = (segment: number): boolean => {
    const { line, repeats = [] } = streets.linework.segments[segment];
    return lines[line].isExtra || repeats.some((other) => lines[other].isExtra);
  };
  let crossings: Place[] | undefined;
  return {
    layers: [...new Set(lines.map(({ layer }) => layer))],
    lineCount: lines.length,
    streetMetres: total(metres),
    mainBlockMetres: metresWhere((segment) => main.hasRing && main.holds[segment]),
    detachedMetres: metresWhere((segment) => !streets.leadsTo(main, segment)),
    extraMetres: metresWhere(isExtra),
    joinedExtraMetres: metresWhere((segment) => isExtra(segment) && streets.leadsTo(main, segment)),
    looseEnds: streets.looseEnds().map(toPlace),
    get crossings(): Place[] {
      crossings ??= streets.crossings().map(toPlace);
      return crossings;
    },
    farSites: sites.filter(({ dropMetres }) => dropMetres > maxDrop).map(({ id }) => id),
    deadEndSites: sites.filter(({ deadEndMetres }) => deadEndMetres > 0).map(({ id }) => id),
    ...(drawing && { drawing }),
  };
}

/** Tells of streets that hang together so badly that they may have been misread. */
function describeCohesion({ lines }: Source, { mainBlockMetres, detachedMetres, streetMetres }: MapFacts): string[] {
  if (mainBlockMetres === 0) return ["The streets form no ring, so no site can have two routes."];
  if (detachedMetres <= streetMetres / 4) return [];
  const share = `${showMetres(detachedMetres)} of the ${showMetres(streetMetres)} of street`;
  const advice = lines.every(({ nodes }) => nodes) ? "" : " If lines stop short of each other, raise `snap`.";
  return [`No route leads from ${share} to the main block.${advice}`];
}
