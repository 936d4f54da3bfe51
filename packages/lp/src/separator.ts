import type { Connectivity } from "@biconnect/graph";
import type { CompactGraph } from "@biconnect/graph/kernel";
import { SUPPORT_THRESHOLD, SupportFlow } from "./support-flow.js";

/**
 * Edges and nodes that part `target` from the root: x(edges) + y(nodes) ≥ need · (the target's level). `need` is 1
 * where one more edge or node, which can carry only one of the two routes, has been left out.
 */
export interface Cut {
  readonly target: number;
  readonly edges: number[];
  readonly nodes: number[];
  readonly need: 1 | 2;
  /** The nodes on one side: the target's, or the root's if `holdsRoot`. */
  readonly side: number[];
  readonly holdsRoot: boolean;
  /** All nodes between the two sides, with any that was left out of `nodes`. */
  readonly through: number[];
}

/** Once it has a cut and has done this much work, a call returns, so that the caller can pause. */
const WORK_PER_CALL = 5e6;

const OUTSIDE = 0;
const INSIDE = 1;
const BETWEEN = 2;

/** Finds violated cuts of "t sends 2·y_t to the root, and no edge or inner node carries more than y_t". */
export class Separator {
  readonly #graph: CompactGraph;
  readonly #connectivity: Connectivity;
  readonly #flow: SupportFlow;
  readonly #place: Uint8Array;
  readonly #inSupport: Uint8Array;
  #x: ArrayLike<number> = [];
  #y: ArrayLike<number> | undefined;

  constructor(graph: CompactGraph, connectivity: Connectivity) {
    this.#graph = graph;
    this.#connectivity = connectivity;
    this.#flow = new SupportFlow(graph);
    this.#place = new Uint8Array(graph.nodeCount);
    this.#inSupport = new Uint8Array(graph.nodeCount);
  }

  /** The work done since the last call, for `Run.spend`. */
  takeWork(): number {
    const { work } = this.#flow;
    this.#flow.work = 0;
    return work;
  }

  /** Takes an LP point: `x` per edge and, if the program has node variables, `y` per node. */
  load(x: ArrayLike<number>, y?: ArrayLike<number>): void {
    const { edgeCount, source, target } = this.#graph;
    this.#x = x;
    this.#y = y;
    this.#flow.load(x, (node) => (this.#connectivity === "edge" ? -1 : Math.max(0, y?.[node] ?? Infinity)));
    this.#inSupport.fill(0);
    for (let edge = 0; edge < edgeCount; edge++) {
      if (x[edge] > SUPPORT_THRESHOLD) this.#inSupport[source[edge]] = this.#inSupport[target[edge]] = 1;
    }
  }

  /**
   * Cuts across which a target sends less than (1 − tolerance) · 2 · level[target] to `root`: for each, the one
   * nearest to it and the one farthest. If none is returned, none exists. Targets are taken from the highest level
   * down and then serve as sinks, which keeps the flows local and the cuts different.
   */
  separate(root: number, targets: readonly number[], level: ArrayLike<number>, tolerance: number): Cut[] {
    const flow = this.#flow;
    const cuts: Cut[] = [];
    const depth = this.#depths(root);
    const order = targets.filter((node) => node !== root && level[node] > SUPPORT_THRESHOLD);
    const rank = (node: number): number => Math.round(level[node] * 1e9);
    order.sort((a, b) => rank(b) - rank(a) || depth[a] - depth[b]);
    flow.setRoot(root);
    const farCuts = new Set<number>();
    const workLimit = flow.work + WORK_PER_CALL;
    for (const target of order) {
      if (cuts.length > 0 && flow.work > workLimit) break;
      if (!flow.sends(target, 2 * level[target] * (1 - tolerance), level[target])) {
        const near = this.#cut(target, level[target], flow.nearSide(), false, root);
        const far = this.#cut(target, level[target], flow.farSide(), true, root);
        cuts.push(near);
        farCuts.add(fingerprint(near));
        if (!farCuts.has(fingerprint(far))) cuts.push(far);
        farCuts.add(fingerprint(far));
      }
      flow.addSink(target);
    }
    return cuts;
  }

  /** The order in which a breadth-first search of the support meets each node. */
  #depths(root: number): Int32Array {
    const { nodeCount, firstArc, arcHead, arcEdge } = this.#graph;
    const depth = new Int32Array(nodeCount).fill(nodeCount);
    const queue = [root];
    depth[root] = 0;
    for (const node of queue) {
      for (let arc = firstArc[node]; arc < firstArc[node + 1]; arc++) {
        if (depth[arcHead[arc]] < nodeCount || this.#x[arcEdge[arc]] <= SUPPORT_THRESHOLD) continue;
        depth[arcHead[arc]] = queue.push(arcHead[arc]) - 1;
      }
    }
    return depth;
  }

  #cut(
    target: number,
    level: number,
    { side, through }: { side: number[]; through: number[] },
    holdsRoot: boolean,
    root: number,
  ): Cut {
    const { firstArc, arcHead, arcEdge } = this.#graph;
    const place = this.#place;
    for (const node of side) place[node] = INSIDE;
    for (const node of through) place[node] = BETWEEN;
    this.#absorbIdle(side, holdsRoot ? target : root);
    const edges: number[] = [];
    for (const node of side) {
      this.#flow.work += 2 * (firstArc[node + 1] - firstArc[node]);
      for (let arc = firstArc[node]; arc < firstArc[node + 1]; arc++) {
        if (place[arcHead[arc]] === OUTSIDE) edges.push(arcEdge[arc]);
      }
    }
    for (const node of side) place[node] = OUTSIDE;
    for (const node of through) place[node] = OUTSIDE;

    const nodes = [...through];
    const fullNode = nodes.findIndex((node) => (this.#y?.[node] ?? Infinity) >= level);
    const fullEdge = fullNode >= 0 ? -1 : edges.findIndex((edge) => this.#x[edge] > level * (1 + 1e-6));
    if (fullNode >= 0) nodes.splice(fullNode, 1);
    if (fullEdge >= 0) edges.splice(fullEdge, 1);
    return { target, edges, nodes, need: fullNode >= 0 || fullEdge >= 0 ? 1 : 2, side, holdsRoot, through };
  }

  /** Draws in the unused nodes that have most of their edges to `side`, so that the LP cannot dodge through them. */
  #absorbIdle(side: number[], spared: number): void {
    const { firstArc, arcHead } = this.#graph;
    const place = this.#place;
    const pull = new Map<number, number>();
    for (const node of side) {
      for (let arc = firstArc[node]; arc < firstArc[node + 1]; arc++) {
        const head = arcHead[arc];
        if (this.#inSupport[head] || place[head] !== OUTSIDE || head === spared) continue;
        const count = (pull.get(head) ?? 0) + 1;
        pull.set(head, count);
        if (2 * count < firstArc[head + 1] - firstArc[head] || count < 2) continue;
        place[head] = INSIDE;
        side.push(head);
      }
    }
  }
}

/** Equal for cuts of the same edges and nodes, in any order. */
function fingerprint({ edges, nodes }: Cut): number {
  let sum = 0;
  for (const edge of edges) sum += Math.imul(edge + 1, 0x9e3779b1) ^ (edge << 7);
  for (const node of nodes) sum += Math.imul(node + 1, 0x85ebca6b) ^ (node << 11);
  return sum;
}
