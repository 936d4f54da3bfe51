import { get, put, readFlag } from "../attributes.js";
import { type Draft, type DraftLink, showLink } from "../draft.js";
import { count } from "../messages.js";
import type { ReadOptions } from "../types.js";

type Pair = [kept: DraftLink, dropped: DraftLink];

/** So many mirrored links are no coincidence. */
const TELLING_PAIRS = 10;

/** Makes one edge of each two opposite arcs, since a two-way street cannot protect itself. */
export function pairArcs(draft: Draft, options: ReadOptions): void {
  const arcs = draft.links.filter(
    (link) => link.source !== link.target && (options.directed ?? link.directed) !== false,
  );
  if (arcs.length === 0) return;
  const pairs = findPairs(draft, arcs);
  if (pairs.length === 0) return;
  const unequal = pairs.filter(([a, b]) => !sameCost(a, b)).length;
  const declared = options.directed ?? arcs.some((link) => link.directed);
  const mirrored = pairs.length - unequal;
  const allTwoWay = 2 * pairs.length === arcs.length && new Set(arcs.map((link) => link.source)).size > 2;
  if (!declared && !allTwoWay && (mirrored < TELLING_PAIRS || 4 * mirrored < arcs.length)) {
    draft.notes.push(
      `Kept ${count(pairs.length, "pair")} of opposite links, such as ${showLink(pairs[0][0])}, as parallel edges. If each is one two-way link, give --directed.`,
    );
    return;
  }
  const { existing } = options;
  for (const [kept, twin] of pairs) {
    if (existing !== undefined && readFlag(get(twin.attributes, existing))) put(kept.attributes, existing, true);
  }
  const dropped = new Set(pairs.map(([, twin]) => twin));
  draft.links = draft.links.filter((link) => !dropped.has(link));
  const cheaper = unequal > 0 ? ` In ${count(unequal, "pair")} the costs differ, and the cheaper is used.` : "";
  draft.notes.push(
    `Paired ${count(2 * pairs.length)} opposite arcs into ${count(pairs.length, "two-way link")}.${cheaper} To keep them as parallel edges, give --undirected.`,
  );
}

function costOf(link: DraftLink): number {
  return link.cost ?? Number.MAX_VALUE;
}

/** The two directions of a street are often measured separately, and differ by rounding. */
function sameCost(a: DraftLink, b: DraftLink): boolean {
  return Math.abs(costOf(a) - costOf(b)) <= 1e-9 * costOf(a);
}

function findPairs(draft: Draft, arcs: DraftLink[]): Pair[] {
  const numbers = new Map<string, number>();
  for (const id of draft.nodes.keys()) numbers.set(id, numbers.size);
  const ends = Float64Array.from(arcs, ({ source, target }) => {
    const [a, b] = [numbers.get(source) as number, numbers.get(target) as number];
    return Math.min(a, b) * numbers.size + Math.max(a, b);
  });
  const order = Array.from(ends.keys()).sort((a, b) => ends[a] - ends[b]);
  const pairs: Pair[] = [];
  for (let start = 0, end = 1; start < order.length; start = end++) {
    while (end < order.length && ends[order[end]] === ends[order[start]]) end++;
    if (end - start > 1)
      pairBundle(
        order.slice(start, end).map((arc) => arcs[arc]),
        pairs,
      );
  }
  return pairs;
}

/** Pairs the arcs between two nodes: those of equal cost first, and then the rest in order of cost. */
function pairBundle(bundle: DraftLink[], pairs: Pair[]): void {
  const { source } = bundle[0];
  bundle.sort((a, b) => costOf(a) - costOf(b));
  const out = bundle.filter((link) => link.source === source);
  const back = bundle.filter((link) => link.source !== source);
  const [outLeft, backLeft]: DraftLink[][] = [[], []];
  for (let i = 0, j = 0; i < out.length || j < back.length; ) {
    if (i < out.length && j < back.length && sameCost(out[i], back[j])) pairs.push([out[i++], back[j++]]);
    else if (j === back.length || (i < out.length && costOf(out[i]) < costOf(back[j]))) outLeft.push(out[i++]);
    else backLeft.push(back[j++]);
  }
  outLeft.slice(0, backLeft.length).forEach((link, i) => {
    pairs.push(costOf(link) < costOf(backLeft[i]) ? [link, backLeft[i]] : [backLeft[i], link]);
  });
}
