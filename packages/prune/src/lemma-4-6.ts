// Lemma 4.6 of Chekuri and Korula says that a stretch of a large cluster is 2-connected to the root once its two ends
// are. The paper takes any terminals of the first and last clusters as the ends. But such a terminal may be a cut
// vertex, which then cuts its own cluster off from the root, so the ends are chosen with care here. The stretch must be
// a chain of blocks, and each of its nodes must have two disjoint paths to the root in the whole graph.

import { weightedPart } from "@biconnect/cycles/kernel";
import { DisjointPaths, pairsFromSource } from "@biconnect/flow/kernel";
import { InputError } from "@biconnect/graph";
import { decompose } from "@biconnect/graph/kernel";
import { touchedBy } from "./cluster.js";
import type { PruneProblem } from "./pruner.js";

/** A chain of blocks, with a node at each end that is no cut vertex. */
export interface BlockChain {
  readonly edges: number[];
  readonly ends: number[];
}

/** Joins chains of blocks to the root. */
export class RootConnector {
  /** Per node, the cost of its cheapest two disjoint paths to the root. L is the greatest at a terminal of H. */
  readonly pairCost: Float64Array;
  /** The arcs scanned so far. */
  work: number;
  readonly #problem: PruneProblem;
  readonly #paths: DisjointPaths;
  readonly #boughtAreFree: boolean;
  /** The costs by which paths are chosen. */
  readonly #price: Float64Array;

  /** With `boughtAreFree`, paths may use the chain and earlier paths at no cost. The paper does not do that. */
  constructor(problem: PruneProblem, { boughtAreFree = true } = {}) {
    const { graph, root } = problem;
    this.#problem = problem;
    this.#boughtAreFree = boughtAreFree;
    this.pairCost = pairsFromSource(graph, root, "vertex").cost;
    this.#paths = new DisjointPaths(graph, "vertex");
    this.#price = graph.cost.slice();
    this.work = 20 * graph.edgeCount;
  }

  /**
   * Drops the end blocks of a stretch whose only terminal is their cut vertex. Each end block then has a terminal
   * that is no cut vertex, so its nearest such node, terminal or not, is within L of the root.
   */
  toChain(stretch: ArrayLike<number>): BlockChain {
    const part = weightedPart(this.#problem.graph, this.#problem.weight, stretch);
    const isWanted = part.weight.map((weight) => Number(weight > 0));
    const { blocks, top } = decompose(part.graph, undefined, isWanted.indexOf(1));
    const kept: { edges: number[]; nodes: number[] }[] = [];
    const blockCount = new Int32Array(part.nodes.length);
    blocks.forEach((block, index) => {
      const edges = Array.from(block);
      const nodes = touchedBy(part.graph, edges);
      if (blocks.length > 1 && !nodes.some((node) => node !== top[index] && isWanted[node])) return;
      isWanted[top[index]] = 1;
      for (const node of nodes) blockCount[node]++;
      kept.push({ edges, nodes });
    });
    const ends = kept.flatMap(({ nodes }) => {
      const own = nodes.filter((node) => blockCount[node] === 1).map((node) => part.nodes[node]);
      const cutCount = nodes.length - own.length;
      return cutCount < 2 ? own.sort((a, b) => this.pairCost[a] - this.pairCost[b]).slice(0, 2 - cutCount) : [];
    });
    this.work += 50 * stretch.length;
    return { edges: kept.flatMap(({ edges }) => edges.map((edge) => part.edges[edge])), ends };
  }

  /** The chain that is only the one of `terminals` with the cheapest paths to the root. */
  nearestOf(terminals: number[]): BlockChain {
    return { edges: [], ends: [terminals.reduce((a, b) => (this.pairCost[b] < this.pairCost[a] ? b : a))] };
  }

  /** The chain, and two disjoint paths in the whole graph from each end to the root. They add at most 2L. */
  connect({ edges, ends }: BlockChain): number[] {
    const { graph, root } = this.#problem;
    const bought = new Set(edges);
    for (const end of ends) {
      if (end === root) continue;
      if (this.#boughtAreFree) for (const edge of bought) this.#price[edge] = 0;
      const pair = this.#paths.between(end, root, 2, this.#price);
      if (!pair) throw new InputError("bad-option", "The subgraph to be pruned is not 2-connected to the root.");
      for (const edge of pair.paths.flat()) bought.add(edge);
      this.work += 4 * this.#paths.work;
    }
    for (const edge of bought) this.#price[edge] = graph.cost[edge];
    return [...bought];
  }
}
