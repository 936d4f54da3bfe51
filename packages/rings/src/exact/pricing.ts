import { total } from "@biconnect/graph/kernel";
import type { RingSpur } from "../model/ring-model.js";
import type { Catalogue, ListedRing } from "./catalogue.js";
import { allowsSpur, allowsTogether, type Choice, type LoadedRing, sitesAllowedOn } from "./choices.js";

/** What the duals of the program pay a column, and what they charge it. */
export interface Prices {
  readonly perRing: number;
  readonly perSite: readonly number[];
  /** For each edge, the charge for a cable. */
  readonly cable: Float64Array;
  /** For each site and edge, the charge for the site's ring and for its spur. */
  readonly ring: readonly Float64Array[];
  readonly spur: readonly Float64Array[];
}

/** The reduced costs of all columns. */
export interface PricedRings {
  /** No answer's columns have reduced costs that add up to less. It is at most 0. */
  readonly leastSum: number;
  /** For each ring, a bound on the reduced costs of its columns. */
  readonly least: Float64Array;
  /** The best few columns of negative reduced cost. */
  readonly entering: LoadedRing[];
  readonly work: number;
}

const MOST_ENTERING = 40;

/** Prices every way of loading `rings` that the choices and the capacity allow. */
export function priceRings(
  { sites, spurs, streets }: Catalogue,
  rings: readonly ListedRing[],
  choices: readonly Choice[],
  prices: Prices,
  { capacity, tolerance }: { readonly capacity: number; readonly tolerance: number },
): PricedRings {
  const count = sites.length;
  const weights = sums(
    sites.map(({ weight }) => weight),
    2 ** count - 1,
    new Float64Array(2 ** count),
  );
  const fits = weights.map((weight, set) => Number(weight <= capacity && allowsTogether(set, choices)));
  const { cheapest, charges } = priceSpurs(spurs, choices, prices, streets.graph.nodeCount);
  const least = new Float64Array(rings.length).fill(Infinity);
  /** For each site, the least reduced cost of a column in which it is the first. An answer has at most one such column. */
  const leastLed = new Float64Array(count);
  const found: { ring: ListedRing; set: number; reduced: number }[] = [];
  const gains = sites.map(() => 0);
  const gainOf = new Float64Array(2 ** count);
  let work = 10 * 2 ** count + 20 * total(spurs.map(({ length }) => length));
  for (const [index, ring] of rings.entries()) {
    const { edges, joints } = ring;
    let allowed = sitesAllowedOn(ring, choices) & (2 ** count - 1);
    let base = edges.length > 0 ? -prices.perRing : 0;
    for (const edge of edges) base += prices.cable[edge];
    let mostGain = 0;
    for (let site = 0; site < count; site++) {
      let charge = Infinity;
      for (const joint of joints) charge = Math.min(charge, charges[site][joint]);
      if (charge === Infinity) allowed &= ~(1 << site);
      if ((allowed & (1 << site)) === 0) continue;
      const tolls = prices.ring[site];
      for (const edge of edges) charge += tolls[edge];
      gains[site] = prices.perSite[site] - charge;
      mostGain += Math.max(gains[site], 0);
    }
    work += 10 + (count * edges.length) / 2 + choices.length;
    if (allowed === 0) continue;
    least[index] = base - mostGain;
    if (least[index] >= 0) continue;
    sums(gains, allowed, gainOf);
    let [best, bestSet] = [Infinity, 0];
    for (let set = allowed; set > 0; set = (set - 1) & allowed, work++) {
      // Sites that hang from the root share nothing, so each is a column of its own.
      if (!fits[set] || (edges.length === 0 && (set & (set - 1)) !== 0)) continue;
      const reduced = base - gainOf[set];
      const first = 31 - Math.clz32(set & -set);
      if (reduced < leastLed[first]) leastLed[first] = reduced;
      if (reduced < best) [best, bestSet] = [reduced, set];
    }
    least[index] = best;
    if (best < -tolerance) found.push({ ring, set: bestSet, reduced: best });
  }
  // The best ring for each set of sites goes in, since many rings for one set are much alike.
  const bySet = new Map(found.sort((a, b) => b.reduced - a.reduced).map((column) => [column.set, column]));
  const chosen = new Set([
    ...found.slice(-MOST_ENTERING / 4),
    ...[...bySet.values()].sort((a, b) => a.reduced - b.reduced).slice(0, MOST_ENTERING),
  ]);
  const entering = [...chosen].map(({ ring, set }): LoadedRing => {
    const members = [...sites.keys()].filter((site) => set & (1 << site));
    const jointOf = (site: number): number =>
      ring.joints.reduce((a, b) => (charges[site][b] < charges[site][a] ? b : a));
    return { ring, sites: set, spurs: new Map(members.map((site) => [site, cheapest[site][jointOf(site)]])) };
  });
  return { leastSum: total(leastLed), least, entering, work: work + 20 * found.length };
}

/** For each site and node, the cheapest spur between them that the choices allow, and its charge. */
function priceSpurs(
  spurs: Catalogue["spurs"],
  choices: readonly Choice[],
  prices: Prices,
  nodeCount: number,
): { cheapest: RingSpur[][]; charges: Float64Array[] } {
  const cheapest: RingSpur[][] = spurs.map(() => []);
  const charges = spurs.map(() => new Float64Array(nodeCount).fill(Infinity));
  spurs.forEach((own, site) => {
    for (const spur of own) {
      // Of equal charges the shortest spur wins, which keeps it off its own ring.
      const charge = spur.edges.reduce((sum, edge) => sum + prices.spur[site][edge], 0);
      const isBetter =
        (charge - charges[site][spur.joint] || spur.edges.length - cheapest[site][spur.joint].edges.length) < 0;
      if (isBetter && allowsSpur(spur, choices))
        [cheapest[site][spur.joint], charges[site][spur.joint]] = [spur, charge];
    }
  });
  return { cheapest, charges };
}

/** Fills `into` with the sum of `values` over each subset of the mask `all`. */
function sums(values: readonly number[], all: number, into: Float64Array): Float64Array {
  for (let set = all & -all; set > 0; set = (set - all) & all) {
    into[set] = into[set & (set - 1)] + values[31 - Math.clz32(set & -set)];
  }
  return into;
}
