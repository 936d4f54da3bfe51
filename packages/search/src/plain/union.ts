/**
 * The small problem that has only the edges of a few good networks, with each segment as one edge. A search in it
 * recombines them: it can take one lobe from this network and one from that, in a few cheap moves. This is the tour
 * merging of Cook and Seymour, "Tour merging via branch-decomposition", with annealing for the exact solver.
 */
import { type Instance, type Objective, type Region, viableRegions } from "@biconnect/graph/kernel";
import { SkeletonTracer } from "../state/skeleton.js";
import type { WorkingNetwork } from "../state/working-network.js";

/** The union of some networks, as an instance. */
export interface Union {
  readonly instance: Instance;
  /** The region of the instance that holds the starting network. */
  readonly region: Region;
  /** The starting network, in the numbering of that region. */
  readonly start: number[];
  /** The edges of the whole that these edges of the region stand for. */
  lift(edges: readonly number[]): number[];
}

/** Unites a valid network with other edges, and leaves them in `network`. Undefined if they cannot meet the quota. */
export function unite(
  network: WorkingNetwork,
  objective: Objective,
  start: readonly number[],
  others: readonly number[],
): Union | undefined {
  const { fullWeight, pinned, root, nodesFail } = network.searchGraph;
  network.load([...new Set(start.concat(others))]);
  const ends = network.nodes.subarray(0, network.size).filter((node) => network.isKey(node));
  const { graph, nodes, members, firstMember } = new SkeletonTracer(network).trace([...ends]);
  const instance: Instance = {
    graph,
    weight: Float64Array.from(nodes, (node) => fullWeight[node]),
    required: Uint8Array.from(nodes, (node) => pinned[node]),
    root: nodes.indexOf(root),
    connectivity: nodesFail ? "vertex" : "edge",
    objective,
  };
  const first = new Set(start);
  const isInFirst = (segment: number): boolean => first.has(members[firstMember[segment]]);
  // A ring with one key node has become a self-loop, which no region holds.
  if (graph.source.some((node, segment) => node === graph.target[segment] && isInFirst(segment))) return undefined;
  const region = viableRegions(instance).find(({ edges }) => edges.some(isInFirst));
  return (
    region && {
      instance,
      region,
      start: [...region.edges.keys()].filter((local) => isInFirst(region.edges[local])),
      lift: (edges) =>
        edges.flatMap((local) => members.slice(firstMember[region.edges[local]], firstMember[region.edges[local] + 1])),
    }
  );
}
