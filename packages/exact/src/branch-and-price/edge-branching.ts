/* Chooses an edge on which to split a subproblem of the tree over stations, once its stations are whole. */

import { dijkstra, findChains, total } from "@biconnect/graph/kernel";
import { usedPart } from "../flows/shortfalls.js";
import type { Domain } from "../model/domain.js";
import type { RouteModel } from "./route-model.js";
import type { Stations } from "./stations.js";

const CHAINS_TRIED = 10;
const EDGES_TRIED = 3;
const NEARLY_WHOLE = 0.03;

/** The variable that says whether an edge is in the core. These follow the stations and the spurs, and have no column. */
export function edgeVariable({ nodes, spurs }: Stations, edge: number): number {
  return nodes.length + spurs.length + edge;
}

/** The edges whose variables `domain` has fixed, at `value` or at either. */
export function fixedEdges(stations: Stations, { trail }: Domain, value?: number): number[] {
  const first = edgeVariable(stations, 0);
  return trail
    .filter((fixing) => fixing >= 2 * first && (fixing & 1) === (value ?? fixing & 1))
    .map((fixing) => (fixing >> 1) - first);
}

/**
 * The best edge to branch on, if any, and a guess at the gain. It lies on a chain that is partly built, and both
 * choices should cost much: building all of the chain, and going round the edge.
 */
export function chooseEdge(
  { stations, run }: RouteModel,
  domain: Domain,
  built: Float64Array,
): { edge: number; gain: number } | undefined {
  const { graph } = stations;
  const used = usedPart(graph, built, NEARLY_WHOLE);
  const chains = findChains(used.graph, () => false)
    .map(({ from, to, edges: local }) => {
      const edges = local.map((edge) => used.edges[edge]);
      const share = Math.min(...edges.map((edge) => built[edge]));
      return { from: used.nodes[from], to: used.nodes[to], edges, share, cost: total(graph.cost, edges) };
    })
    .filter(({ share }) => share < 1 - NEARLY_WHOLE)
    .sort((a, b) => b.share * (1 - b.share) * b.cost - a.share * (1 - a.share) * a.cost);
  const open = graph.cost.slice();
  for (const edge of fixedEdges(stations, domain, 0)) open[edge] = Infinity;
  let best = { edge: -1, merit: 0 };
  for (const { from, to, edges, share, cost } of chains.slice(0, CHAINS_TRIED)) {
    const free = edges.filter((edge) => domain.isFree(edgeVariable(stations, edge)) && built[edge] < 1 - NEARLY_WHOLE);
    for (const edge of free.sort((a, b) => graph.cost[b] - graph.cost[a]).slice(0, EDGES_TRIED)) {
      open[edge] = Infinity;
      const around = Math.min(dijkstra(graph, [from], open, 2 * cost).distance[to], 2 * cost);
      open[edge] = graph.cost[edge];
      const merit = (1 - share) * cost * share * Math.max(around - cost, 0.02 * cost);
      if (merit > best.merit) best = { edge, merit };
      run.spend(graph.edgeCount);
    }
  }
  return best.edge < 0 ? undefined : { edge: best.edge, gain: Math.sqrt(best.merit) };
}
