import { count } from "@biconnect/graph/kernel";
import type { ChosenLayer } from "../crs/to-wgs84.js";
import { OSM_CREDIT } from "../read/layer.js";
import { readLayers } from "../source/read-layers.js";
import { checkSnap, describeJoining, readCredit, type Source } from "../source/read-source.js";
import { readSiteOption } from "../source/select.js";
import { identifySites } from "../source/sites.js";
import { streetFilter } from "../source/street-kinds.js";
import { Streets } from "../streets/streets.js";
import type { NamedBytes, SourceOptions } from "../types.js";
import { tidyDrawing, withGaps } from "./drawing.js";
import { isHubPoint, isPlanLink, readPlanPoints } from "./own-plans.js";

/**
 * Reads the lines of a network that exists, and its sites. Without `sites`, those are the points of the same file. With
 * `built`, that is the network, and the streets only lie under it.
 */
export async function readDrawing(files: readonly NamedBytes[], options: SourceOptions): Promise<Source> {
  checkSnap(options.snap ?? 0);
  const notes: string[] = [];
  const { streets, built = [], sitesLayer } = options;
  const own = built.length > 0 ? built : [streets];
  const given = [options.sites ?? []].flat();
  const usesOwnPoints = sitesLayer === undefined && (given.length === 0 || given.some((name) => own.includes(name)));
  const others = given.length === 0 ? [own[0]] : given;
  const reading = { ...options, sites: usesOwnPoints ? given.filter((name) => !own.includes(name)) : others };
  const { layers, format } = await readLayers(files, reading, streetFilter([], 2), notes);
  const inRole = (...roles: ChosenLayer["role"][]): ChosenLayer[] => layers.filter(({ role }) => roles.includes(role));

  const drawn = built.length > 0 ? inRole("built") : inRole("streets", "lines");
  const isPlan = drawn.some(({ lines }) => lines.some(({ attributes }) => isPlanLink(attributes)));
  const siteLayers = [...(usesOwnPoints ? inRole("points") : []), ...inRole("tagged", "sites")]
    .map((layer) => ({ ...layer, sites: layer.sites.filter((site) => !(isPlan && isHubPoint(layer, site))) }))
    .filter((layer) => layer.sites.length > 0);
  const tagKeys = readSiteOption(files, reading).filters.map(({ key }) => key);
  const sites = identifySites(siteLayers, tagKeys, options, isPlan && usesOwnPoints ? [] : notes);
  if (given.length === 0 && !isPlan && sites.length > 0) {
    notes.push(
      `The sites are the ${count(sites.length, "point")} of ${own.join(" and ")}. For others, give \`sites\`.`,
    );
  }

  const drawing = tidyDrawing(drawn, sites, options);
  // The links of a plan meet at their ends, and nowhere else.
  if (!isPlan) notes.push(...describeJoining(drawing.lines, drawing.solid, options));
  const followsWays = drawing.lines.some(({ attributes }) => isPlanLink(attributes) && /^way\//.test(attributes.key));
  const credit = readCredit(layers) ?? (followsWays ? OSM_CREDIT : undefined);
  const backdrop = built.length > 0 ? inRole("streets").flatMap(({ lines }) => lines.map(({ points }) => points)) : [];
  return {
    lines: drawing.lines,
    drop: { rate: 1, item: "drop" },
    siteCost: 0,
    costSource: "metres",
    options,
    edition: 2,
    format,
    credit,
    sites,
    notes: [...new Set(notes)],
    streets: drawing.gaps.length > 0 ? new Streets(withGaps(drawing)) : drawing.solid,
    audited: { drawing, planPoints: isPlan ? readPlanPoints(inRole("points")) : [], backdrop },
  };
}
