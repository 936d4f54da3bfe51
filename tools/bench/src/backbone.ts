import { readFileSync } from "node:fs";
import { createRandom } from "@biconnect/graph/kernel";
import Papa from "papaparse";
import { access } from "./data.js";
import { median } from "./statistics.js";

/** What is read of a network of TopoHub. `dist` is in kilometres. */
interface Topology {
  readonly nodes: { id: number; name: string }[];
  readonly edges: { source: number; target: number; dist: number }[];
}

/** A link costs its length times a factor in this range. */
const COST_FACTOR = { least: 0.9, most: 1.4 };
/** At this share of the sites with three links or more, the two shortest links leave in one duct. */
const DUCT_SHARE = 0.4;

/**
 * The tables of links and of sites for a network of TopoHub, with what the design rules need and the public data lacks:
 * costs, shared ducts, and limits on spurs. These are drawn from a fixed seed, so a file always gives the same tables.
 */
export function generateBackbone(path: string): { links: string; sites: string } {
  const { nodes, edges }: Topology = JSON.parse(String(access(path, readFileSync)));
  const random = createRandom(1);
  const names = new Map(nodes.map(({ id, name }) => [id, name.replace(/\W/g, "")]));
  const links = edges.map(({ source, target, dist }) => ({
    source: names.get(source),
    target: names.get(target),
    cost: Math.round(dist * (COST_FACTOR.least + (COST_FACTOR.most - COST_FACTOR.least) * random())),
    km: Math.round(dist),
    duct: [] as string[],
  }));
  for (const name of names.values()) {
    const own = links.filter(({ source, target }) => source === name || target === name).sort((a, b) => a.km - b.km);
    if (own.length >= 3 && random() < DUCT_SHARE) for (const link of own.slice(0, 2)) link.duct.push(name);
  }
  // A site may have no spur, one as long as the median link, or any.
  const spurs = [0, Math.round(median(links.map(({ km }) => km))), "any"];
  const sites = [...names.values()].map((id) => ({ id, weight: 1, spur: spurs[Math.floor(spurs.length * random())] }));
  return {
    links: Papa.unparse(links.map((link) => ({ ...link, duct: link.duct.join(";") }))),
    sites: Papa.unparse(sites),
  };
}
