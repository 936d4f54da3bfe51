/** Where a blossom stands in the alternating tree. It is also the rate at which its dual value changes. */
export const Label = { outer: 1, free: 0, inner: -1 } as const;
export type Label = (typeof Label)[keyof typeof Label];

/** One node, or an odd ring of smaller blossoms. Arc 2e runs along edge e from its source, and arc 2e + 1 runs back. */
export interface Blossom {
  /** A single node has no children. */
  readonly children: readonly Blossom[];
  /** `links[i]` is the arc from `children[i]` to the next child round the ring. */
  readonly links: readonly number[];
  /** The number of nodes. */
  readonly size: number;
  /** The node that names it, which is also that of its largest child. */
  readonly name: number;
  label: Label;
  /** The dual value is `dual + label * time`. */
  dual: bigint;
  /** The matched arc that leaves it, or -1. It is up to date in outermost blossoms only. */
  matched: number;
  /** In an inner blossom, the arc to its parent in the tree. */
  toParent: number;
}

const NONE: readonly never[] = [];

function createBlossom(name: number, size: number, children: readonly Blossom[], links: readonly number[]): Blossom {
  return { children, links, size, name, label: Label.free, dual: 0n, matched: -1, toParent: -1 };
}

/** The nodes within a blossom. */
export function nodesOf(blossom: Blossom): number[] {
  const nodes: number[] = [];
  for (let open = [blossom], next = open.pop(); next; next = open.pop()) {
    if (next.size === 1) nodes.push(next.name);
    for (const child of next.children) open.push(child);
  }
  return nodes;
}

/**
 * The nesting of blossoms, and the sum of the dual values around each node. Shrinking and expanding leave the nodes of
 * the largest child untouched, so a blossom that grows by one small ring at a time costs O(n log n) in all.
 */
export class Blossoms {
  /** Per node, the name of its outermost blossom. */
  readonly #name: Int32Array;
  /** Per name, the outermost blossom that has it. */
  readonly #named: Blossom[];
  /** A node's potential is its own part plus the part that its outermost blossom keeps under its name. */
  readonly #ownPart: bigint[];
  readonly #sharedPart: bigint[];

  constructor(nodeCount: number) {
    this.#name = new Int32Array(nodeCount).map((_, node) => node);
    this.#named = Array.from(this.#name, (node) => createBlossom(node, 1, NONE, NONE));
    this.#ownPart = new Array(nodeCount).fill(0n);
    this.#sharedPart = new Array(nodeCount).fill(0n);
  }

  /** The outermost blossom that holds `node`. */
  around(node: number): Blossom {
    return this.#named[this.#name[node]];
  }

  /** The dual values of the blossoms that hold `node` add up to this plus `label * time` of the outermost. */
  potential(node: number): bigint {
    return this.#ownPart[node] + this.#sharedPart[this.#name[node]];
  }

  /** Changes the label of an outermost blossom at `time`, with no jump in its dual value. */
  relabel(blossom: Blossom, label: Label, time: bigint): void {
    const shift = BigInt(blossom.label - label) * time;
    blossom.label = label;
    blossom.dual += shift;
    this.#sharedPart[blossom.name] += shift;
  }

  /** Makes one blossom of a ring of free ones. */
  shrink(children: Blossom[], links: number[]): Blossom {
    const { name } = children.reduce((a, b) => (b.size > a.size ? b : a));
    let size = 0;
    for (const child of children) {
      size += child.size;
      if (child.name === name) continue;
      const shift = this.#sharedPart[child.name] - this.#sharedPart[name];
      for (const node of nodesOf(child)) {
        this.#ownPart[node] += shift;
        this.#name[node] = name;
      }
    }
    this.#named[name] = createBlossom(name, size, children, links);
    return this.#named[name];
  }

  /** Undoes `shrink`, and matches the children in pairs, all but the one around `base`. Returns that one's index. */
  expand({ children, links, name, matched }: Blossom, base: number): number {
    for (const child of children) {
      this.#named[child.name] = child;
      if (child.name === name) continue;
      this.#sharedPart[child.name] = this.#sharedPart[name];
      for (const node of nodesOf(child)) this.#name[node] = child.name;
    }
    const baseIndex = children.indexOf(this.around(base));
    children[baseIndex].matched = matched;
    for (let step = 1; step < children.length; step += 2) {
      const index = (baseIndex + step) % children.length;
      children[index].matched = links[index];
      children[(index + 1) % children.length].matched = links[index] ^ 1;
    }
    return baseIndex;
  }
}
