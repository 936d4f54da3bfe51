/*
 * Finds the cuts that a fractional network violates (Grötschel, Monma and Stoer), by a maximum flow from each target on
 * the edges that have a positive value.
 */

import type { Connectivity } from "@biconnect/graph";
import type { CompactGraph } from "@biconnect/graph/kernel";
import { SUPPORT_THRESHOLD, SupportNetwork } from "./support-network.js";

/** A place where `target` lacks flow to the root. */
export interface Split {
  readonly target: number;
  readonly root: number;
  readonly level: number;
  /** The flow that is missing. */
  readonly shortfall: number;
  /** The nodes on one side: the target's, or the root's if `holdsRoot`. */
  readonly side: number[];
  readonly holdsRoot: boolean;
  /** The nodes between the two sides. */
  readonly through: number[];
}

/**
 * A split as a row: x(edges) + y(nodes) ≥ need · (the target's level). `need` is 1 where one more edge or node,
 * which can carry only one of the two routes, has been left out.
 */
export interface Cut extends Split {
  readonly edges: number[];
  readonly nodes: number[];
  readonly need: 1 | 2;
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
  readonly #support: SupportNetwork;
  readonly #place: Uint8Array;
  /** The sum of x over the edges at each node. */
  readonly #degree: Float64Array;
  readonly #pull: Int32Array;
  #x: ArrayLike<number> = [];
  #y: ArrayLike<number> | undefined;

  constructor(graph: CompactGraph, connectivity: Connectivity) {
    this.#graph = graph;
    this.#connectivity = connectivity;
    this.#support = new SupportNetwork(graph);
    this.#place = new Uint8Array(graph.nodeCount);
    this.#pull = new Int32Array(graph.nodeCount);
    this.#degree = new Float64Array(graph.nodeCount);
  }

  /** The work done since the last call, for `Run.spend`. */
  takeWork(): number {
    const { work } = this.#support.flow;
    this.#support.flow.work = 0;
    return work;
  }

  /** Takes an LP point: `x` per edge and, if the program has node variables, `y` per node. */
  load(x: ArrayLike<number>, y?: ArrayLike<number>): void {
    const { edgeCount, source, target } = this.#graph;
    this.#x = x;
    this.#y = y;
    this.#support.load(x, (node) =>
      this.#connectivity === "edge" ? Infinity : Math.max(0, y?.[node] ?? Number.MAX_VALUE),
    );
    this.#degree.fill(0);
    for (let edge = 0; edge < edgeCount; edge++) {
      if (x[edge] <= SUPPORT_THRESHOLD) continue;
      this.#degree[source[edge]] += x[edge];
      this.#degree[target[edge]] += x[edge];
    }
  }

  /** `findSplits`, with each as a row. */
  separate(root: number, targets: readonly number[], level: ArrayLike<number>, tolerance: number): Cut[] {
    return this.findSplits(root, targets, level, tolerance).map((split) => this.toCut(split));
  }

  /**
   * Splits across which a target sends less than (1 − tolerance) · 2 · level[target] to `root`: for each, the one
   * nearest to it and the one farthest. If none is returned, none exists. Targets are taken from the highest level
   * down and then serve as sinks, which keeps the flows local and the splits different.
   */
  findSplits(root: number, targets: readonly number[], levels: ArrayLike<number>, tolerance: number): Split[] {
    const support = this.#support;
    const splits: Split[] = [];
    const depth = this.#depths(root);
    const order = targets.filter((node) => node !== root && levels[node] > SUPPORT_THRESHOLD);
    const rank = (node: number): number => Math.round(levels[node] * 1e9);
    order.sort((a, b) => rank(b) - rank(a) || depth[a] - depth[b]);
    support.setRoot(root);
    const done = new Uint8Array(this.#graph.nodeCount);
    const workLimit = support.flow.work + WORK_PER_CALL;
    for (const target of order) {
      if (splits.length > 0 && support.flow.work > workLimit) break;
      const level = levels[target];
      const unsent = this.#follows(target, level, done) ? 0 : support.send(target, 2 * level * (1 - tolerance), level);
      if (unsent > 0) {
        const common = { target, root, level, shortfall: unsent + 2 * level * tolerance };
        const near = support.nearSide();
        const far = support.farSide();
        splits.push({ ...common, ...near, holdsRoot: false });
        if (near.side.length + near.through.length + far.side.length < this.#graph.nodeCount) {
          splits.push({ ...common, ...far, holdsRoot: true });
        }
      }
      support.addSink(target);
      done[target] = 1;
    }
    return splits;
  }

  /**
   * Whether `target` takes all that one side of a node that is `done` carries. Any split of the target is then
   * one of that node too, so a long path needs one flow and not one for each of its nodes.
   */
  #follows(target: number, level: number, done: Uint8Array): boolean {
    const { firstArc, arcHead, arcEdge } = this.#graph;
    for (let arc = firstArc[target]; arc < firstArc[target + 1]; arc++) {
      if (!done[arcHead[arc]] || this.#x[arcEdge[arc]] < level * (1 - 1e-9)) continue;
      if (this.#degree[arcHead[arc]] <= 2 * level * (1 + 1e-9)) return true;
    }
    return false;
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

  /** Lists the edges of a split, which on a dense graph is far more work than finding it. */
  toCut(split: Split): Cut {
    const { target, root, level, holdsRoot, through } = split;
    const side = [...split.side];
    const { firstArc, arcHead, arcEdge } = this.#graph;
    const place = this.#place;
    for (const node of side) place[node] = INSIDE;
    for (const node of through) place[node] = BETWEEN;
    this.#absorbIdle(side, holdsRoot ? target : root);
    const edges: number[] = [];
    for (const node of side) {
      this.#support.flow.work += 2 * (firstArc[node + 1] - firstArc[node]);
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
    return { ...split, side, edges, nodes, need: fullNode >= 0 || fullEdge >= 0 ? 1 : 2 };
  }

  /** Draws in the unused nodes that have most of their edges to `side`, so that the LP cannot dodge through them. */
  #absorbIdle(side: number[], spared: number): void {
    const { firstArc, arcHead } = this.#graph;
    const place = this.#place;
    const pull = this.#pull.fill(0);
    for (const node of side) {
      for (let arc = firstArc[node]; arc < firstArc[node + 1]; arc++) {
        const head = arcHead[arc];
        if (this.#degree[head] > 0 || place[head] !== OUTSIDE || head === spared) continue;
        const count = ++pull[head];
        if (2 * count < firstArc[head + 1] - firstArc[head] || count < 2) continue;
        place[head] = INSIDE;
        side.push(head);
      }
    }
  }
}
