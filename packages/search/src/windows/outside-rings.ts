/**
 * What a window must keep of the network outside it under a ring limit: the shortest rings that pass through the
 * window. A site whose shortest ring stays outside keeps that ring whatever happens inside.
 */
import { buildGraph, type PairTree, pairsFromSource } from "@biconnect/graph/kernel";
import type { RouteRules } from "../state/route-rules.js";
import type { SearchGraph } from "../state/search-graph.js";
import type { Skeleton } from "../state/skeleton.js";

/** Edges that stand for the outside, between nodes of the large network. */
export interface Outside {
  readonly edges: { readonly from: number; readonly to: number; readonly length: number }[];
  /** The ends of those edges that stand for sites whose rings pass through the window. */
  readonly sites: Set<number>;
  readonly work: number;
}

/** `skeleton` is that of the whole network. Each of its chains lies wholly inside the window, or wholly outside. */
export function findOutsideRings(
  searchGraph: SearchGraph,
  skeleton: Skeleton,
  isInside: (edge: number) => boolean,
): Outside {
  const { root, nodesFail } = searchGraph;
  const { length: lengths, isSite, maxRing } = searchGraph.rules as RouteRules;
  const { source, target } = searchGraph.graph;
  const { graph, members, firstMember } = skeleton;
  const nodes = [...skeleton.nodes];
  // Each chain is split at a node inside it, a site if it has one, whose ring is that of the whole chain.
  const parts: { from: number; to: number; length: number; isInside: boolean }[] = [];
  for (let chain = 0; chain < graph.edgeCount; chain++) {
    const [from, to] = [graph.source[chain], graph.target[chain]];
    const inside = isInside(members[firstMember[chain]]);
    let [node, middle, length] = [nodes[from], -1, 0];
    for (let at = firstMember[chain]; at < firstMember[chain + 1]; at++) {
      if (at > firstMember[chain] && (middle < 0 || isSite[node])) middle = node;
      node ^= source[members[at]] ^ target[members[at]];
      length += lengths[members[at]];
    }
    parts.push(
      { from, to: nodes.length, length, isInside: inside },
      { from: nodes.length, to, length: 0, isInside: inside },
    );
    nodes.push(middle);
  }
  const split = buildGraph(
    nodes.length,
    parts.map(({ from }) => from),
    parts.map(({ to }) => to),
    parts.map(({ length }) => length),
  );
  const findPairs = (lengths: Float64Array): PairTree =>
    pairsFromSource(split, nodes.indexOf(root), nodesFail ? "vertex" : "edge", lengths);
  const pairs = findPairs(split.cost);
  const around = findPairs(split.cost.map((length, part) => (parts[part].isInside ? Infinity : length))).cost;
  const isKept = new Uint8Array(parts.length);
  const sites = new Set<number>();
  let work = 3 * members.length + 120 * parts.length;
  nodes.forEach((node, local) => {
    if (around[local] < Infinity && (around[local] <= maxRing || !isSite[node])) return;
    const [first, second] = pairs.paths(local);
    const ring = first.concat(second);
    work += 50 + 15 * ring.length;
    for (const part of ring) isKept[part] = 1;
    if (isSite[node]) sites.add(node);
  });
  const edges: Outside["edges"] = [];
  for (let part = 0; part < parts.length; part += 2) {
    if (!isKept[part] || parts[part].isInside) continue;
    const { length } = parts[part];
    const [from, middle, to] = [parts[part].from, parts[part].to, parts[part + 1].to].map((local) => nodes[local]);
    if (sites.has(middle) || from === to) edges.push({ from, to: middle, length }, { from: middle, to, length: 0 });
    else edges.push({ from, to, length });
  }
  return { edges, sites, work };
}
