import { type CompactGraph, DisjointSets, type Instance, listStandIns, type StandIn } from "@biconnect/graph/kernel";
import type { Candidates } from "./candidates.js";

/** The variable that is always 0. It stands for all that is no candidate. */
export const NEVER = 0;

/**
 * The 0-1 variables. A node with two candidate edges is in the core exactly when both are, so a whole chain shares one
 * variable. With no rules the core is the whole network, and being in it, protected and served are one variable.
 */
export interface Variables {
  readonly count: number;
  /** The edge is in the core. */
  readonly ofEdge: Int32Array;
  /** The node is in the core. */
  readonly ofNode: Int32Array;
  readonly ofProtected: Int32Array;
  readonly ofServed: Int32Array;
  /** For each arc of the graph: its tail is not in the core, and hangs from its head. Empty when there are no spurs. */
  readonly ofSpur: Int32Array;
  /** With spurs and no root, one node of the core is chosen as the origin that all sites must reach. Else empty. */
  readonly ofOrigin: Int32Array;
  /** Under a separation with no hub, one site is chosen to stand in for it. Else empty. */
  readonly ofStandIn: ReadonlyMap<StandIn, number>;
  /** For each variable, a node that it puts in the core, or -1. */
  readonly node: Int32Array;
  /** 1 at each variable that says something about a node, and not only about an edge. */
  readonly isAboutNode: Uint8Array;
}

/** Numbers the variables. With no rules the result depends on the graph alone, so rows carry over between questions. */
export function assignVariables(instance: Instance, candidates: Candidates): Variables {
  const { graph, root } = instance;
  const { isCoreEdge, isProtectable, spurs } = candidates;
  const core = numberChains(graph, isCoreEdge);
  const { ofNode, ofEdge } = core;
  let { count } = core;
  const representative = new Map(Array.from(ofNode, (variable, node) => [variable, node]));
  representative.delete(NEVER);

  const ofProtected = ofNode.map((variable, node) => {
    // The root is protected even if the core is empty.
    if (node === root && spurs) return count++;
    if (!mayCoreBeUnprotected(instance) || node === root) return variable;
    return isProtectable[node] ? count++ : NEVER;
  });
  const ofServed = ofProtected.slice();
  for (const site of spurs?.sites ?? []) ofServed[site] = count++;
  const ofOrigin = new Int32Array(spurs && root < 0 ? graph.nodeCount : 0);
  if (ofOrigin.length > 0) for (const node of representative.values()) ofOrigin[node] = count++;
  const ofStandIn = new Map(listStandIns(instance).map((standIn) => [standIn, count++]));
  const firstSpur = count;
  const ofSpur = Int32Array.from(spurs?.isSpurArc ?? [], (isCandidate) => (isCandidate ? count++ : NEVER));

  const node = new Int32Array(count).fill(-1);
  const isAboutNode = new Uint8Array(count).fill(1, core.count, firstSpur);
  for (const [variable, member] of representative) [node[variable], isAboutNode[variable]] = [member, 1];
  return { count, ofEdge, ofNode, ofProtected, ofServed, ofSpur, ofOrigin, ofStandIn, node, isAboutNode };
}

/** Whether a best network may have a node in its core that is not protected. */
export function mayCoreBeUnprotected({ rules }: Instance): boolean {
  return rules?.risk !== undefined || rules?.separation !== undefined;
}

function numberChains(graph: CompactGraph, isCoreEdge: Uint8Array): Pick<Variables, "count" | "ofNode" | "ofEdge"> {
  const { nodeCount, edgeCount, firstArc, arcEdge } = graph;
  const chains = new DisjointSets(nodeCount + edgeCount);
  const isCandidate = new Uint8Array(nodeCount + edgeCount);
  for (let node = 0; node < nodeCount; node++) {
    const edges = arcEdge.subarray(firstArc[node], firstArc[node + 1]).filter((edge) => isCoreEdge[edge]);
    for (const edge of edges) {
      isCandidate[node] = isCandidate[nodeCount + edge] = 1;
      if (edges.length === 2) chains.union(node, nodeCount + edge);
    }
  }
  const number = new Int32Array(nodeCount + edgeCount).fill(NEVER);
  let count = NEVER + 1;
  for (let item = 0; item < number.length; item++) {
    const chain = chains.find(item);
    if (isCandidate[item] && number[chain] === NEVER) number[chain] = count++;
    number[item] = number[chain];
  }
  return { count, ofNode: number.subarray(0, nodeCount), ofEdge: number.subarray(nodeCount) };
}

/** Visits each variable that builds an edge, with that edge. A network sets at most one variable of each edge. */
export function forEachUse(
  { arcEdge }: CompactGraph,
  { ofEdge, ofSpur }: Variables,
  visit: (edge: number, variable: number) => void,
): void {
  for (let edge = 0; edge < ofEdge.length; edge++) if (ofEdge[edge] !== NEVER) visit(edge, ofEdge[edge]);
  for (let arc = 0; arc < ofSpur.length; arc++) if (ofSpur[arc] !== NEVER) visit(arcEdge[arc], ofSpur[arc]);
}

/** How much of each edge `values` builds, in the core or as a spur. */
export function edgeUse(graph: CompactGraph, variables: Variables, values: Float64Array): Float64Array {
  const use = new Float64Array(graph.edgeCount);
  forEachUse(graph, variables, (edge, variable) => {
    use[edge] += values[variable];
  });
  return use;
}

/** Whether an LP value is neither 0 nor 1. */
export function isFractional(value: number): boolean {
  return Math.min(value, 1 - value) > 1e-6;
}
