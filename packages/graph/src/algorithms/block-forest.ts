import type { Connectivity } from "../problem/instance.js";
import { buildGraph } from "../structures/compact.js";
import { DisjointSets } from "../structures/disjoint-sets.js";
import { decompose } from "./decompose.js";

/** A graph as a bare list of edges: edge i joins `sources[i]` and `targets[i]`. */
export interface EdgeList {
  readonly nodeCount: number;
  readonly sources: number[];
  readonly targets: number[];
  /** -1 when there is none. */
  readonly root: number;
}

/** The blocks of an edge list, which tell which single failures separate which nodes. */
export class BlockForest {
  readonly #edgeList: EdgeList;
  readonly #connectivity: Connectivity;
  readonly #top: number[];
  readonly #isBridge: boolean[];
  /** The nodes of each block but its top. Children come before parents. */
  readonly #below: number[][];
  /** The block in which each node is not the top; -1 where a search began. */
  readonly #home: Int32Array;
  /** Joins the nodes that no bridge separates. */
  readonly #unbridged: DisjointSets;

  constructor(edgeList: EdgeList, connectivity: Connectivity) {
    const { nodeCount, sources, targets, root } = edgeList;
    const graph = buildGraph(nodeCount, sources, targets, []);
    const { blocks, top } = decompose(graph, undefined, Math.max(root, 0));
    this.#edgeList = edgeList;
    this.#connectivity = connectivity;
    this.#top = top;
    this.#isBridge = blocks.map((block) => block.length === 1);
    this.#home = new Int32Array(nodeCount).fill(-1);
    this.#unbridged = new DisjointSets(nodeCount);
    this.#below = blocks.map((edges, block) => {
      const nodes: number[] = [];
      const visit = (node: number): void => {
        if (node === top[block] || this.#home[node] >= 0) return;
        this.#home[node] = block;
        nodes.push(node);
        if (edges.length > 1) this.#unbridged.union(top[block], node);
      };
      for (const edge of edges) {
        visit(sources[edge]);
        visit(targets[edge]);
      }
      return nodes;
    });
  }

  /** Whether `u` and `v` stay connected through any failure that counts. */
  protects(u: number, v: number): boolean {
    if (this.#unbridged.find(u) !== this.#unbridged.find(v)) return false;
    if (this.#connectivity === "edge" || this.#home[u] === this.#home[v]) return true;
    const aboveU = this.#top[this.#home[u]];
    const aboveV = this.#top[this.#home[v]];
    return aboveU === v || aboveV === u || (aboveU === aboveV && aboveU === this.#edgeList.root);
  }

  /**
   * An edge list of size linear in the number of `marked` nodes that protects the same pairs of them, also after edges
   * are added between them. Each block becomes a ring, and each bare path of blocks one edge or two. Marked node i
   * gets the number `numbers[i]`.
   */
  shrink(marked: readonly number[]): { edgeList: EdgeList; numbers: number[] } {
    const { nodeCount, root } = this.#edgeList;
    const top = this.#top;
    // A node with no use is left out. With one use it only leads on to a marked node or a fork, and with more it stays.
    const uses = new Int32Array(nodeCount);
    for (const node of marked) uses[node] = 2;
    if (root >= 0) uses[root] = 2;
    const live = this.#below.map((nodes, block) => {
      const leading = nodes.filter((node) => uses[node] > 0);
      uses[top[block]] += leading.length;
      if (leading.length > 1) for (const node of leading) uses[node] = 2;
      return leading;
    });

    const renumbered = new Int32Array(nodeCount).fill(-1);
    let count = 0;
    const number = (node: number): number => {
      if (renumbered[node] < 0) renumbered[node] = count++;
      return renumbered[node];
    };
    const sources: number[] = [];
    const targets: number[] = [];
    const join = (u: number, v: number): void => {
      sources.push(number(u));
      targets.push(number(v));
    };
    const leadsTo = new Int32Array(nodeCount);
    const isWeak = new Uint8Array(nodeCount);
    live.forEach((nodes, block) => {
      if (nodes.length === 0) return;
      const passes = uses[nodes[0]] === 1;
      if (passes) isWeak[nodes[0]] ||= Number(this.#connectivity === "vertex");
      const weak = this.#isBridge[block] || (passes && isWeak[nodes[0]] === 1);
      const ring = passes ? [leadsTo[nodes[0]]] : nodes;
      if (uses[top[block]] === 1) {
        leadsTo[top[block]] = ring[0];
        isWeak[top[block]] = Number(weak);
        return;
      }
      for (let i = 0; i < ring.length; i++) join(i === 0 ? top[block] : ring[i - 1], ring[i]);
      if (!weak) join(ring[ring.length - 1], top[block]);
    });
    const numbers = marked.map(number);
    const newRoot = root < 0 ? -1 : number(root);
    return { edgeList: { nodeCount: count, sources, targets, root: newRoot }, numbers };
  }
}
