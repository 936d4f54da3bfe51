/**
 * Measures the shortest ring of every site of a survivable network. A ring that passes one node inside a chain passes
 * them all, so the network is judged on its branches, with one more node for the sites of each chain. That graph is
 * about as large as the number of rings, however many sites they have.
 */
import { buildGraph, pairsFromSource } from "@biconnect/graph/kernel";
import type { RouteRules } from "../state/route-rules.js";
import type { WorkingNetwork } from "../state/working-network.js";

/** Judges one network, which must hold the root, by the ring limit. */
export class RingJudge {
  work = 0;
  readonly #network: WorkingNetwork;
  readonly #rules: RouteRules;
  /** The node of the small graph that stands for each branch and each site. */
  readonly #standIn: Int32Array;
  /** A branch has been met, and a chain has been followed to this last edge, if it holds the present `#round`. */
  readonly #metIn: Int32Array;
  readonly #followedIn: Int32Array;
  #round = 0;
  #ringLength: Float64Array = new Float64Array();

  constructor(network: WorkingNetwork, rules: RouteRules) {
    const { nodeCount, edgeCount } = network.searchGraph.graph;
    this.#network = network;
    this.#rules = rules;
    this.#standIn = new Int32Array(nodeCount);
    this.#metIn = new Int32Array(nodeCount);
    this.#followedIn = new Int32Array(edgeCount);
  }

  /** Whether the ring of a site of the network was too long at the last call of `findExcess`. */
  isTooLong(site: number): boolean {
    return this.#ringLength[this.#standIn[site]] > this.#rules.maxRing;
  }

  /** The sum of the lengths by which rings pass the limit, with each chain of sites counted once. */
  findExcess(): number {
    const network = this.#network;
    const { degree, linkEdge, linkHead, searchGraph } = network;
    const { firstArc } = searchGraph.graph;
    const { root, nodesFail } = searchGraph;
    const { length, isSite, maxRing } = this.#rules;
    const standIn = this.#standIn;
    const metIn = this.#metIn;
    const round = ++this.#round;
    const branches = [root];
    const judged: number[] = [];
    const sources: number[] = [];
    const targets: number[] = [];
    const lengths: number[] = [];
    let count = 1;
    metIn[root] = round;
    standIn[root] = 0;
    for (const start of branches) {
      if (isSite[start]) judged.push(standIn[start]);
      for (let first = firstArc[start], end = first + degree[start]; first < end; first++) {
        if (this.#followedIn[linkEdge[first]] === round) continue;
        let link = first;
        let node = linkHead[link];
        let sum = length[linkEdge[link]];
        let hasSites = false;
        for (; degree[node] === 2 && node !== root; node = linkHead[link]) {
          hasSites ||= isSite[node] === 1;
          standIn[node] = count;
          link = network.onward(node, linkEdge[link]);
          sum += length[linkEdge[link]];
        }
        this.#followedIn[linkEdge[link]] = round;
        sources.push(standIn[start]);
        if (hasSites) {
          judged.push(count);
          targets.push(count);
          lengths.push(0);
          sources.push(count++);
        }
        if (metIn[node] !== round) {
          metIn[node] = round;
          standIn[node] = count++;
          branches.push(node);
        }
        targets.push(standIn[node]);
        lengths.push(sum);
      }
    }
    const small = buildGraph(count, sources, targets, lengths);
    this.#ringLength = pairsFromSource(small, 0, nodesFail ? "vertex" : "edge").cost;
    this.work += 800 + network.size + 45 * small.edgeCount;
    let excess = 0;
    for (const node of judged) excess += Math.max(this.#ringLength[node] - maxRing, 0);
    return excess;
  }
}
