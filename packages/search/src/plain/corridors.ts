/**
 * The edges on short paths between neighbouring sites. Where sites are few and streets many, a good network uses little
 * else, and a path search on these edges alone is many times cheaper.
 *
 * Two sites are neighbours if their Voronoi cells touch, as in Mehlhorn, "A faster approximation algorithm for the
 * Steiner problem in graphs". The costs are perturbed, so each call gives other paths.
 */
import { DisjointPaths } from "@biconnect/flow/kernel";
import { type CompactGraph, dijkstra, otherEnd, pairKey, treePath } from "@biconnect/graph/kernel";
import type { WorkCounter } from "../driver/work-counter.js";
import type { SearchGraph } from "../state/search-graph.js";

const NOISE = 0.2;
/** The work of one diagram for each edge of the graph. The pairs of paths may take as much as both diagrams. */
const WORK_PER_EDGE = 40;

/** Lists the edges, many of them more than once. */
export function findCorridors(
  {
    graph,
    reducedCost,
    weight,
    pinned,
    nodesFail,
  }: Pick<SearchGraph, "graph" | "reducedCost" | "weight" | "pinned" | "nodesFail">,
  counter: WorkCounter,
): number[] {
  const { random } = counter;
  // Reduced costs keep the searches short where sites are dear to enter.
  const cost = reducedCost.map((own) => own * (1 + NOISE * random()));
  const isSite = pinned.map((flag, node) => Number(flag === 1 || weight[node] > 0));
  const sites = [...isSite.keys()].filter((node) => isSite[node]);
  // The diagram of half of the sites gives paths that pass the others by.
  const half = sites.filter(() => random() < 0.5);
  const paths = [...joinNeighbours(graph, cost, sites), ...joinNeighbours(graph, cost, half)];
  // The shortest paths from a site often start with the same edge, and a served site needs two that are disjoint.
  const pairs = new DisjointPaths(graph, nodesFail ? "vertex" : "edge");
  const first = counter.below(sites.length);
  let work = 0;
  for (let i = 0; i < sites.length && work < 2 * WORK_PER_EDGE * graph.edgeCount; i++) {
    const site = sites[(first + i) % sites.length];
    isSite[site] = 0;
    paths.push(...(pairs.toMarked(site, isSite, 2, cost)?.paths ?? []));
    isSite[site] = 1;
    work += 50 + 4 * pairs.work;
  }
  counter.spend(work + 2 * WORK_PER_EDGE * graph.edgeCount);
  return paths.flat();
}

/** For each two sites whose cells touch, the edges of the shortest path that stays within those cells. */
function joinNeighbours(graph: CompactGraph, cost: Float64Array, sites: number[]): number[][] {
  const { nodeCount, edgeCount, source, target } = graph;
  const tree = dijkstra(graph, sites, cost);
  const cell = new Int32Array(nodeCount).fill(-1);
  const cellOf = (start: number): number => {
    const walked: number[] = [];
    let node = start;
    for (; cell[node] < 0 && tree.parentEdge[node] >= 0; node = otherEnd(graph, tree.parentEdge[node], node)) {
      walked.push(node);
    }
    if (cell[node] < 0) cell[node] = node;
    for (const passed of walked) cell[passed] = cell[node];
    return cell[node];
  };
  const length = (edge: number): number => tree.distance[source[edge]] + cost[edge] + tree.distance[target[edge]];
  const crossings = new Map<number, number>();
  for (let edge = 0; edge < edgeCount && sites.length > 1; edge++) {
    const [a, b] = [cellOf(source[edge]), cellOf(target[edge])];
    if (a === b) continue;
    const key = pairKey(a, b, nodeCount);
    const known = crossings.get(key);
    if (known === undefined || length(edge) < length(known)) crossings.set(key, edge);
  }
  return [...crossings.values()].map((edge) =>
    treePath(graph, tree, source[edge]).concat(edge, treePath(graph, tree, target[edge])),
  );
}
