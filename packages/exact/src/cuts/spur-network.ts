import type { Model } from "../model/model.js";
import { type CapacityArc, CutNetwork } from "./cut-network.js";

/**
 * The network in which each served site sends one unit to the root. It has two layers. Node v of the graph is node v in
 * the layer of spurs and `nodeCount + v` in that of the core, which can be entered at its nodes and is never left.
 * An edge of the core carries half a unit, since the core has two routes. Without a root, flow leaves by the origin.
 */
export interface SpurNetwork {
  readonly network: CutNetwork;
  /** The arcs of the layer of spurs come first. This is the arc of the graph that each of them runs along. */
  readonly graphArcs: number[];
  /** The nodes where flow ends. */
  readonly sinks: number[];
}

/** Builds the network on the variables that are not ruled out. */
export function buildSpurNetwork({ instance: { graph, root }, variables, global }: Model): SpurNetwork {
  const { nodeCount, firstArc, arcHead, arcEdge } = graph;
  const { ofEdge, ofNode, ofSpur, ofOrigin } = variables;
  const arcs: CapacityArc[] = [];
  const graphArcs: number[] = [];
  const add = (tail: number, head: number, variable: number, share: number): boolean =>
    global.upper[variable] > 0 && arcs.push({ tail, head, variable, share }) > 0;
  for (let node = 0; node < nodeCount; node++) {
    for (let arc = firstArc[node]; arc < firstArc[node + 1]; arc++) {
      if (add(node, arcHead[arc], ofSpur[arc], 1)) graphArcs.push(arc);
    }
  }
  const exit = 2 * nodeCount;
  for (let node = 0; node < nodeCount; node++) {
    add(node, nodeCount + node, ofNode[node], 1);
    if (root < 0) add(nodeCount + node, exit, ofOrigin[node], 1);
    for (let arc = firstArc[node]; arc < firstArc[node + 1]; arc++) {
      add(nodeCount + node, nodeCount + arcHead[arc], ofEdge[arcEdge[arc]], 0.5);
    }
  }
  return { network: new CutNetwork(exit + 1, arcs), graphArcs, sinks: root < 0 ? [exit] : [root, nodeCount + root] };
}
