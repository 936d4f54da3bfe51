import { admitInheritedNames } from "@biconnect/graph/kernel";
import { MultiGraph } from "graphology";
import { setReserved } from "../attributes.js";
import type { RawNetwork } from "../raw-network.js";

/** The graph of a network whose costs, keys and positions are settled. */
export function toGraphology(raw: RawNetwork): MultiGraph {
  const graph = new MultiGraph({ type: "undirected" });
  for (const { id, attributes, position } of raw.nodes) {
    setReserved(attributes, "x", position?.[0]);
    setReserved(attributes, "y", position?.[1]);
    graph.addNode(id, attributes);
  }
  admitInheritedNames(graph);
  for (const { key, from, to, attributes, cost } of raw.links) {
    setReserved(attributes, "cost", cost);
    graph.addEdgeWithKey(key, from.id, to.id, attributes);
  }
  return graph;
}
