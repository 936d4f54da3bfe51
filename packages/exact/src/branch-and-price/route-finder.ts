import type { CompactGraph, Run } from "@biconnect/graph/kernel";
import { Sweep, type WalkEnd } from "./sweep.js";
import { freeTariff, type Tariff, tollOf } from "./tariff.js";

/**
 * A path between two stations that passes no other. Stations are numbered by their place in the list of stations.
 * A *loose edge*, which is built although no route uses it, is kept as a route from station 0 to itself.
 */
export interface Route {
  readonly from: number;
  readonly to: number;
  readonly edges: Set<number>;
  readonly cost: number;
}

/** Is told of what lies on the walks between two stations, perhaps more than once. */
export interface WalkVisitor {
  onEdge(edge: number): void;
  /** A node that is no station, and the price of the cheapest walk through it, which may be over the limit. */
  onNode(node: number, price: number): void;
}

/**
 * Searches for routes from both ends at once, guided by the distances from each station with no tolls. Most tolls are
 * near the ends, so a search from one end alone would cover all the ground between them before it met the rest.
 */
export class RouteFinder {
  /** The work of all searches so far. */
  work = 0;
  readonly #graph: CompactGraph;
  readonly #run: Run;
  readonly #stations: number[];
  readonly #isStation: Uint8Array;
  readonly #ends: WalkEnd[] = [];
  /** The costs under which the distances from the stations were found. */
  #measured: Float64Array | undefined;
  readonly #forward: Sweep;
  readonly #backward: Sweep;

  constructor(graph: CompactGraph, stations: number[], run: Run) {
    this.#run = run;
    this.#graph = graph;
    this.#stations = stations;
    this.#isStation = new Uint8Array(graph.nodeCount);
    for (const node of stations) this.#isStation[node] = 1;
    this.#forward = new Sweep(graph, this.#isStation);
    this.#backward = new Sweep(graph, this.#isStation);
  }

  /** Whether the known distances are lower bounds under `cost`. If not, a search may miss the cheapest route. */
  isExactUnder(cost: Float64Array): boolean {
    return this.#measured === cost || (this.#measured?.every((value, edge) => value <= cost[edge]) ?? false);
  }

  /** Makes the searches exact under `cost`, unless the run stops. It must be called before any search. */
  async measure(cost: Float64Array): Promise<void> {
    if (this.isExactUnder(cost)) return;
    const [sweep, free] = [this.#forward, freeTariff(cost)];
    const unknown = new Float64Array(this.#graph.nodeCount);
    this.#measured = undefined;
    for (const [station, node] of this.#stations.entries()) {
      if (this.#run.stopped) return;
      const end = { station, node, distance: unknown };
      sweep.begin(end, end, free, Infinity);
      sweep.finish();
      this.#ends[station] ??= { ...end, distance: unknown.slice() };
      this.#ends[station].distance.set(sweep.label);
      this.#spendOn(sweep);
      await this.#run.pause();
    }
    this.#measured = cost;
  }

  /** The cheapest routes from each station to the `count` stations that are nearest to it. */
  nearest(count: number): Route[] {
    const all = [...this.#stations.keys()];
    const free = freeTariff(this.#graph.cost);
    const nearest = all.map((from) => {
      const others = all.filter((to) => to !== from && this.distance(from, to) < Infinity);
      return others.sort((a, b) => this.distance(from, a) - this.distance(from, b)).slice(0, count);
    });
    return nearest.flatMap((others, from) =>
      others
        .filter((to) => to > from || !nearest[to].includes(from))
        .flatMap((to) => this.cheapest(from, to, free, Infinity)?.route ?? []),
    );
  }

  /** The cost of the cheapest route between two stations, or Infinity. */
  distance(from: number, to: number): number {
    return this.#ends[from].distance[this.#stations[to]];
  }

  /** The route that pays least, and what it pays, unless that is more than `limit`. */
  cheapest(from: number, to: number, tariff: Tariff, limit: number): { route: Route; price: number } | undefined {
    const met = this.#meet(from, to, tariff, limit);
    if (!met) return undefined;
    const edges = [...this.#forward.pathFrom(met.meetingNode).reverse(), ...this.#backward.pathFrom(met.meetingNode)];
    const cost = edges.reduce((sum, edge) => sum + this.#graph.cost[edge], 0);
    return { route: { from, to, edges: new Set(edges), cost }, price: met.meetingPrice };
  }

  /** Visits the walks between two stations, which may be the same, that pass no station and pay at most `limit`. */
  visitWalks(from: number, to: number, tariff: Tariff, limit: number, visitor: WalkVisitor): void {
    const { firstArc, arcHead, arcEdge } = this.#graph;
    const { cost } = tariff;
    const [forward, backward] = [this.#forward, this.#backward];
    if (!this.#meet(from, to, tariff, limit) && from !== to) return;
    const isOpen = (node: number, station: number): boolean =>
      !this.#isStation[node] || node === this.#stations[station];
    for (const sweep of [forward, backward]) {
      sweep.finish();
      this.#spendOn(sweep);
    }
    for (const node of forward.reached) {
      if (!isOpen(node, from)) continue;
      const paid = forward.label[node];
      if (!this.#isStation[node]) visitor.onNode(node, paid + backward.label[node]);
      for (let arc = firstArc[node]; arc < firstArc[node + 1]; arc++) {
        const edge = arcEdge[arc];
        const price = paid + tariff.rate * cost[edge] + tollOf(tariff, edge, from, to) + backward.label[arcHead[arc]];
        if (price <= limit && isOpen(arcHead[arc], to)) visitor.onEdge(edge);
      }
    }
  }

  /** Sweeps from both ends, and returns the sweep that met the other on the cheapest route, if that is within `limit`. */
  #meet(from: number, to: number, tariff: Tariff, limit: number): Sweep | undefined {
    const [forward, backward] = [this.#forward, this.#backward];
    forward.begin(this.#ends[from], this.#ends[to], tariff, limit);
    backward.begin(this.#ends[to], this.#ends[from], tariff, limit);
    while (forward.heap.size > 0 && backward.heap.size > 0) {
      const least = forward.heap.minKey + backward.heap.minKey;
      if (least > limit || least >= Math.min(forward.meetingPrice, backward.meetingPrice)) break;
      if (forward.heap.size <= backward.heap.size) forward.step(backward.label);
      else backward.step(forward.label);
    }
    this.#spendOn(forward);
    this.#spendOn(backward);
    const met = forward.meetingPrice <= backward.meetingPrice ? forward : backward;
    return met.meetingPrice <= limit && met.meetingPrice < Infinity ? met : undefined;
  }

  #spendOn(sweep: Sweep): void {
    const work = 10 + 15 * sweep.reached.length;
    this.work += work;
    this.#run.spend(work);
  }
}
