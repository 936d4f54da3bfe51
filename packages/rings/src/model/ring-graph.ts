import {
  buildGraph,
  type CompactGraph,
  dijkstra,
  findChains,
  type Instance,
  otherEnd,
  subgraph,
  total,
} from "@biconnect/graph/kernel";

/** The prices and the length of each edge of an instance. */
export interface EdgeAmounts {
  /** What the first ring or spur along the edge pays to dig it. */
  readonly trench: Float64Array;
  /** What each ring along it pays. */
  readonly cable: Float64Array;
  readonly length: Float64Array;
}

/** Some edges of an instance, renumbered, with each chain of them as one edge. A ring passes a chain whole, or not at all. */
export class RingGraph implements EdgeAmounts {
  readonly graph: CompactGraph;
  readonly root: number;
  readonly trench: Float64Array;
  readonly cable: Float64Array;
  readonly length: Float64Array;
  /** Each node's number in the instance. */
  readonly nodes: number[];
  readonly #whole: CompactGraph;
  readonly #chains: number[][] = [];
  readonly #nodeOf = new Map<number, number>();
  readonly #chainOf = new Map<number, number>();
  #toRoot: Float64Array | undefined;

  /** A node for which `isKept` holds is never inside a chain. The nodes `wanted` are there even with no edge. */
  constructor(
    instance: Instance,
    amounts: EdgeAmounts,
    edges: Iterable<number>,
    isKept: (node: number) => boolean,
    wanted: readonly number[],
  ) {
    const whole = instance.graph;
    const usable = [...new Set(edges)].filter((edge) => whole.source[edge] !== whole.target[edge]);
    const part = subgraph(whole, usable);
    const [sources, targets]: number[][] = [[], []];
    this.#whole = whole;
    this.nodes = [];
    const number = (node: number): number => {
      if (!this.#nodeOf.has(node)) this.#nodeOf.set(node, this.nodes.push(node) - 1);
      return this.#nodeOf.get(node) as number;
    };
    const add = (from: number, to: number, members: number[]): void => {
      sources.push(number(part.nodes[from]));
      targets.push(number(part.nodes[to]));
      for (const edge of members) this.#chainOf.set(usable[edge], this.#chains.length);
      this.#chains.push(members.map((edge) => usable[edge]));
    };
    this.root = number(instance.root);
    for (const node of wanted) number(node);
    const isEnd = (node: number): boolean => part.nodes[node] === instance.root || isKept(part.nodes[node]);
    // A chain that returns to its start passes no site, and so is of no use.
    for (const { from, to, edges: members } of findChains(part.graph, isEnd)) if (from !== to) add(from, to, members);
    const sum = (values: Float64Array): Float64Array =>
      Float64Array.from(this.#chains, (chain) => total(values, chain));
    [this.trench, this.cable, this.length] = [sum(amounts.trench), sum(amounts.cable), sum(amounts.length)];
    this.graph = buildGraph(this.nodes.length, sources, targets, this.trench);
  }

  /** The price of a new trench and its cable from each node to the root. */
  distancesToRoot(): Float64Array {
    const { graph, root, trench, cable } = this;
    this.#toRoot ??= dijkstra(
      graph,
      [root],
      trench.map((cost, edge) => cost + cable[edge]),
    ).distance;
    return this.#toRoot;
  }

  /** The edges of the instance that an edge stands for. */
  members(edge: number): readonly number[] {
    return this.#chains[edge];
  }

  /** The number here of a node of the instance, or undefined if it is left out. */
  nodeOf(node: number): number | undefined {
    return this.#nodeOf.get(node);
  }

  /** The walk of the instance that a walk from the node `start` stands for. */
  lift(start: number, edges: readonly number[]): number[] {
    const lifted: number[] = [];
    let node = start;
    for (const edge of edges) {
      const chain = this.#chains[edge];
      const isForward = this.graph.source[edge] === node;
      for (let i = 0; i < chain.length; i++) lifted.push(chain[isForward ? i : chain.length - 1 - i]);
      node = otherEnd(this.graph, edge, node);
    }
    return lifted;
  }

  /** A walk of the instance from its node `start`, as a walk here. Undefined if it leaves these edges or ends in a chain. */
  project(start: number, edges: readonly number[]): number[] | undefined {
    const projected: number[] = [];
    let node = start;
    for (const edge of edges) {
      const chain = this.#chainOf.get(edge);
      if (chain === undefined) return undefined;
      if (this.#nodeOf.has(node)) projected.push(chain);
      node = otherEnd(this.#whole, edge, node);
    }
    return this.#nodeOf.has(start) && this.#nodeOf.has(node) ? projected : undefined;
  }
}

/** The graph in which no arc leaves `root`, so that a path may end there but never passes it. */
export function endingAtRoot(graph: CompactGraph, root: number): CompactGraph {
  return { ...graph, arcHead: graph.arcHead.slice().fill(root, graph.firstArc[root], graph.firstArc[root + 1]) };
}
