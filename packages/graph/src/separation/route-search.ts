import { type CompactGraph, otherEnd } from "../structures/compact.js";
import { MinHeap } from "../structures/heap.js";

/** What one search has found. */
export interface SearchedRoute {
  /** In order from the start. Undefined if the end cannot be reached. */
  readonly edges?: number[];
  /** The closed edges that the search met. To open any others would not change its result. */
  readonly stoppedAt: number[];
}

/** Finds cheapest routes to one node under changing tolls, by A* with the distances that hold without them. */
export class RouteSearch {
  /** The number of arcs scanned so far. */
  work = 0;
  readonly #graph: CompactGraph;
  readonly #cost: Float64Array;
  readonly #end: number;
  readonly #remaining: Float64Array;
  readonly #distance: Float64Array;
  readonly #lastEdge: Int32Array;
  readonly #heap: MinHeap;
  readonly #tolls: Float64Array;
  readonly #tolled: number[] = [];

  /** `remaining` is the distance from each node to `end`. */
  constructor(graph: CompactGraph, cost: Float64Array, end: number, remaining: Float64Array) {
    this.#graph = graph;
    this.#cost = cost;
    this.#end = end;
    this.#remaining = remaining;
    this.#distance = new Float64Array(graph.nodeCount).fill(Infinity);
    this.#lastEdge = new Int32Array(graph.nodeCount);
    this.#tolls = new Float64Array(graph.edgeCount);
    this.#heap = new MinHeap(graph.nodeCount);
  }

  /** Raises what an edge costs in the next search to `toll` beyond its own cost. Infinity closes it. */
  charge(edge: number, toll: number): void {
    if (this.#tolls[edge] === 0) this.#tolled.push(edge);
    this.#tolls[edge] = Math.max(toll, this.#tolls[edge]);
  }

  /** The cheapest route from `start`. The tolls are then lifted. */
  from(start: number): SearchedRoute {
    const { firstArc, arcHead, arcEdge } = this.#graph;
    const [distance, remaining, heap] = [this.#distance, this.#remaining, this.#heap];
    const reached = [start];
    const closedArcs: number[] = [];
    distance[start] = 0;
    for (heap.push(start, 0); heap.size > 0; ) {
      const node = heap.pop();
      if (node === this.#end) break;
      this.work += firstArc[node + 1] - firstArc[node];
      for (let arc = firstArc[node]; arc < firstArc[node + 1]; arc++) {
        const head = arcHead[arc];
        const untolled = distance[node] + this.#cost[arcEdge[arc]];
        if (untolled >= distance[head]) continue;
        const through = untolled + this.#tolls[arcEdge[arc]];
        if (through === Infinity) closedArcs.push(arc);
        if (through >= distance[head]) continue;
        if (distance[head] === Infinity) reached.push(head);
        distance[head] = through;
        this.#lastEdge[head] = arcEdge[arc];
        heap.push(head, through + remaining[head]);
      }
    }
    const edges = distance[this.#end] < Infinity ? this.#trace(start) : undefined;
    const inTheWay = edges ? closedArcs : closedArcs.filter((arc) => distance[arcHead[arc]] === Infinity);
    heap.clear();
    for (const edge of this.#tolled.splice(0)) this.#tolls[edge] = 0;
    for (const node of reached) distance[node] = Infinity;
    return { edges, stoppedAt: inTheWay.map((arc) => arcEdge[arc]) };
  }

  #trace(start: number): number[] {
    const edges: number[] = [];
    for (let node = this.#end; node !== start; node = otherEnd(this.#graph, this.#lastEdge[node], node)) {
      edges.push(this.#lastEdge[node]);
    }
    return edges.reverse();
  }
}
