import {
  type CompactGraph,
  degree,
  findChains,
  MinHeap,
  type Network,
  type Subgraph,
  subgraph,
  treePath,
} from "@biconnect/graph/kernel";
import type { Task } from "../task.js";
import { trimmed } from "./trimmed.js";

/** A stretch of a chain, and a cheaper path between its ends that meets the network nowhere else. */
interface Shortcut {
  readonly dropped: number[];
  readonly added: number[];
  readonly score: number;
}

/**
 * Drops spare terminals from rings, where trimming can drop none. Replacing a stretch of nodes with two edges each by
 * a path outside the network keeps every other node as well connected as it was.
 */
export async function takeShortcuts(task: Task, start: Network): Promise<Network> {
  for (let best = start; ; ) {
    const shortcut = await bestShortcut(task, best);
    if (!shortcut) return best;
    const dropped = new Set(shortcut.dropped);
    const edges = [...best.edges.filter((edge) => !dropped.has(edge)), ...shortcut.added];
    const next = trimmed(task.instance, edges, task.control);
    if (!next || next.cost >= best.cost) return best;
    best = next;
  }
}

async function bestShortcut({ instance, quota, control }: Task, network: Network): Promise<Shortcut | undefined> {
  const { graph, weight, required, root } = instance;
  const spare = network.weight - quota;
  const part = subgraph(graph, network.edges);
  const paths = new OutsidePaths(graph, part);
  let best: Shortcut | undefined;
  for (const chain of findChains(part.graph, (node) => part.nodes[node] === root || required[part.nodes[node]] > 0)) {
    const nodes = [chain.from, ...chain.inner, chain.to].map((node) => part.nodes[node]);
    const edges = chain.edges.map((edge) => part.edges[edge]);
    for (let from = 0; from < edges.length; from++) {
      // No path leaves the network here, and to list the stretches would take quadratic time on a long chain.
      if (degree(graph, nodes[from]) === 2) continue;
      const stretches: { to: number; cost: number; lost: number }[] = [];
      for (let to = from + 1, cost = 0, lost = 0; to < nodes.length && lost <= spare; lost += weight[nodes[to++]]) {
        cost += graph.cost[edges[to - 1]];
        stretches.push({ to, cost, lost });
      }
      if (control.spend(paths.search(nodes[from], stretches[stretches.length - 1].cost) + 5 * stretches.length))
        return undefined;
      for (const { to, cost, lost } of stretches) {
        const saving = nodes[to] === nodes[from] ? 0 : cost - paths.distance[nodes[to]];
        // The greatest saving may use up all the spare weight, and the greatest saving per weight may be tiny.
        // This score lies between the two.
        const score = saving / (lost + spare / 2 || 1);
        if (score > (best?.score ?? 0))
          best = { dropped: edges.slice(from, to), added: treePath(graph, paths, nodes[to]), score };
      }
      await control.pause();
    }
  }
  return best;
}

/** Shortest paths from a node of a network that use none of its edges, and end where they first meet it. */
class OutsidePaths {
  readonly distance: Float64Array;
  readonly parentEdge: Int32Array;
  readonly #graph: CompactGraph;
  readonly #heap: MinHeap;
  readonly #isNetworkNode: Uint8Array;
  readonly #isNetworkEdge: Uint8Array;
  #reached: number[] = [];

  constructor(graph: CompactGraph, network: Subgraph) {
    this.#graph = graph;
    this.distance = new Float64Array(graph.nodeCount).fill(Infinity);
    this.parentEdge = new Int32Array(graph.nodeCount);
    this.#heap = new MinHeap(graph.nodeCount);
    this.#isNetworkNode = new Uint8Array(graph.nodeCount);
    this.#isNetworkEdge = new Uint8Array(graph.edgeCount);
    for (const node of network.nodes) this.#isNetworkNode[node] = 1;
    for (const edge of network.edges) this.#isNetworkEdge[edge] = 1;
  }

  /** Finds the paths from `source` that are shorter than `limit`, and gives the work that took. */
  search(source: number, limit: number): number {
    const { firstArc, arcHead, arcEdge, cost } = this.#graph;
    const { distance, parentEdge } = this;
    for (const node of this.#reached) distance[node] = Infinity;
    this.#reached = [source];
    distance[source] = 0;
    parentEdge[source] = -1;
    this.#heap.push(source, 0);
    let work = 20;
    while (this.#heap.size > 0) {
      const node = this.#heap.pop();
      work += 5 + firstArc[node + 1] - firstArc[node];
      for (let arc = firstArc[node]; arc < firstArc[node + 1]; arc++) {
        const head = arcHead[arc];
        const through = distance[node] + cost[arcEdge[arc]];
        if (through >= Math.min(distance[head], limit) || this.#isNetworkEdge[arcEdge[arc]]) continue;
        distance[head] = through;
        parentEdge[head] = arcEdge[arc];
        this.#reached.push(head);
        if (!this.#isNetworkNode[head]) this.#heap.push(head, through);
      }
    }
    return work;
  }
}
