/**
 * Gives a loose end another edge, by a path that alternates between new edges and removed stretches of the network. It
 * is Lin and Kernighan's move with shortest paths for edges: an open path is followed only while it still gains. New
 * edges collect the worth of the sites that they pass, and removed stretches give theirs up. It restores degrees only,
 * and may leave the network in pieces.
 *
 * There is one round of Dijkstra's algorithm for each depth. State v is a path that leaves node v by a new edge next;
 * state `nodeCount + v` is one that has just arrived at the network. A label is one step of a path.
 *
 * Source: Lin and Kernighan, "An effective heuristic algorithm for the traveling-salesman problem". The arcs of each
 * node must be in order of reduced cost, as in a search graph.
 */
import { MinHeap } from "@biconnect/graph/kernel";
import type { WeightPricing } from "../driver/weight-pricing.js";
import { Stack } from "../state/stack.js";
import type { WorkingNetwork } from "../state/working-network.js";
import type { CostNoise } from "./cost-noise.js";

/** How far one search looks. */
export interface PathLimits {
  /** The most stretches that a path removes. */
  depth: number;
  /** The most key nodes that are expanded at each depth. */
  beam: number;
  /** The most arcs tried at a node, apart from those that close the path. */
  arcs: number;
  /** How much worse than the best closed path an open one may be. */
  slack: number;
  /** How much more a path may cost if it mends a second loose end. */
  bonus: number;
  /** From -1 (none) to 1 (all): at how many of the nodes inside segments a path may arrive. */
  inner: number;
  /** An edge that is not to be added, or -1. */
  banned: number;
}

/** A Steiner node met twice does no harm to the count of the gain, so the check for it need not go far back. */
const STEINER_LOOK_BACK = 16;

/** Searches for alternating paths in one network, on buffers that are reused. */
export class AlternatingPath {
  work = 0;
  readonly #network: WorkingNetwork;
  readonly #pricing: WeightPricing;
  readonly #noise: CostNoise;
  readonly #limits: PathLimits;
  readonly #heap: MinHeap;
  /** The best label of each state. It is of this search when that label exists and names the state. */
  readonly #labelAt: Int32Array;
  /** The round in which each state was last expanded. */
  readonly #expanded: Int32Array;
  readonly #onPath: Int32Array;
  readonly #state: Int32Array;
  readonly #parent: Int32Array;
  /** The edge that a label adds, or the complement of the edge that it removes. */
  readonly #edge: Int32Array;
  /** The change in energy, with the potentials of every loose end taken as paid. */
  readonly #key: Float64Array;
  readonly #weight: Float64Array;
  /** The states from which the next round starts. */
  readonly #ends = new Stack();
  #labelCount = 0;
  #clock = 0;
  #round = 0;
  #limit = 0;
  #bound = 0;
  #best = -1;
  #bestValue = 0;
  #bonus = 0;

  constructor(network: WorkingNetwork, pricing: WeightPricing, noise: CostNoise, limits: PathLimits) {
    const { nodeCount } = network.searchGraph.graph;
    const capacity = 4 * nodeCount + 1024;
    this.#network = network;
    this.#pricing = pricing;
    this.#noise = noise;
    this.#limits = limits;
    this.#heap = new MinHeap(2 * nodeCount);
    this.#labelAt = new Int32Array(2 * nodeCount);
    this.#expanded = new Int32Array(2 * nodeCount);
    this.#onPath = new Int32Array(nodeCount);
    this.#state = new Int32Array(capacity);
    this.#parent = new Int32Array(capacity);
    this.#edge = new Int32Array(capacity);
    this.#key = new Float64Array(capacity);
    this.#weight = new Float64Array(capacity);
  }

