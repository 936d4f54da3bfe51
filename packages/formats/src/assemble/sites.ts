import { count, type Point } from "@biconnect/graph/kernel";
import { checkLimit, MAX_SITES } from "../limits.js";
import { badFile, showList } from "../messages.js";
import type { RawNetwork, RawNode } from "../raw-network.js";
import type { CoordinateKind } from "../types.js";

const MAX_SITES_FOR_ALL_PAIRS = 500;

/** Adds the candidate links of a file that gives sites alone. Returns whether it left some pairs out. */
export async function linkSites(raw: RawNetwork): Promise<boolean> {
  const sites = [...raw.nodes];
  checkLimit(sites.length, MAX_SITES, "site");
  const unplaced = sites.filter((site) => !site.position);
  if (unplaced.length > 0) {
    const ids = showList(unplaced.map((site) => site.id));
    throw badFile(
      `The file has no links, so every site needs coordinates. There are none for ${ids}.`,
      unplaced[0].line,
    );
  }
  for (const [a, b] of await choosePairs(sites, raw.coordinates))
    raw.connect(a, b, { attributes: {}, directed: false });
  const isSparse = sites.length > MAX_SITES_FOR_ALL_PAIRS;
  const tried = isSparse ? " The search tries the links between near neighbours." : "";
  raw.notes.push(`The file lists no links, so any pair of its ${count(sites.length, "site")} may be linked.${tried}`);
  return isSparse;
}

/** All pairs of a few sites, or the pairs of near neighbours among many. */
export async function choosePairs(sites: RawNode[], coordinates: CoordinateKind | undefined): Promise<RawNode[][]> {
  if (sites.length <= MAX_SITES_FOR_ALL_PAIRS) return sites.flatMap((a, at) => sites.slice(at + 1).map((b) => [a, b]));
  const { candidatePairs } = await import("./candidates.js");
  const points = sites.map((site) => site.position as Point);
  return candidatePairs(points, coordinates === "geographic").map(([a, b]) => [sites[a], sites[b]]);
}
