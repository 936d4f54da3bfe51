/**
 * The few frozen edges that stand in a window for the network outside it. With no ring limit they only have to join
 * the border as firmly. Under a ring limit they are the shortest rings of the nodes that depend on the window, since
 * any other node keeps a ring that will do whatever happens inside.
 */
import { buildGraph, decompose, otherEnd, type PairTree, pairsFromSource } from "@biconnect/graph/kernel";
import type { RouteRules } from "../state/route-rules.js";
import type { SearchGraph } from "../state/search-graph.js";
import type { Skeleton } from "../state/skeleton.js";

/** An edge between two nodes of the large network. */
interface FrozenEdge {
  readonly from: number;
  readonly to: number;
  readonly length: number;
}

/** What stands for the outside. */
export interface Outside {
  readonly edges: FrozenEdge[];
  /** The sites on the border and outside it whose rings must be judged in the window. */
  readonly sites: ReadonlySet<number>;
  readonly work: number;
}

/**
 * Joins the border nodes, which come first in `outside`, and the root as firmly as `outside` does. No one failure
 * splits a block, so a ring through the nodes at which it is attached stands in for it.
 */
export function joinBorder(outside: Skeleton, borderCount: number, root: number): Outside {
  const { graph, nodes } = outside;
  const { blocks, top } = decompose(graph);
  const awaited = Uint8Array.from(nodes, (node, index) => Number(index < borderCount || node === root));
  const edges: FrozenEdge[] = [];
  blocks.forEach((block, index) => {
    let last = top[index];
    for (const edge of block) {
      for (const node of [graph.source[edge], graph.target[edge]]) {
        if (!awaited[node] || node === top[index]) continue;
        awaited[node] = 0;
        edges.push({ from: nodes[last], to: nodes[node], length: 0 });
        last = node;
      }
    }
    if (last === top[index]) return;
    if (block.length > 1) edges.push({ from: nodes[last], to: nodes[top[index]], length: 0 });
    awaited[top[index]] = 1;
  });
  return { edges, sites: new Set(), work: 30 * graph.edgeCount };
}

/**
 * Keeps the rings of the border nodes, which come first in the skeleton `whole`, and of the nodes that have none that
 * will do without the edges `inner`.
 */
export function keepRings(
  searchGraph: SearchGraph,
  whole: Skeleton,
  borderCount: number,
  inner: ReadonlySet<number>,
): Outside {
  const { root, nodesFail } = searchGraph;
  const { isSite, maxRing } = searchGraph.rules as RouteRules;
  const { graph, nodes } = splitChains(searchGraph, whole);
  const isInner = (half: number): boolean => inner.has(whole.members[whole.firstMember[half >> 1]]);
  const findPairs = (lengths: Float64Array): PairTree =>
    pairsFromSource(graph, nodes.indexOf(root), nodesFail ? "vertex" : "edge", lengths);
  const shortest = findPairs(graph.cost);
  const around = findPairs(graph.cost.map((length, half) => (isInner(half) ? Infinity : length))).cost;
  const isKept = new Uint8Array(graph.edgeCount);
  const sites = new Set<number>();
  let work = 3 * whole.members.length + 120 * graph.edgeCount;
  nodes.forEach((node, local) => {
    const isIndependent = isSite[node] ? around[local] <= maxRing : around[local] < Infinity;
    if (isIndependent && local >= borderCount) return;
    if (!isIndependent && isSite[node]) sites.add(node);
    for (const route of shortest.paths(local)) {
      for (const half of route) isKept[half] = 1;
      work += 25 + 15 * route.length;
    }
  });
  const edges: FrozenEdge[] = [];
  for (let half = 0; half < graph.edgeCount; half += 2) {
    if (!isKept[half] || isInner(half)) continue;
    const [from, middle, to] = [graph.source[half], graph.target[half], graph.target[half + 1]].map(
      (end) => nodes[end],
    );
    const length = graph.cost[half];
    if (sites.has(middle) || from === to) edges.push({ from, to: middle, length }, { from: middle, to, length: 0 });
    else edges.push({ from, to, length });
  }
  return { edges, sites, work };
}

/**
 * The skeleton with lengths for costs, and chain c split into the edges 2c and 2c + 1. The node between them has the
 * ring of the whole chain. It stands for a site of the chain if there is one, and is -1 if the chain is a single edge.
 */
function splitChains(searchGraph: SearchGraph, skeleton: Skeleton): Pick<Skeleton, "graph" | "nodes"> {
  const { length: lengths, isSite } = searchGraph.rules as RouteRules;
  const { graph, members, firstMember } = skeleton;
  const nodes = [...skeleton.nodes];
  const [sources, targets, halves]: number[][] = [[], [], []];
  for (let chain = 0; chain < graph.edgeCount; chain++) {
    let [node, middle, length] = [nodes[graph.source[chain]], -1, 0];
    for (let at = firstMember[chain]; at < firstMember[chain + 1]; at++) {
      if (at > firstMember[chain] && (middle < 0 || isSite[node])) middle = node;
      node = otherEnd(searchGraph.graph, members[at], node);
      length += lengths[members[at]];
    }
    sources.push(graph.source[chain], nodes.length);
    targets.push(nodes.length, graph.target[chain]);
    halves.push(length, 0);
    nodes.push(middle);
  }
  return { graph: buildGraph(nodes.length, sources, targets, halves), nodes };
}
