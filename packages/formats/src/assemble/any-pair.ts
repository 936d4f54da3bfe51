import type { AnyPair } from "@biconnect/graph";
import { copyGraph, type Point } from "@biconnect/graph/kernel";
import type { MultiGraph } from "graphology";
import { distance, EARTH_RADIUS_KM } from "../geometry/points.js";
import type { RawNetwork, RawNode } from "../raw-network.js";
import type { NetworkFile, WantedLinks } from "../types.js";
import { choosePairs } from "./sites.js";

/** The least that a link between any two sites costs, by their distance. `isUnit` says that each costs 1. */
function leastLinkCost({ coordinates, metric }: RawNetwork, isUnit: boolean): AnyPair {
  const isGeographic = coordinates === "geographic";
  if (isUnit) return { isGeographic, scale: 0, offset: 1 };
  return { isGeographic, ...(metric?.least ?? { scale: isGeographic ? EARTH_RADIUS_KM : 1, offset: 0 }) };
}

/** Marks the graph of a file of many sites as one that lists only some pairs, and gives the means to add others. */
export function allowAnyPair(raw: RawNetwork, graph: MultiGraph, isUnit: boolean): Pick<NetworkFile, "graphFor"> {
  graph.setAttribute("anyPair", leastLinkCost(raw, isUnit));
  const { coordinates, metric } = raw;
  const nodes = new Map(raw.nodes.map((node) => [node.id, node]));
  const costOf = (a: RawNode, b: RawNode): number =>
    isUnit ? 1 : (metric?.distance(a, b) ?? distance(a.position as Point, b.position as Point, coordinates));
  const graphFor = async ({ sites, hubs = [], pairs = [] }: WantedLinks): Promise<MultiGraph> => {
    const members = [...new Set([...sites, ...hubs])]
      .flatMap((id) => nodes.get(id) ?? [])
      .sort((a, b) => a.number - b.number);
    const among = members.length < nodes.size ? await choosePairs(members, coordinates) : [];
    const spokes = hubs.flatMap((hub) => sites.map((site) => [hub, site]));
    const given = [...spokes, ...pairs].map((pair) => pair.flatMap((id) => nodes.get(id) ?? []));
    let wider = graph;
    for (const pair of [...among, ...given]) {
      const [a, b] = pair.toSorted((first, second) => first.number - second.number);
      if (b === undefined || a === b || wider.hasEdge(a.id, b.id)) continue;
      if (wider === graph) wider = copyGraph(graph);
      // The key does not depend on which other links are added, so a stored answer finds its links again.
      wider.addEdgeWithKey(`${a.number}-${b.number}`, a.id, b.id, { cost: costOf(a, b) });
    }
    return wider;
  };
  return { graphFor };
}
