import { type Answer, InputError, type Path } from "@biconnect/graph";
import {
  compileProblem,
  describePath,
  dijkstra,
  findProtected,
  otherEnd,
  pairsFromSource,
  quote,
  total,
  treePath,
} from "@biconnect/graph/kernel";
import type { AbstractGraph } from "graphology-types";

/** The two routes from `site` to the hubs in an answer with design rules, the shorter first. */
export function routesToHubs(graph: AbstractGraph, answer: Answer, site: string): [Path, Path] {
  const { hubs = [], rules = {}, connectivity, edges, sites = [] } = answer;
  if (hubs.includes(site)) throw new InputError("bad-option", `${quote(site)} is a hub, so it needs no route to one.`);
  const network = graph.nullCopy({ type: "undirected", multi: true, allowSelfLoops: true });
  for (const node of [...hubs, site]) network.mergeNode(node);
  for (const edge of edges) network.mergeEdgeWithKey(edge.key, edge.source, edge.target, { ...edge });
  const problem = compileProblem(network, {
    hubs,
    connectivity,
    dualHoming: rules.dualHoming,
    maxRing: rules.maxRing,
    risk: (_key, { groups }) => groups,
    length: (_key, { length }) => length,
    prizes: true,
  });
  const { instance } = problem;
  const lengths = instance.rules?.length as Float64Array;
  const start = problem.nodeIds.get(site) as number;
  const safe = [...findProtected(instance), ...(problem.hubs ?? [])];
  if (!safe.includes(start) && !sites.some(({ id }) => id === site)) {
    const fault = graph.hasNode(site) ? "is not served by the answer" : "is not a node of the graph";
    throw new InputError("unknown-node", `The site ${quote(site)} ${fault}.`);
  }

  const spur = treePath(instance.graph, dijkstra(instance.graph, safe, lengths), start).reverse();
  const anchor = spur.reduce((node, edge) => otherEnd(instance.graph, edge, node), start);
  const pairs = pairsFromSource(instance.graph, instance.root, connectivity, lengths);
  const pair = problem.hubs?.includes(anchor) ? [[], []] : pairs.paths(anchor);
  const [first, second] = pair
    .map((path) => [...spur, ...path.filter((edge) => edge < edges.length).reverse()])
    .map((path) => ({ ...describePath(problem, start, path), length: total(lengths, path) }))
    .sort((a, b) => a.length - b.length);
  return [first, second];
}
