import { pairsFromSource } from "../algorithms/suurballe-tarjan.js";
import type { Instance } from "../problem/instance.js";
import { withinLimit } from "../rules/length.js";
import type { Ring } from "./ring.js";

/**
 * Puts each site of a built network on its shortest ring. `sitesAt` has the sites that hang from each protected node,
 * or are that node. Sites whose shortest rings are the same share one.
 */
export function chooseRings(network: Instance, sitesAt: ReadonlyMap<number, number[]>): Ring[] {
  const { graph, root, connectivity, rules } = network;
  const pairs = pairsFromSource(graph, root, connectivity, rules?.length);
  const waiting = new Set([...sitesAt.keys()].filter((node) => node !== root));
  const rings: Ring[] = [];
  for (const node of waiting) {
    const [out, back] = pairs.paths(node);
    const edges = [...out, ...back.reverse()];
    const passed = edges.flatMap((edge) => [graph.source[edge], graph.target[edge]]);
    const taken = passed.filter((other) => withinLimit(pairs.cost[node], pairs.cost[other]) && waiting.delete(other));
    rings.push({ edges, sites: taken.flatMap((other) => sitesAt.get(other) ?? []) });
  }
  return rings;
}
