import { total } from "@biconnect/graph/kernel";
import { showMetres, toPlace } from "../geometry/earth.js";
import type { Source } from "../source/read-source.js";
import type { HubOptions, MapFacts, MapOptions, MapSite, Place, StreetMap } from "../types.js";
import { attach, FAR } from "./attach.js";
import { buildGraph } from "./graph.js";

/** Joins the sites and the hubs to the streets, and makes the network. */
export async function buildNetwork(source: Source, options: HubOptions): Promise<StreetMap> {
  const { format, costSource, streets } = source;
  const notes = [...source.notes];
  const attachments = await attach(source, options, notes);
  const graph = buildGraph(source, attachments, options.risk, notes);
  const hubs = attachments.filter(({ isHub }) => isHub).map(({ id }) => id);
  const sites = attachments
    .filter(({ site }) => site)
    .map(({ id, label, point, isHub, foot }) => ({
      id,
      label,
      ...toPlace(point),
      dropMetres: isHub ? 0 : foot.metres,
      deadEndMetres: streets.metresToMain(foot),
    }));
  const facts = findFacts(source, sites);
  if (!streets.main.hasRing) notes.push("The streets form no ring, so no site can have two routes.");
  else if (facts.detachedMetres > facts.streetMetres / 4) {
    const share = `${showMetres(facts.detachedMetres)} of the ${showMetres(facts.streetMetres)} of street`;
    const advice = source.lines.every(({ nodes }) => nodes) ? "" : " If lines stop short of each other, raise --snap.";
    notes.push(`No route leads from ${share} to the main block.${advice}`);
  }
  const defaults = { length: "metres", drop: "drop", maxSpur: "needed", ...(hubs.length > 0 && { hubs }) } as const;
  const { streets: _, cost, weight, existing, risk, requireSites, ...given }: MapOptions = source.options;
  const hubSites = attachments.filter(({ isHub, site }) => isHub && site).map(({ id }) => id);
  const recorded = Object.entries({ ...given, hubs: hubSites, hubAt: options.hubAt }).filter(
    ([, value]) => value !== undefined && !(Array.isArray(value) && value.length === 0),
  );
  const network = { graph, format, defaults, costSource, notes, coordinates: "geographic" } as const;
  return { ...network, options: Object.fromEntries(recorded), sites, facts };
}

function findFacts({ lines, streets }: Source, sites: readonly MapSite[]): MapFacts {
  const { metres, holds, hasRing } = streets.main;
  const metresWhere = (test: (segment: number) => unknown): number =>
    total(metres.filter((_, segment) => test(segment)));
  let crossings: Place[] | undefined;
  return {
    layers: [...new Set(lines.map(({ layer }) => layer))],
    lineCount: lines.length,
    streetMetres: total(metres),
    mainBlockMetres: metresWhere((segment) => hasRing && holds[segment]),
    detachedMetres: metresWhere((segment) => !streets.isConnected(segment)),
    looseEnds: streets.looseEnds().map(toPlace),
    get crossings(): Place[] {
      crossings ??= streets.crossings().map(toPlace);
      return crossings;
    },
    farSites: sites.filter(({ dropMetres }) => dropMetres > FAR).map(({ id }) => id),
    deadEndSites: sites.filter(({ deadEndMetres }) => deadEndMetres > 0).map(({ id }) => id),
  };
}
