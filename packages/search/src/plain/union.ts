/**
 * The small problem that has only the edges of a few good networks, with each segment as one edge. A search in it
 * recombines them: it can take one lobe from this network and one from that, in a few cheap moves. This is the tour
 * merging of Cook and Seymour, "Tour merging via branch-decomposition", with annealing for the exact solver.
 */
import { findProtected, type Instance, type Region, renumber, viableRegions } from "@biconnect/graph/kernel";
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

/** Unites a valid network with other edges, and leaves them in `network`. Undefined if they cannot meet the quota. `whole` is the instance of its search graph. */
export function unite(
  network: WorkingNetwork,
  whole: Instance,
  start: readonly number[],
  others: readonly number[],
): Union | undefined {
  network.load([...new Set(start.concat(others))]);
  const ends = network.nodes.subarray(0, network.size).filter((node) => network.isKey(node));
  const { graph, nodes, members, firstMember } = new SkeletonTracer(network).trace([...ends]);
  const instance = withoutUnprotectable(
    renumber(whole, graph, {
      nodes: Int32Array.from(nodes),
      forEachEdge(visit: (member: number, segment: number) => void): void {
        for (let segment = 0; segment < graph.edgeCount; segment++) {
          for (let at = firstMember[segment]; at < firstMember[segment + 1]; at++) visit(members[at], segment);
        }
      },
    }),
  );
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

/** The instance with no weight at the sites that its edges cannot give a ring within the rules. */
function withoutUnprotectable(instance: Instance): Instance {
  const { weight, required, rules } = instance;
  const hasChoice = weight.some((amount, node) => amount > 0 && !required[node]);
  if (!hasChoice || (rules?.maxRing === undefined && !rules?.risk)) return instance;
  const protectable = new Set(findProtected(instance));
  return { ...instance, weight: weight.map((amount, node) => (protectable.has(node) ? amount : 0)) };
}