  /** Applies the best path from `source` that raises the energy by less than `limit`. False if it finds none. */
  mend(source: number, limit: number, hasPartner: boolean): boolean {
    const network = this.#network;
    this.#labelCount = 0;
    this.#limit = this.#bound = limit;
    this.#best = -1;
    this.#bestValue = Infinity;
    this.#bonus = hasPartner ? this.#limits.bonus : 0;
    this.#ends.size = 0;
    this.#ends.push(source);
    this.#labelAt[source] = this.#label(source, -1, 0, 0, network.weight);
    for (let depth = 0; depth <= this.#limits.depth && this.#ends.size > 0; depth++) this.#runRound(source);
    for (let label = this.#best; label > 0; label = this.#parent[label]) {
      const edge = this.#edge[label];
      if (edge < 0 ? network.used[~edge] : !network.used[edge]) network.toggle(edge < 0 ? ~edge : edge);
    }
    return this.#best >= 0;
  }

  #runRound(source: number): void {
    const heap = this.#heap;
    const network = this.#network;
    const { nodeCount } = network.searchGraph.graph;
    const ends = this.#ends;
    this.#round = this.#tick();
    while (ends.size > 0) {
      const end = ends.pop();
      heap.push(end, this.#key[this.#labelAt[end]]);
    }
    for (let beam = this.#limits.beam; beam > 0 && heap.size > 0 && heap.minKey < this.#bound; ) {
      const state = heap.pop();
      this.#expanded[state] = this.#round;
      this.work += 4;
      if (state >= nodeCount) {
        this.#arrive(state - nodeCount, this.#labelAt[state]);
        continue;
      }
      this.#leave(state, this.#labelAt[state], source);
      if (network.searchGraph.weight[state] > 0 || network.searchGraph.pinned[state]) beam--;
    }
    heap.clear();
  }

  /** Extends a path by each new edge at `node`. */
  #leave(node: number, label: number, source: number): void {
    const { searchGraph, used, degree } = this.#network;
    const { nodeCount, firstArc, arcHead, arcEdge } = searchGraph.graph;
    const { arcCost } = searchGraph;
    const from = this.#key[label];
    const weight = this.#weight[label];
    const lastOpen = firstArc[node] + this.#limits.arcs;
    let arc = firstArc[node];
    for (const end = firstArc[node + 1]; arc < end && from + arcCost[arc] < this.#bound; arc++) {
      const head = arcHead[arc];
      const isLoose = this.#network.isLoose(head);
      if (arc >= lastOpen && !isLoose) continue;
      const edge = arcEdge[arc];
      if (used[edge] || edge === this.#limits.banned || head === source) continue;
      this.work += 2;
      let key = from + arcCost[arc];
      if (isLoose) {
        this.#close(this.#label(nodeCount + head, label, edge, key, weight), 0, true);
        continue;
      }
      const state = degree[head] > 0 ? nodeCount + head : head;
      if (this.#expanded[state] === this.#round) continue;
      if (degree[head] > 0 && this.#noise.offset(head) > this.#limits.inner && !this.#network.isKey(head)) continue;
      const gained = degree[head] > 0 ? 0 : searchGraph.weight[head];
      if (gained > 0) key -= this.#profit(head, weight);
      if (this.#isLabelled(state)) {
        if (key >= this.#key[this.#labelAt[state]]) continue;
        if (this.#passes(label, head, gained > 0 ? Infinity : STEINER_LOOK_BACK)) continue;
      }
      const next = this.#label(state, label, edge, key, weight + gained);
      if (next < 0) return;
      this.#labelAt[state] = next;
      this.#heap.push(state, key);
    }
    this.work += (arc - firstArc[node]) >> 1;
  }

  /** Closes a path that has come to the network, and extends it by removing each stretch that starts there. */
  #arrive(node: number, label: number): void {
    const { searchGraph, degree } = this.#network;
    const { nodeCount, firstArc } = searchGraph.graph;
    const mark = this.#tick();
    for (let at = this.#parent[label]; at >= 0; at = this.#parent[at]) {
      const state = this.#state[at];
      this.#onPath[state < nodeCount ? state : state - nodeCount] = mark;
      this.work++;
    }
    if (this.#onPath[node] === mark) return;
    this.#onPath[node] = mark;
    const first = firstArc[node];
    // On the path's own dangling segment it may only turn back: anything else would close a loop on one site.
    for (let link = first; link < first + 2 && !this.#network.isKey(node); link++) {
      if (!this.#leadsToPath(link, mark)) continue;
      this.#retract(link, label, mark);
      return;
    }
    this.#close(label, searchGraph.potential[node], false);
    // A node of high degree has too many stretches to try them all.
    const count = Math.min(degree[node], this.#limits.beam);
    for (let i = 0; i < count; i++) this.#retract(first + i, label, mark);
  }

  #leadsToPath(firstLink: number, mark: number): boolean {
    const network = this.#network;
    for (let link = firstLink; ; link = network.onward(network.linkHead[link], network.linkEdge[link])) {
      this.work++;
      if (this.#onPath[network.linkHead[link]] === mark) return true;
      if (network.isKey(network.linkHead[link])) return false;
    }
  }

  /** Removes edge after edge from `firstLink` on. Each node that is bared can start the next round. */
  #retract(firstLink: number, arrival: number, mark: number): void {
    const network = this.#network;
    const { reducedCost, potential, pinned, firstFrozen, weight: worth } = network.searchGraph;
    let key = this.#key[arrival];
    let weight = this.#weight[arrival];
    for (let link = firstLink, label = arrival, dropped = 0; ; ) {
      const edge = network.linkEdge[link];
      const node = network.linkHead[link];
      if (edge >= firstFrozen || this.#onPath[node] === mark) return;
      this.work += 3;
      key -= reducedCost[edge];
      const loss = worth[node] > 0 ? this.#profit(node, weight - worth[node]) : 0;
      const degree = network.degree[node];
      if (degree === 1 && pinned[node]) return;
      label = this.#label(node, label, ~edge, key, weight);
      if (label < 0) return;
      if (degree !== 2) {
        this.#close(label, degree === 1 ? loss : -potential[node], degree === 1);
        return;
      }
      if (key < this.#bound && !(this.#isLabelled(node) && this.#key[this.#labelAt[node]] <= key)) {
        this.#labelAt[node] = label;
        this.#ends.push(node);
      }
      if (pinned[node] || (worth[node] > 0 && (key + loss >= this.#bound || ++dropped > 2))) return;
      key += loss;
      weight -= worth[node];
      link = network.onward(node, edge);
    }
  }

  /** What a network of this weight gains by passing through `site`. */
  #profit(site: number, weight: number): number {
    const { searchGraph } = this.#network;
    return (
      this.#pricing.worth(weight + searchGraph.weight[site]) -
      this.#pricing.worth(weight) -
      2 * searchGraph.potential[site]
    );
  }

  #close(label: number, extra: number, mendsPartner: boolean): void {
    if (label < 0) return;
    const key = this.#key[label] + extra;
    const value = key + (mendsPartner ? 0 : this.#bonus);
    if (value >= this.#bestValue || key >= this.#limit) return;
    this.#best = label;
    this.#bestValue = value;
    this.#bound = Math.min(this.#limit, value + this.#limits.slack);
  }

  #isLabelled(state: number): boolean {
    const label = this.#labelAt[state];
    return label < this.#labelCount && this.#state[label] === state;
  }

  #passes(label: number, node: number, steps: number): boolean {
    for (let at = label, left = steps; at >= 0 && left > 0; at = this.#parent[at], left--) {
      if (this.#state[at] === node) return true;
    }
    return false;
  }

  /** A new label, or -1 when there is no room for one. */
  #label(state: number, parent: number, edge: number, key: number, weight: number): number {
    const label = this.#labelCount;
    if (label === this.#state.length) return -1;
    this.#state[label] = state;
    this.#parent[label] = parent;
    this.#edge[label] = edge;
    this.#key[label] = key;
    this.#weight[label] = weight;
    return this.#labelCount++;
  }

  /** A stamp that is not in use. After a wrap an old one may match, which only hides a path from one search. */
  #tick(): number {
    this.#clock = (this.#clock + 1) & 0x3fffffff;
    return this.#clock;
  }
}
