import { count, pairKey } from "@biconnect/graph/kernel";
import { get, isExisting, joinGroups, put } from "../attributes.js";
import { type RawLink, type RawNetwork, showLink } from "../raw-network.js";
import type { ReadOptions } from "../types.js";

type Pair = [kept: RawLink, dropped: RawLink];

/** So many mirrored links are no coincidence. */
const TELLING_PAIRS = 10;

/**
 * Makes one edge of each two opposite arcs, since a two-way street cannot protect itself. `speaksOfDirection` tells
 * that the links have attributes such as "oneway".
 */
export function pairArcs(raw: RawNetwork, options: ReadOptions, speaksOfDirection: boolean): void {
  if (options.directed !== false) dropRetraced(raw, options);
  const arcs = raw.links.filter((link) => link.from !== link.to && (options.directed ?? link.directed) !== false);
  if (arcs.length === 0) return;
  const bundles = findBundles(raw, arcs).map((bundle) => bundle.sort((a, b) => costOf(a) - costOf(b)));
  noteRepeats(raw, bundles);
  const opposite = bundles.flatMap(pairBundle);
  const mirrored = opposite.filter(([a, b]) => sameCost(a, b)).length;
  const allTwoWay = 2 * opposite.length === arcs.length && new Set(arcs.map((link) => link.from)).size > 2;
  const pairsAll = options.directed || allTwoWay || (mirrored >= TELLING_PAIRS && 4 * mirrored >= arcs.length);
  const isPaired = ([a, b]: Pair): boolean =>
    pairsAll || a.directed || b.directed || (speaksOfDirection && sameCost(a, b));
  const [pairs, kept] = [opposite.filter(isPaired), opposite.filter((pair) => !isPaired(pair))];
  if (pairs.length > 0) {
    merge(raw, pairs, options);
    const unequal = pairs.filter(([a, b]) => !sameCost(a, b)).length;
    const cheaper = unequal > 0 ? ` In ${count(unequal, "pair")} the costs differ, and the cheaper is used.` : "";
    raw.notes.push(
      `Paired ${count(2 * pairs.length)} opposite arcs into ${count(pairs.length, "two-way link")}.${cheaper} To keep them as parallel edges, give \`directed: false\`.`,
    );
  }
  if (kept.length > 0) {
    raw.notes.push(
      `Kept ${count(kept.length, "pair")} of opposite links, such as ${showLink(kept[0][0])}, as parallel edges. If each is one two-way link, give \`directed: true\`.`,
    );
  }
}

/**
 * The link that stays exists if either did, and is in the risk groups of both. It gains the attributes that it lacks,
 * and keeps a differing value of the other as `opposite_<name>`.
 */
function merge(raw: RawNetwork, pairs: Pair[], { existing, risk }: ReadOptions): void {
  for (const [{ attributes: kept }, { attributes: twin }] of pairs) {
    for (const name of Object.keys(twin)) {
      const [own, other] = [get(kept, name), get(twin, name)];
      if (other === undefined || other === own || /^(geometry|id|key|reversed)$/i.test(name)) continue;
      if (own === undefined || (name === existing && isExisting(twin, name))) put(kept, name, other);
      else if (name === risk) put(kept, name, joinGroups(own, other));
      else if (typeof other !== "object" || JSON.stringify(other) !== JSON.stringify(own))
        put(kept, `opposite_${name}`, other);
    }
  }
  const dropped = new Set(pairs.map(([, twin]) => twin));
  raw.links = raw.links.filter((link) => !dropped.has(link));
}

/** Lines that overlap draw one stretch of street twice, in either direction. */
function dropRetraced(raw: RawNetwork, options: ReadOptions): void {
  const segments = raw.links.filter((link) => link.share !== undefined);
  const pairs: Pair[] = [];
  for (const bundle of findBundles(raw, segments)) {
    const drawn = new Map<string | undefined, RawLink>();
    for (const link of bundle) {
      const cost = link.cost?.toPrecision(9);
      const first = drawn.get(cost);
      if (first) pairs.push([first, link]);
      else drawn.set(cost, link);
    }
  }
  if (pairs.length === 0) return;
  merge(raw, pairs, options);
  raw.notes.push(
    `Dropped ${count(pairs.length, "segment")} drawn over another. To keep them as parallel edges, give \`directed: false\`.`,
  );
}

function costOf(link: RawLink): number {
  return link.cost ?? Number.MAX_VALUE;
}

/** The two directions of a street are often measured separately, and differ by rounding. */
function sameCost(a: RawLink, b: RawLink): boolean {
  return Math.abs(costOf(a) - costOf(b)) <= 1e-9 * costOf(a);
}

/** The sets of two or more arcs between the same nodes, each in the order of the file. */
function findBundles(raw: RawNetwork, arcs: RawLink[]): RawLink[][] {
  const ends = new Float64Array(arcs.length);
  arcs.forEach(({ from, to }, arc) => {
    ends[arc] = pairKey(from.number, to.number, raw.nodes.length);
  });
  const bundles = new Map<number, RawLink[]>();
  const sorted = ends.toSorted();
  for (let i = 1; i < sorted.length; i++) if (sorted[i] === sorted[i - 1]) bundles.set(sorted[i], []);
  if (bundles.size === 0) return [];
  arcs.forEach((link, arc) => {
    bundles.get(ends[arc])?.push(link);
  });
  return [...bundles.values()];
}

/** A row that was pasted twice looks like a second link, which would protect the first. */
function noteRepeats(raw: RawNetwork, bundles: RawLink[][]): void {
  const repeats = bundles.flatMap((bundle) =>
    bundle.filter((link, i) => i > 0 && link.from === bundle[i - 1].from && sameCost(link, bundle[i - 1])),
  );
  if (repeats.length === 0) return;
  raw.notes.push(
    `Some links, such as ${showLink(repeats[0])}, are listed again at the same cost. Each listing is a parallel edge.`,
  );
}

/** Pairs the arcs between two nodes: those of equal cost first, and then the rest in order of cost. */
function pairBundle(bundle: RawLink[]): Pair[] {
  const { from } = bundle[0];
  const pairs: Pair[] = [];
  const out = bundle.filter((link) => link.from === from);
  const back = bundle.filter((link) => link.from !== from);
  const [outLeft, backLeft]: RawLink[][] = [[], []];
  for (let i = 0, j = 0; i < out.length || j < back.length; ) {
    if (i < out.length && j < back.length && sameCost(out[i], back[j])) pairs.push([out[i++], back[j++]]);
    else if (j === back.length || (i < out.length && costOf(out[i]) < costOf(back[j]))) outLeft.push(out[i++]);
    else backLeft.push(back[j++]);
  }
  outLeft.slice(0, backLeft.length).forEach((link, i) => {
    pairs.push(costOf(link) < costOf(backLeft[i]) ? [link, backLeft[i]] : [backLeft[i], link]);
  });
  return pairs;
}
