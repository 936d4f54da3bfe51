import { type CompactGraph, MinHeap, otherEnd, type Run } from "@biconnect/graph/kernel";

/** A path between two stations that passes no other. Stations are numbered by their place in the list of stations. */
export interface Route {
  readonly from: number;
  readonly to: number;
  readonly edges: Set<number>;
  readonly cost: number;
}

/** What a search for routes pays for an edge: its cost times `rate`, plus its toll, which is never negative. */
export interface Tariff {
  readonly rate: number;
  readonly toll: Float64Array;
}

/** The edges and nodes that are on some walk between stations whose price is within a limit. */
export interface WalkMarks {
  /** 1 at each edge of such a walk. */
  readonly edges: Uint8Array;
  /**
   * For each node that is no station, the limit less the price of the cheapest such walk through it. Negative if none.
   */
  readonly spare: Float64Array;
}

/** Slightly overstating the distance that is left makes a search follow one of many equal paths to its end. */
const TIE_BREAK = 1 + 1e-12;

/** Searches for routes by A* (Hart, Nilsson and Raphael), guided by the distances from each station with no tolls. */
export class RouteFinder {
  readonly #graph: CompactGraph;
  readonly #run: Run;
  readonly #stations: number[];
  readonly #isStation: Uint8Array;
  readonly #distance: Float64Array[] = [];
  readonly #noTolls: Tariff;
  readonly #heap: MinHeap;
  readonly #label: Float64Array;
  readonly #lastEdge: Int32Array;
  #reached: number[] = [];

  constructor(graph: CompactGraph, stations: number[], run: Run) {
    this.#run = run;
    this.#graph = graph;
    this.#stations = stations;
    this.#isStation = new Uint8Array(graph.nodeCount);
    for (const node of stations) this.#isStation[node] = 1;
    this.#noTolls = { rate: 1, toll: new Float64Array(graph.edgeCount) };
    this.#heap = new MinHeap(graph.nodeCount);
    this.#label = new Float64Array(graph.nodeCount).fill(Infinity);
    this.#lastEdge = new Int32Array(graph.nodeCount);
  }

  /** Finds the distances from every station, unless the run stops. It must be called before any other method. */
  async measure(): Promise<void> {
    const unknown = new Float64Array(this.#graph.nodeCount);
    for (let station = 0; station < this.#stations.length && !this.#run.stopped; station++) {
      this.#search(station, -1, unknown, this.#noTolls, Infinity);
      this.#distance.push(this.#label.slice());
      await this.#run.pause();
    }
  }

  /** The cheapest routes from each station to the `count` stations that are nearest to it. */
  nearest(count: number): Route[] {
    const all = [...this.#stations.keys()];
    return all.flatMap((from) => {
      const others = all.filter((to) => to !== from && this.distance(from, to) < Infinity);
      others.sort((a, b) => this.distance(from, a) - this.distance(from, b));
      return others.slice(0, count).flatMap((to) => this.cheapest(from, to, this.#noTolls, Infinity)?.route ?? []);
    });
  }

  /** The cost of the cheapest route between two stations, or Infinity. */
  distance(from: number, to: number): number {
    return this.#distance[from][this.#stations[to]];
  }

  /** The route that pays least, and what it pays, unless that is more than `limit`. */
  cheapest(from: number, to: number, tariff: Tariff, limit: number): { route: Route; price: number } | undefined {
    const [start, goal] = [this.#stations[from], this.#stations[to]];
    this.#search(from, goal, this.#distance[to], tariff, limit);
    if (this.#label[goal] === Infinity) return undefined;
    const edges = new Set<number>();
    let cost = 0;
    for (let node = goal; node !== start; node = otherEnd(this.#graph, this.#lastEdge[node], node)) {
      edges.add(this.#lastEdge[node]);
      cost += this.#graph.cost[this.#lastEdge[node]];
    }
    return { route: { from, to, edges, cost }, price: this.#label[goal] };
  }

  /** Marks the walks between two stations, which may be the same, that pass no station and pay at most `limit`. */
  markWalks(from: number, to: number, tariff: Tariff, limit: number, { edges, spare }: WalkMarks): void {
    const { firstArc, arcHead, arcEdge, cost } = this.#graph;
    const label = this.#label;
    const isOpen = (node: number, station: number): boolean =>
      !this.#isStation[node] || node === this.#stations[station];
    this.#search(from, -1, this.#distance[to], tariff, limit);
    const firstHalves = this.#reached.filter((node) => isOpen(node, from)).map((node) => [node, label[node]]);
    this.#search(to, -1, this.#distance[from], tariff, limit);
    for (const [node, paid] of firstHalves) {
      if (!this.#isStation[node]) spare[node] = Math.max(spare[node], limit - paid - label[node]);
      for (let arc = firstArc[node]; arc < firstArc[node + 1]; arc++) {
        const edge = arcEdge[arc];
        const price = paid + tariff.rate * cost[edge] + tariff.toll[edge] + label[arcHead[arc]];
        if (price <= limit && isOpen(arcHead[arc], to)) edges[edge] = 1;
      }
    }
  }

  /**
   * Labels nodes with the least price of a path to them from the station, until `goal` is reached. `left` is a lower
   * bound on the cost from each node to the end of the route. A node is left out if that takes the price over `limit`.
   */
  #search(station: number, goal: number, left: Float64Array, { rate, toll }: Tariff, limit: number): void {
    const { firstArc, arcHead, arcEdge, cost } = this.#graph;
    const [heap, label, start] = [this.#heap, this.#label, this.#stations[station]];
    for (const node of this.#reached) label[node] = Infinity;
    const reached = [start];
    this.#reached = reached;
    label[start] = 0;
    for (heap.push(start, 0); heap.size > 0; ) {
      const node = heap.pop();
      if (node === goal) break;
      if (this.#isStation[node] && node !== start) continue;
      for (let arc = firstArc[node]; arc < firstArc[node + 1]; arc++) {
        const head = arcHead[arc];
        const paid = label[node] + rate * cost[arcEdge[arc]] + toll[arcEdge[arc]];
        if (paid >= label[head] || !(paid + rate * left[head] <= limit)) continue;
        if (label[head] === Infinity) reached.push(head);
        label[head] = paid;
        this.#lastEdge[head] = arcEdge[arc];
        heap.push(head, paid + rate * left[head] * TIE_BREAK);
      }
    }
    heap.clear();
    this.#run.spend(20 + 15 * reached.length);
  }
}
