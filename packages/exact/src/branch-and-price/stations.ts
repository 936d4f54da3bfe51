import { type CompactGraph, degree, edgesAt, type Instance, isSite } from "@biconnect/graph/kernel";
import { findCandidates } from "../model/candidates.js";

/**
 * An instance as the program over routes sees it. Its *stations* are the nodes at which a route may end: the root, the
 * sites that cannot hang on a spur, and the nodes that the others hang from.
 *
 * On a map each spur has one way to go, so it is a yes-or-no choice with a cost, and needs no route.
 */
export interface Stations {
  /** The node of each station. */
  readonly nodes: number[];
  /** The weight that each station could serve, with all that hangs from it. */
  readonly weight: Float64Array;
  /** The stations that every network has in its core. */
  readonly certain: number[];
  /** The nodes that may hang, each by `edge` from `parent`. A `parent` is a place in the list of `variableNodes`. */
  readonly spurs: { node: number; edge: number; parent: number }[];
  /** The graph as routes pay for it. An edge that both a spur and the core may use is paid for by the spur alone. */
  readonly graph: CompactGraph;
}

/** The stations of an instance. Undefined if some spur has a choice of ways. */
export function findStations(instance: Instance): Stations | undefined {
  const { graph, root, rules, required } = instance;
  const { firstArc, arcHead, arcEdge } = graph;
  const { isCoreEdge, spurs } = findCandidates(instance);
  const spurArc = new Map<number, number>();
  const wanted: number[] = [];
  for (let node = 0; node < graph.nodeCount; node++) {
    if (node === root || isSite(instance, node)) wanted.push(node);
    for (let arc = firstArc[node]; spurs && arc < firstArc[node + 1]; arc++) {
      if (!spurs.isSpurArc[arc]) continue;
      const mayBeInCore = edgesAt(graph, node).some((edge) => isCoreEdge[edge]);
      // A node with no routes apart hangs whether or not the core passes it.
      if (spurArc.has(node) || (mayBeInCore && !rules?.blocked?.[node])) return undefined;
      spurArc.set(node, arc);
    }
  }
  if (wanted.some((node) => degree(graph, node) === 0)) return undefined;

  const ends = [...spurArc.values()].map((arc) => arcHead[arc]);
  const nodes = [...new Set([...wanted, ...ends])].filter((node) => !spurArc.has(node));
  const number = new Map([...nodes, ...spurArc.keys()].map((node, index) => [node, index]));
  const weight = new Float64Array(nodes.length);
  const certain = new Set<number>();
  for (const node of wanted) {
    let end = node;
    while (spurArc.has(end)) end = arcHead[spurArc.get(end) as number];
    const station = number.get(end) as number;
    weight[station] += instance.weight[node];
    if (node === root || required[node]) certain.add(station);
  }
  const cost = graph.cost.slice();
  for (const arc of spurArc.values()) if (isCoreEdge[arcEdge[arc]]) cost[arcEdge[arc]] = 0;
  return {
    graph: { ...graph, cost },
    nodes,
    weight,
    certain: [...certain],
    spurs: [...spurArc].map(([node, arc]) => ({
      node,
      edge: arcEdge[arc],
      parent: number.get(arcHead[arc]) as number,
    })),
  };
}

/** The node of each 0-1 variable: first the stations, and then the nodes that may hang. */
export function variableNodes({ nodes, spurs }: Stations): number[] {
  return [...nodes, ...spurs.map(({ node }) => node)];
}

/** Whether every network that weighs at least `quota` has two stations in its core, as the program assumes. */
export function needsTwoStations({ weight, certain }: Stations, quota: number): boolean {
  return (
    certain.length > 1 ||
    (certain.length > 0 ? certain : [...weight.keys()]).every((station) => weight[station] < quota)
  );
}
