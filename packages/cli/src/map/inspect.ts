import { amount, count, describeObstacles, field, type Names, printable, shorten } from "@biconnect/formats/text";
import { type MapSite, type Place, type StreetMap, showMetres } from "@biconnect/maps";
import { inspect } from "@biconnect/solver";
import { ExitStatus } from "../errors.js";
import { type Network, readingNotes } from "../network.js";
import { readSetting } from "../question.js";
import type { Session } from "../session.js";
import { describeSetting } from "../text/sites.js";

/** How many places stand for a list of them, without `--all`. */
const SAMPLE_SIZE = 3;

/** `biconnect inspect` on a map, which may have no sites yet. */
export async function inspectMap(session: Session, network: Network, map: StreetMap): Promise<number> {
  const { all } = session.flags;
  const { graph, names, costSource, coordinates } = network;
  const { facts, sites, format } = map;
  const setting = await readSetting(session, network);
  const found = sites.length > 0 ? await names.rewording(() => inspect(graph, setting)) : undefined;
  session.note(found?.notes ?? []);
  const about = {
    format,
    costSource,
    coordinates,
    hubs: setting.hubs ?? [],
    connectivity: setting.connectivity ?? "vertex",
  };
  const notes = [...readingNotes(network), ...(found?.notes ?? [])];
  const weight = found && found.totalWeight !== found.terminalCount ? `, of weight ${amount(found.totalWeight)},` : "";
  const reach = found ? ` The largest k that can be reached is ${found.largestK}.` : "";
  session.print({ schemaVersion: 1, ...about, ...found, map: { ...facts, sites }, notes }, () => [
    `${showMetres(facts.streetMetres)} of street and ${count(sites.length, "site")}${weight || ","} read as ${format}.${reach}`,
    "",
    ...describeFacts(map, names, all),
    ...field("Costs", costSource),
    ...describeSetting(setting, names, all),
    ...describeObstacles(found?.obstacles ?? [], names, all),
  ]);
  return ExitStatus.answered;
}

/** The lines that say how a map's streets hang together, and how its sites join them. */
function describeFacts({ facts, sites }: StreetMap, names: Names, all?: boolean): string[] {
  const places = (list: Place[], what: string): string[] => {
    const shown = (all ? list : list.slice(0, SAMPLE_SIZE)).map(
      ({ lat, lon }) => `${lat.toFixed(6)},${lon.toFixed(6)}`,
    );
    if (list.length === 0) return ["none"];
    return shown.with(0, `${list.length}${what}, ${shown.length < list.length ? "such as at" : "at"} ${shown[0]}`);
  };
  const listed = (ids: string[], metres: (site: MapSite) => number): string[] => {
    if (sites.length === 0) return [];
    const wanted = new Set(ids);
    const found = sites.filter(({ id }) => wanted.has(id)).sort((a, b) => metres(b) - metres(a));
    return found.length === 0
      ? ["none"]
      : shorten(found, all, (site) => `${names.of(site.id)} (${showMetres(metres(site))})`);
  };
  return [
    ...field("Lines", `${facts.lineCount}, from ${facts.layers.map(printable).join(", ")}`),
    ...field(
      "Main block",
      facts.mainBlockMetres > 0 ? showMetres(facts.mainBlockMetres) : "none: the streets form no ring",
    ),
    ...field(
      "Cut off",
      facts.detachedMetres > 0 ? `${showMetres(facts.detachedMetres)}, with no route to the main block` : "none",
    ),
    ...field("Loose ends", places(facts.looseEnds, ""), ";"),
    ...field("Crossings", places(facts.crossings, " that do not join"), ";"),
    ...field(
      "Far sites",
      listed(facts.farSites, (site) => site.dropMetres),
    ),
    ...field(
      "On dead ends",
      listed(facts.deadEndSites, (site) => site.deadEndMetres),
    ),
  ];
}
