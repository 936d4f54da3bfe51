/**
 * Tells whether an edge of a survivable graph can go. It can exactly when two disjoint paths join its ends without it.
 * The test starts from each end in turn with a growing allowance, so a failure costs only the smaller side of the cut.
 *
 * The second path is an augmenting path in the sense of Ford and Fulkerson. The graph must be survivable at the start.
 */
import { type CompactGraph, otherEnd } from "@biconnect/graph/kernel";

/** Removes edges from one graph, one after another, while it stays survivable. */
export class BypassTest {
  work = 0;
  /** 1 at the edges that are gone. */
  readonly removed: Uint8Array;
  readonly #graph: CompactGraph;
  readonly #mayFail: (node: number) => boolean;
  readonly #seen: Int32Array;
  readonly #via: Int32Array;
  /** One more than a node's place on the first path; 0 off it. */
  readonly #place: Int32Array;
  #stamp = 0;

  constructor(graph: CompactGraph, mayFail: (node: number) => boolean) {
    this.#graph = graph;
    this.#mayFail = mayFail;
    this.removed = new Uint8Array(graph.edgeCount);
    this.#seen = new Int32Array(graph.nodeCount);
    this.#via = new Int32Array(graph.nodeCount);
    this.#place = new Int32Array(graph.nodeCount);
  }

  /** Removes `edge` if the rest survives any failure without it, and if about `effort` steps can show that. */
  tryRemove(edge: number, effort = Infinity): boolean {
    let from = this.#graph.source[edge];
    let to = this.#graph.target[edge];
    this.removed[edge] = 1;
    for (let allowance = 16; from !== to; allowance *= 2, [from, to] = [to, from]) {
      const joined = this.#hasTwoPaths(from, to, allowance);
      if (joined === undefined && 8 * allowance < effort) continue;
      this.removed[edge] = Number(joined === true);
      return joined === true;
    }
    return true;
  }

  /** Whether two disjoint paths join the nodes. It is undefined when it would take more than `allowance` nodes to tell. */
  #hasTwoPaths(from: number, to: number, allowance: number): boolean | undefined {
    this.#place[to] = 1;
    const reached = this.#spread([from], allowance, () => true);
    this.#place[to] = 0;
    if (!reached) return reached;
    const path = [to];
    const edges: number[] = [];
    for (let node = to; node !== from; path.push(node)) {
      edges.push(this.#via[node]);
      node = otherEnd(this.#graph, this.#via[node], node);
    }
    path.reverse();
    for (const [index, node] of path.entries()) this.#place[node] = index + 1;
    for (const edge of edges) this.removed[edge] = 1;
    // A second path that meets the first can go on from any earlier node of it, by trading places with it.
    const queue = [from];
    let opened = 1;
    const joined = this.#spread(queue, allowance, (node) => {
      const last = this.#place[node] - Number(this.#mayFail(node));
      while (opened < last) queue.push(path[opened++]);
      return node === to;
    });
    for (const edge of edges) this.removed[edge] = 0;
    for (const node of path) this.#place[node] = 0;
    return joined;
  }

  /** Breadth-first search that reports, and does not enter, the nodes with a place. True once `meet` says so. */
  #spread(queue: number[], allowance: number, meet: (node: number) => boolean): boolean | undefined {
    const { firstArc, arcHead, arcEdge } = this.#graph;
    const stamp = ++this.#stamp;
    this.#seen[queue[0]] = stamp;
    for (let i = 0, left = 4 * allowance; i < queue.length; i++) {
      for (let arc = firstArc[queue[i]]; arc < firstArc[queue[i] + 1]; arc++) {
        const head = arcHead[arc];
        this.work++;
        if (left-- === 0) return undefined;
        if (this.removed[arcEdge[arc]] || this.#seen[head] === stamp) continue;
        this.#seen[head] = stamp;
        this.#via[head] = arcEdge[arc];
        if (this.#place[head] === 0) queue.push(head);
        else if (meet(head)) return true;
      }
    }
    return false;
  }
}
