/**
 * Builds a Steiner tree by the shortest-path heuristic of Takahashi and Matsuyama, "An approximate solution for the
 * Steiner problem in graphs". The tree grows from the root, each time by the shortest path to the nearest site. One run
 * of Dijkstra's algorithm is kept up as it grows.
 */
import { MinHeap, otherEnd } from "@biconnect/graph/kernel";
import type { WorkingNetwork } from "../state/working-network.js";

/** Builds trees in one search graph, which must have a root. */
export class TreeBuilder {
  work = 0;
  readonly #network: WorkingNetwork;
  readonly #heap: MinHeap;
  readonly #distance: Float64Array;
  readonly #via: Int32Array;

  constructor(network: WorkingNetwork) {
    const { nodeCount } = network.searchGraph.graph;
    this.#network = network;
    this.#heap = new MinHeap(nodeCount);
    this.#distance = new Float64Array(nodeCount);
    this.#via = new Int32Array(nodeCount);
  }

  /** Yields each wanted node that is not in the tree, nearest first at these prices, once its path has been added. */
  *grow(price: Float64Array, isWanted: (node: number, distance: number) => boolean): Generator<number> {
    const network = this.#network;
    const { graph, root } = network.searchGraph;
    const { firstArc, arcHead, arcEdge } = graph;
    const heap = this.#heap;
    const distance = this.#distance.fill(Infinity);
    const via = this.#via;
    const enter = (node: number): void => {
      distance[node] = 0;
      via[node] = -1;
      heap.push(node, 0);
    };
    heap.clear();
    enter(root);
    for (let i = 0; i < network.size; i++) enter(network.nodes[i]);
    while (heap.size > 0) {
      const node = heap.pop();
      if (via[node] >= 0 && isWanted(node, distance[node])) {
        for (let at = node, edge = via[at]; edge >= 0; edge = via[at]) {
          network.toggle(edge);
          enter(at);
          at = otherEnd(graph, edge, at);
        }
        yield node;
        continue;
      }
      this.work += 8 + firstArc[node + 1] - firstArc[node];
      for (let arc = firstArc[node]; arc < firstArc[node + 1]; arc++) {
        const through = distance[node] + price[arcEdge[arc]];
        if (through >= distance[arcHead[arc]]) continue;
        distance[arcHead[arc]] = through;
        via[arcHead[arc]] = arcEdge[arc];
        heap.push(arcHead[arc], through);
      }
    }
  }
}
