import { decompose } from "../algorithms/decompose.js";
import type { CompactGraph } from "../structures/compact.js";

/** Some sites that follow each other in a linked list, so that a long chain of branches takes linear space. */
export interface SiteRange {
  readonly first: number;
  readonly last: number;
  readonly count: number;
  readonly weight: number;
}

/** A block with all that hangs from it. It reaches the origin only through its `top` node. */
export interface Branch {
  readonly edges: Int32Array;
  readonly top: number;
  /** The block's other nodes. */
  readonly nodes: readonly number[];
  readonly sites: SiteRange;
}

const NO_SITES: SiteRange = { first: -1, last: -1, count: 0, weight: 0 };

/** Which sites depend on which nodes and bridges to reach an origin. It takes linear time. */
export class Dependence {
  /** The branches that hold sites and reach the origin. Each comes before those that hang from it. */
  readonly branches: Branch[] = [];
  readonly #next: Int32Array;
  /** For each node, itself if it is a site, and then the sites that hang from it. */
  readonly #below: SiteRange[];

  constructor(graph: CompactGraph, origin: number, sites: ReadonlyMap<number, number>) {
    this.#next = new Int32Array(graph.nodeCount);
    this.#below = new Array<SiteRange>(graph.nodeCount).fill(NO_SITES);
    for (const [site, weight] of sites) this.#below[site] = { first: site, last: site, count: 1, weight };
    const { blocks, top } = decompose(graph, undefined, origin);
    const isPlaced = new Uint8Array(graph.nodeCount);
    // The blocks of the origin's component come first, and the last of them hangs from the origin.
    blocks.slice(0, top.lastIndexOf(origin) + 1).forEach((edges, block) => {
      const nodes: number[] = [];
      for (const edge of edges) {
        for (const node of [graph.source[edge], graph.target[edge]]) {
          if (node !== top[block] && !isPlaced[node]) nodes.push(node);
          if (node !== top[block]) isPlaced[node] = 1;
        }
      }
      const held = nodes.reduce((range, node) => this.#join(range, this.#below[node]), NO_SITES);
      this.#below[top[block]] = this.#join(this.#below[top[block]], held);
      if (held.count > 0) this.branches.push({ edges, top: top[block], nodes, sites: held });
    });
    this.branches.reverse();
  }

  /** The sites that reach the origin only through `node`, with that node if it is a site. */
  below(node: number): SiteRange {
    return this.#below[node];
  }

  /** The sites of a range. */
  list({ first, count }: SiteRange): number[] {
    const sites: number[] = [];
    for (let site = first; sites.length < count; site = this.#next[site]) sites.push(site);
    return sites;
  }

  #join(a: SiteRange, b: SiteRange): SiteRange {
    if (a.count === 0 || b.count === 0) return a.count === 0 ? b : a;
    this.#next[a.last] = b.first;
    return { first: a.first, last: b.last, count: a.count + b.count, weight: a.weight + b.weight };
  }
}
