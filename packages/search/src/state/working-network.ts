import { total } from "@biconnect/graph/kernel";
import type { SearchGraph } from "./search-graph.js";
import { Stack } from "./stack.js";

/**
 * A network under change, valid or not. Adding or removing an edge takes constant time, and so does undoing it.
 *
 * The edges in use at node v are `linkEdge[firstArc[v]]` and the `degree[v] - 1` after it. A *key* node is a site, a
 * pinned node or a branch; a *segment* is a path between key nodes with none inside.
 */
export class WorkingNetwork {
  readonly searchGraph: SearchGraph;
  readonly used: Uint8Array;
  readonly degree: Int32Array;
  readonly linkEdge: Int32Array;
  readonly linkHead: Int32Array;
  /** The first `size` are the nodes that have an edge. */
  readonly nodes: Int32Array;
  /** 1 at each of those nodes. */
  readonly inside: Uint8Array;
  size = 0;
  cost = 0;
  weight: number;
  /** The nodes whose degree fell below 2 since the last commit. Some may have recovered. */
  readonly loose = new Stack();
  /** The edges added or removed since the last commit, in order. */
  readonly journal = new Stack();
  /** Where each edge is in the links of its source (even places) and of its target (odd places). */
  readonly #slot: Int32Array;
  readonly #place: Int32Array;
  #committedCost = 0;
  #committedWeight: number;

  constructor(searchGraph: SearchGraph) {
    const { nodeCount, edgeCount, arcEdge } = searchGraph.graph;
    this.searchGraph = searchGraph;
    this.used = new Uint8Array(edgeCount);
    this.degree = new Int32Array(nodeCount);
    this.linkEdge = new Int32Array(arcEdge.length);
    this.linkHead = new Int32Array(arcEdge.length);
    this.nodes = new Int32Array(nodeCount);
    this.inside = new Uint8Array(nodeCount);
    this.#slot = new Int32Array(2 * edgeCount);
    this.#place = new Int32Array(nodeCount);
    this.weight = this.#committedWeight = searchGraph.baseWeight;
  }

  /** Adds `edge` if it is not in use, and removes it if it is. */
  toggle(edge: number): void {
    this.journal.push(edge);
    this.#flip(edge);
  }

  /** Adds those of `edges` that are not in use. */
  build(edges: Iterable<number>): void {
    for (const edge of edges) if (!this.used[edge]) this.toggle(edge);
  }

  /** Keeps the changes so far. */
  commit(): void {
    this.journal.size = 0;
    this.loose.size = 0;
    this.#committedCost = this.cost;
    this.#committedWeight = this.weight;
  }

  /** Undoes the changes since the last commit. */
  rollBack(): void {
    for (let i = this.journal.size - 1; i >= 0; i--) this.#flip(this.journal.items[i]);
    this.cost = this.#committedCost;
    this.weight = this.#committedWeight;
    this.commit();
  }

  /** Replaces the network by `edges`, and commits. */
  load(edges: ArrayLike<number>): void {
    for (const edge of this.edges()) this.#flip(edge);
    this.cost = 0;
    this.weight = this.searchGraph.baseWeight;
    for (let i = 0; i < edges.length; i++) this.#flip(edges[i]);
    this.commit();
  }

  /**
   * Sums the totals of a valid network afresh, as the verifier does, and commits. A running sum keeps the rounding error
   * of every dear edge that has come and gone. Returns the edges in use.
   */
  recount(): number[] {
    const edges = this.edges();
    this.cost = total(this.searchGraph.graph.cost, edges);
    this.weight = total(this.searchGraph.fullWeight, this.nodes.subarray(0, this.size));
    this.commit();
    return edges;
  }

  /** The edges in use. */
  edges(): number[] {
    const { firstArc } = this.searchGraph.graph;
    const edges: number[] = [];
    for (let i = 0; i < this.size; i++) {
      const node = this.nodes[i];
      for (let link = firstArc[node], end = link + this.degree[node]; link < end; link++) {
        if (this.linkHead[link] > node) edges.push(this.linkEdge[link]);
      }
    }
    return edges;
  }

  /** Whether `node` has one edge, or is pinned and has none. */
  isLoose(node: number): boolean {
    return this.degree[node] < 2 && this.degree[node] + this.searchGraph.pinned[node] > 0;
  }

  /** Leaves in `loose` only the nodes that still are, once each, and returns their number. */
  sortOutLoose(): number {
    const { items, size } = this.loose;
    let count = 0;
    for (let i = 0; i < size; i++) {
      if (!this.isLoose(items[i])) continue;
      let earlier = 0;
      while (earlier < count && items[earlier] !== items[i]) earlier++;
      if (earlier === count) items[count++] = items[i];
    }
    this.loose.size = count;
    return count;
  }

  /** Whether a segment ends at `node`. */
  isKey(node: number): boolean {
    return this.degree[node] !== 2 || this.searchGraph.pinned[node] === 1 || this.searchGraph.weight[node] > 0;
  }

  /** The link by which a walk leaves a node of degree 2 that it entered by `edge`. */
  onward(node: number, edge: number): number {
    const first = this.searchGraph.graph.firstArc[node];
    return this.linkEdge[first] === edge ? first + 1 : first;
  }

  #flip(edge: number): void {
    const { source, target, cost } = this.searchGraph.graph;
    if (this.used[edge]) {
      this.used[edge] = 0;
      this.cost -= cost[edge];
      this.#unlink(source[edge], 2 * edge);
      this.#unlink(target[edge], 2 * edge + 1);
    } else {
      this.used[edge] = 1;
      this.cost += cost[edge];
      this.#link(source[edge], target[edge], 2 * edge);
      this.#link(target[edge], source[edge], 2 * edge + 1);
    }
  }

  #link(node: number, head: number, end: number): void {
    const link = this.searchGraph.graph.firstArc[node] + this.degree[node];
    this.linkEdge[link] = end >> 1;
    this.linkHead[link] = head;
    this.#slot[end] = link;
    if (this.degree[node]++ > 0) return;
    this.#place[node] = this.size;
    this.nodes[this.size++] = node;
    this.inside[node] = 1;
    this.weight += this.searchGraph.weight[node];
  }

  #unlink(node: number, end: number): void {
    const { firstArc, source } = this.searchGraph.graph;
    const degree = --this.degree[node];
    const link = this.#slot[end];
    const moved = this.linkEdge[firstArc[node] + degree];
    this.linkEdge[link] = moved;
    this.linkHead[link] = this.linkHead[firstArc[node] + degree];
    this.#slot[2 * moved + (source[moved] === node ? 0 : 1)] = link;
    if (degree === 1) this.loose.push(node);
    if (degree > 0) return;
    const last = this.nodes[--this.size];
    this.nodes[this.#place[node]] = last;
    this.#place[last] = this.#place[node];
    this.inside[node] = 0;
    this.weight -= this.searchGraph.weight[node];
  }
}
