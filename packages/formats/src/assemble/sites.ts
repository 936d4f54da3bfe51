import type { Point } from "../geometry/points.js";
import { checkLimit } from "../limits.js";
import { badFile, count, showList } from "../messages.js";
import type { RawNetwork } from "../raw-network.js";

const MAX_SITES_FOR_ALL_PAIRS = 500;
const MAX_SITES = 300_000;

/** Adds the candidate links of a file that gives sites alone. */
export async function linkSites(raw: RawNetwork): Promise<void> {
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
  const link = (a: number, b: number): void => raw.connect(sites[a], sites[b], { attributes: {}, directed: false });
  if (sites.length <= MAX_SITES_FOR_ALL_PAIRS) {
    for (let a = 0; a < sites.length; a++) for (let b = a + 1; b < sites.length; b++) link(a, b);
    raw.notes.push(`The file lists no links, so any pair of its ${count(sites.length, "site")} may be linked.`);
    return;
  }
  const { candidatePairs } = await import("./candidates.js");
  const points = sites.map((site) => site.position as Point);
  for (const [a, b] of candidatePairs(points, raw.coordinates === "geographic")) link(a, b);
  raw.notes.push(
    `With more than ${MAX_SITES_FOR_ALL_PAIRS} sites, the candidates are ${count(raw.links.length, "link")} between Delaunay and nearest neighbours. The status and the bound speak of those candidates, not of all pairs.`,
  );
}
