/*
 * Finds where the spur of a site can run, by Dijkstra's algorithm from the site. A node is left out as soon as no
 * route through it can reach a protectable node within the site's limit, so a search stays near its site.
 */

import { type CompactGraph, dijkstra, type Instance, longestWithin, MinHeap } from "@biconnect/graph/kernel";

/** Searches from one site at a time. Its fields describe the last search. */
export class SpurRoutes {
  /** The length of the shortest route from the site to each node, or Infinity. */
  readonly distance: Float64Array;
  /** The last arc of that route. */
  readonly lastArc: Int32Array;
  /** The nodes that were reached, the nearest first. */
  reached: number[] = [];
  readonly #graph: CompactGraph;
  readonly #length: Float64Array;
  readonly #limits: Float64Array;
  readonly #toProtectable: Float64Array;
  readonly #heap: MinHeap;
  #limit = 0;

  constructor({ graph, rules }: Instance, protectable: Iterable<number>) {
    this.#graph = graph;
    this.#length = rules?.length ?? graph.cost;
    this.#limits = rules?.maxSpur ?? new Float64Array(0);
    this.#toProtectable = dijkstra(graph, protectable, this.#length).distance;
    this.#heap = new MinHeap(graph.nodeCount);
    this.distance = new Float64Array(graph.nodeCount).fill(Infinity);
    this.lastArc = new Int32Array(graph.nodeCount);
  }

  /** Searches from `site`, whose limit is finite, along the arcs that `isOpen` accepts. */
  search(site: number, isOpen: (arc: number) => boolean = () => true): void {
    const { firstArc, arcHead } = this.#graph;
    const { distance } = this;
    const heap = this.#heap;
    for (const node of this.reached) distance[node] = Infinity;
    this.reached = [];
    // The verifier adds the same lengths in another order, so the margin for rounding is taken twice.
    this.#limit = longestWithin(longestWithin(this.#limits[site]));
    distance[site] = 0;
    for (heap.push(site, 0); heap.size > 0; ) {
      const node = heap.pop();
      this.reached.push(node);
      for (let arc = firstArc[node]; arc < firstArc[node + 1]; arc++) {
        if (!this.shortens(node, arc) || !isOpen(arc)) continue;
        distance[arcHead[arc]] = this.#through(node, arc);
        this.lastArc[arcHead[arc]] = arc;
        heap.push(arcHead[arc], distance[arcHead[arc]]);
      }
    }
  }

  /** Whether a route that reaches `node` as the last search did can go on along `arc` and stay within the limit. */
  allows(node: number, arc: number): boolean {
    return this.#through(node, arc) + this.#toProtectable[this.#graph.arcHead[arc]] <= this.#limit;
  }

  /** Whether `arc` is allowed, and leads from `node` to its head sooner than the last search got there. */
  shortens(node: number, arc: number): boolean {
    return this.#through(node, arc) < this.distance[this.#graph.arcHead[arc]] && this.allows(node, arc);
  }

  #through(node: number, arc: number): number {
    return this.distance[node] + this.#length[this.#graph.arcEdge[arc]];
  }
}
