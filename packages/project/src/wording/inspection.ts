import type { MapSite, Place, StreetMap } from "@biconnect/maps";
import type { Inspection } from "@biconnect/solver";
import type { OpenProject } from "../open/open.js";
import { field, shorten } from "./layout.js";
import type { Names } from "./names.js";
import { amount, count } from "./numbers.js";
import { describeObstacles } from "./obstacles.js";
import { printable } from "./printable.js";
import { describeSetting } from "./question.js";

/** How many places stand for a list of them, without `--all`. */
const SAMPLE_SIZE = 3;

/** What was read of a file of nodes and links, and its weak points. */
export function describeGraph(opened: OpenProject, found: Inspection, all?: boolean): string[] {
  const { names, format, costSource, coordinates, defaults } = opened;
  const { terminalCount, totalWeight, largestBlock } = found;
  const size = (nodes: number, edges: number): string => `${count(nodes, "node")} and ${count(edges, "link")}`;
  const orNone = (items: string[]): string[] => (items.length > 0 ? items : ["none"]);
  return [
    `${size(found.nodeCount, found.edgeCount)}, read as ${format}. The largest k that can be reached is ${found.largestK}.`,
    "",
    ...field("Sites", `${terminalCount}${totalWeight === terminalCount ? "" : `, of weight ${amount(totalWeight)}`}`),
    ...field("Costs", costSource ?? "none found"),
    ...field("Coordinates", coordinates ?? "none"),
    ...field("Budget", defaults.budget?.toString()),
    ...describeSetting(opened, all),
    ...field("Components", String(found.componentCount)),
    ...field("Blocks", `${found.blockCount}; the largest has ${size(largestBlock.nodeCount, largestBlock.edgeCount)}`),
    ...field("Cut vertices", orNone(shorten(found.cutVertices, all, names.of))),
    ...field("Bridges", orNone(shorten(found.bridges, all, names.link))),
    ...describeObstacles(found.obstacles, names, all),
  ];
}

/** What was read of a map. While it has no sites, nothing is `found` about them. */
export function describeMap(
  opened: OpenProject,
  map: StreetMap,
  found: Inspection | undefined,
  all?: boolean,
): string[] {
  const { names, costSource } = opened;
  const weight = found && found.totalWeight !== found.terminalCount ? `, of weight ${amount(found.totalWeight)},` : ",";
  const reach = found ? ` The largest k that can be reached is ${found.largestK}.` : "";
  return [
    `${names.metres(map.facts.streetMetres)} of street and ${count(map.sites.length, "site")}${weight} read as ${map.format}.${reach}`,
    "",
    ...describeFacts(map, names, all),
    ...field("Costs", costSource),
    ...describeSetting(opened, all),
    ...describeObstacles(found?.obstacles ?? [], names, all),
  ];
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
      : shorten(found, all, (site) => `${names.of(site.id)} (${names.metres(metres(site))})`);
  };
  return [
    ...field("Lines", `${facts.lineCount}, from ${facts.layers.map(printable).join(", ")}`),
    ...field(
      "Main block",
      facts.mainBlockMetres > 0 ? names.metres(facts.mainBlockMetres) : "none: the streets form no ring",
    ),
    ...field(
      "Cut off",
      facts.detachedMetres > 0 ? `${names.metres(facts.detachedMetres)}, with no route to the main block` : "none",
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
