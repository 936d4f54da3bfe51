import type { Fixing } from "../model/domain.js";
import type { Snapshot } from "../model/working-lp.js";

/** The fixings on the way from the top of the tree, shared between siblings. */
export interface Decisions {
  readonly fixings: Int32Array;
  readonly earlier: Decisions | undefined;
}

/** A subproblem. */
export interface TreeNode {
  /** A proved bound on its score. */
  bound: number;
  readonly depth: number;
  /** The fixing that made it, and how far that moved the variable; -1 at the top. */
  readonly branch: Fixing;
  readonly change: number;
  readonly decisions: Decisions | undefined;
  /** A node of the graph that all its networks contain, or -1. */
  readonly anchor: number;
  readonly start: Snapshot | undefined;
}

/** The subproblems that wait, as a binary heap by bound. */
export class OpenNodes<Node extends { bound: number } = TreeNode> {
  readonly #heap: Node[] = [];

  get size(): number {
    return this.#heap.length;
  }

  get leastBound(): number {
    return this.#heap[0]?.bound ?? Infinity;
  }

  push(node: Node): void {
    const heap = this.#heap;
    let at = heap.length;
    for (; at > 0 && heap[(at - 1) >> 1].bound > node.bound; at = (at - 1) >> 1) heap[at] = heap[(at - 1) >> 1];
    heap[at] = node;
  }

  pop(): Node | undefined {
    const heap = this.#heap;
    const top = heap[0];
    const last = heap.pop();
    if (!last || heap.length === 0) return top;
    let at = 0;
    for (let child = 1; child < heap.length; at = child, child = 2 * at + 1) {
      if (child + 1 < heap.length && heap[child + 1].bound < heap[child].bound) child++;
      if (heap[child].bound >= last.bound) break;
      heap[at] = heap[child];
    }
    heap[at] = last;
    return top;
  }
}
