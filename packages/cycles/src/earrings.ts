import { type CompactGraph, DisjointSets } from "@biconnect/graph/kernel";

/**
 * A connected component of what remains when a cycle's nodes are deleted. The nodes of the cycle next to it are its
 * clasps. A chord has no node of its own, so it is no earring.
 */
export interface Earring {
  /** Its own edges, and those to its clasps. */
  readonly edges: number[];
  readonly terminals: number[];
  cost: number;
  /** The weight of its own nodes, without the clasps. */
  weight: number;
  /** The lowest and the highest place of a clasp on the cycle. Between them lies the earring's arc. */
  firstClasp: number;
  lastClasp: number;
}

/** The earrings of a cycle in a connected graph. `place` gives each node's place on the cycle, and -1 off it. */
export function earringsOf(graph: CompactGraph, weight: Float64Array, place: Int32Array): Earring[] {
  const { nodeCount, edgeCount, source, target, cost } = graph;
  const components = new DisjointSets(nodeCount);
  for (let edge = 0; edge < edgeCount; edge++) {
    if (place[source[edge]] < 0 && place[target[edge]] < 0) components.union(source[edge], target[edge]);
  }
  const earrings = new Map<number, Earring>();
  const earringAt = (node: number): Earring => {
    const name = components.find(node);
    let earring = earrings.get(name);
    if (earring === undefined) {
      earring = { edges: [], terminals: [], cost: 0, weight: 0, firstClasp: Infinity, lastClasp: -1 };
      earrings.set(name, earring);
    }
    return earring;
  };
  for (let edge = 0; edge < edgeCount; edge++) {
    const inner = place[source[edge]] < 0 ? source[edge] : target[edge];
    if (place[inner] >= 0) continue;
    const earring = earringAt(inner);
    earring.edges.push(edge);
    earring.cost += cost[edge];
    const clasp = Math.max(place[source[edge]], place[target[edge]]);
    if (clasp < 0) continue;
    earring.firstClasp = Math.min(earring.firstClasp, clasp);
    earring.lastClasp = Math.max(earring.lastClasp, clasp);
  }
  for (let node = 0; node < nodeCount; node++) {
    if (place[node] >= 0 || weight[node] === 0) continue;
    const earring = earringAt(node);
    earring.terminals.push(node);
    earring.weight += weight[node];
  }
  return [...earrings.values()];
}
