import { buildGraph, type CompactGraph } from "@biconnect/graph/kernel";
import type { WorkingNetwork } from "./working-network.js";

/** A network with each chain of degree-2 nodes as one edge. */
export interface Skeleton {
  readonly graph: CompactGraph;
  /** Each node's number in the network. The seeds come first. */
  readonly nodes: number[];
  /** Chain c is the network's edges from `members[firstMember[c]]` up to `members[firstMember[c + 1]]`, in order. */
  readonly members: number[];
  readonly firstMember: number[];
  /** The weight of the nodes inside each chain. It is infinite if one of them is pinned. */
  readonly weight: number[];
}

/** Removes the edges of one chain from the network that `skeleton` was traced on. */
export function removeChain(network: WorkingNetwork, { members, firstMember }: Skeleton, chain: number): void {
  for (let at = firstMember[chain]; at < firstMember[chain + 1]; at++) network.toggle(members[at]);
}

/** Makes skeletons of one network, in time linear in what they cover. */
export class SkeletonTracer {
  readonly #network: WorkingNetwork;
  /** One more than a node's number in the skeleton; 0 off it, and between calls. */
  readonly #joint: Int32Array;
  /** 1 at the edges that start no chain; 0 between calls. */
  readonly #taken: Uint8Array;

  constructor(network: WorkingNetwork) {
    this.#network = network;
    this.#joint = new Int32Array(network.searchGraph.graph.nodeCount);
    this.#taken = new Uint8Array(network.searchGraph.graph.edgeCount);
  }

  /**
   * The skeleton of what `seeds` reach without the edges `skipped`. Chains end at branches, the seeds and the root. A
   * node with both skipped and other edges must be a seed.
   */
  trace(seeds: readonly number[], skipped: readonly number[] = []): Skeleton {
    const network = this.#network;
    const { degree, linkEdge, linkHead } = network;
    const { graph, root, pinned, weight: worth } = network.searchGraph;
    const joint = this.#joint;
    const nodes: number[] = [];
    const taken = [...skipped];
    const source: number[] = [];
    const target: number[] = [];
    const cost: number[] = [];
    const weight: number[] = [];
    const members: number[] = [];
    const firstMember = [0];
    for (const seed of seeds) joint[seed] = nodes.push(seed);
    for (const edge of skipped) this.#taken[edge] = 1;
    for (const start of nodes) {
      for (let first = graph.firstArc[start], end = first + degree[start]; first < end; first++) {
        if (this.#taken[linkEdge[first]]) continue;
        let link = first;
        let length = graph.cost[linkEdge[link]];
        let inner = 0;
        members.push(linkEdge[link]);
        let node = linkHead[link];
        for (; degree[node] === 2 && joint[node] === 0 && node !== root; node = linkHead[link]) {
          inner += pinned[node] ? Infinity : worth[node];
          link = network.onward(node, linkEdge[link]);
          length += graph.cost[linkEdge[link]];
          members.push(linkEdge[link]);
        }
        joint[node] ||= nodes.push(node);
        this.#taken[linkEdge[link]] = 1;
        taken.push(linkEdge[link]);
        source.push(joint[start] - 1);
        target.push(joint[node] - 1);
        cost.push(length);
        weight.push(inner);
        firstMember.push(members.length);
      }
    }
    for (const node of nodes) joint[node] = 0;
    for (const edge of taken) this.#taken[edge] = 0;
    return { graph: buildGraph(nodes.length, source, target, cost), nodes, members, firstMember, weight };
  }
}
