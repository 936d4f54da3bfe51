import type { CompactGraph } from "./compact.js";

/**
 * A rooted tree that falls into parts as its edges are cut. A cut takes time linear in the smaller of its two parts,
 * so all cuts together take O(n log n).
 *
 * Each part is a circular list in preorder, in which what hangs below a node is a stretch that starts at that node.
 */
export class SplittingTree {
  /** The number of the part that holds each node; 0 outside the tree. */
  readonly part: Int32Array;
  /** The next node of the same part. */
  readonly next: Int32Array;
  readonly #previous: Int32Array;
  /** The preorder numbers of a node's subtree run from `#first` to `#last`. */
  readonly #first: Int32Array;
  readonly #last: Int32Array;
  #partCount = 1;

  constructor({ nodeCount, firstArc, arcHead, arcEdge }: CompactGraph, root: number, parentEdge: Int32Array) {
    const store = new Int32Array(5 * nodeCount);
    const slice = (index: number): Int32Array => store.subarray(index * nodeCount, (index + 1) * nodeCount);
    this.part = slice(0);
    this.next = slice(1);
    this.#previous = slice(2);
    this.#first = slice(3);
    this.#last = slice(4);
    let tail = root;
    let clock = 0;
    // A complemented entry marks the end of that node's subtree.
    const stack = [root];
    while (stack.length > 0) {
      const node = stack.pop() as number;
      if (node < 0) {
        this.#last[~node] = clock;
        continue;
      }
      this.part[node] = 1;
      this.#first[node] = ++clock;
      this.#link(tail, node);
      tail = node;
      stack.push(~node);
      for (let arc = firstArc[node]; arc < firstArc[node + 1]; arc++) {
        if (parentEdge[arcHead[arc]] === arcEdge[arc]) stack.push(arcHead[arc]);
      }
    }
    this.#link(tail, root);
  }

  /**
   * Cuts the edge above `node`, whose parent is in the same part. The smaller side gets a new number; returns a node of
   * it.
   */
  cutAbove(node: number): number {
    const { next, part } = this;
    const previous = this.#previous;
    const first = this.#first;
    const low = first[node];
    const high = this.#last[node];
    const before = previous[node];
    // Both sides are walked in step, until one of them runs out.
    let inside = node;
    let outside = before;
    let belowIsSmaller: boolean;
    do {
      inside = next[inside];
      outside = previous[outside];
      belowIsSmaller = first[inside] < low || first[inside] > high;
    } while (!belowIsSmaller && (first[outside] < low || first[outside] > high));
    const end = belowIsSmaller ? previous[inside] : outside;
    this.#link(before, next[end]);
    this.#link(end, node);
    const smaller = belowIsSmaller ? node : before;
    const name = ++this.#partCount;
    for (let at = smaller; part[at] !== name; at = next[at]) part[at] = name;
    return smaller;
  }

  #link(from: number, to: number): void {
    this.next[from] = to;
    this.#previous[to] = from;
  }
}
