import { buildGraph, findChains, otherEnd, subgraph, total } from "@biconnect/graph/kernel";
import type { ScaledInstance } from "../scaled-instance.js";
import type { Moats } from "./moats.js";

/**
 * The paths along which moats have lately met, with each chain as one edge. Moats grow on it much as they do on the
 * whole graph, and on streets ten times as fast. What they prove on it is no bound, since other edges are missing.
 */
export interface Skeleton {
  /** It has the sites of the whole, in the same order. */
  readonly scaled: ScaledInstance;
  /** For each of its edges, those of the whole that it stands for. */
  readonly chains: number[][];
}

/** A path stays in the skeleton for this many rounds on the whole graph after moats last met along it. */
const ROUNDS_KEPT = 8;

/** Remembers along which edges moats have met, and how long ago. */
export class MeetingRecord {
  readonly #scaled: ScaledInstance;
  /** For each edge, the last round in which moats met along it. Rounds count from 1, so 0 means never. */
  readonly #lastRound: Int32Array;
  #round = 0;

  constructor(scaled: ScaledInstance) {
    this.#scaled = scaled;
    this.#lastRound = new Int32Array(scaled.length.length);
  }

  /** The edges along which moats have ever met. */
  get edges(): number[] {
    return this.#edgesWhere((edge) => this.#lastRound[edge] > 0);
  }

  /** Adds the paths of one more round. */
  add({ tree, owner, via }: Moats): void {
    const { instance, sites } = this.#scaled;
    const { graph } = instance;
    const lastRound = this.#lastRound;
    const round = ++this.#round;
    for (const edge of tree.meetingEdge.subarray(tree.siteCount)) {
      if (edge < 0) continue;
      for (let node of [graph.source[edge], graph.target[edge]]) {
        for (; node !== sites[owner[node]] && lastRound[via[node]] !== round; node = otherEnd(graph, via[node], node)) {
          lastRound[via[node]] = round;
        }
      }
      lastRound[edge] = round;
    }
  }

  /** The skeleton of the latest paths. It also has each edge with a toll, so that the toll can fall again. */
  skeleton(toll: Float64Array): Skeleton {
    const scaled = this.#scaled;
    const since = Math.max(this.#round - ROUNDS_KEPT, 1);
    const kept = this.#edgesWhere((edge) => this.#lastRound[edge] >= since || toll[edge] > 0);
    const { graph, nodes } = subgraph(scaled.instance.graph, kept);
    const numbers = new Int32Array(scaled.instance.graph.nodeCount).fill(-1);
    let nodeCount = 0;
    const numberOf = (node: number): number => {
      if (numbers[node] < 0) numbers[node] = nodeCount++;
      return numbers[node];
    };
    const sites = scaled.sites.map(numberOf);
    const found = findChains(graph, (node) => numbers[nodes[node]] >= 0);
    const sources = found.map(({ from }) => numberOf(nodes[from]));
    const targets = found.map(({ to }) => numberOf(nodes[to]));
    const chains = found.map(({ edges }) => edges.map((edge) => kept[edge]));
    const length = Float64Array.from(chains, (chain) => total(scaled.length, chain));
    const cost = length.map((units) => units * scaled.unit);
    const instance = { ...scaled.instance, graph: buildGraph(nodeCount, sources, targets, cost) };
    return { scaled: { ...scaled, instance, sites, length }, chains };
  }

  #edgesWhere(holds: (edge: number) => boolean): number[] {
    const edges: number[] = [];
    for (let edge = 0; edge < this.#lastRound.length; edge++) if (holds(edge)) edges.push(edge);
    return edges;
  }
}
