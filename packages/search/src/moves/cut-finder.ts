/**
 * Finds a piece of a network that one failure cuts off. It is Hopcroft and Tarjan's search, stopped at the first such
 * piece, on buffers that are reused.
 *
 * The network must have an edge.
 */
import type { WorkingNetwork } from "../state/working-network.js";

/** Finds the pieces of one network that do not survive a failure. */
export class CutFinder {
  work = 0;
  /** The node whose failure cuts the piece off; -1 when the piece hangs by a bridge or by nothing. */
  cutNode = -1;
  readonly #network: WorkingNetwork;
  /** Each node's place in `#visited`, plus 1; 0 when it was not reached. */
  readonly #order: Int32Array;
  readonly #visited: Int32Array;
  /** These three are by depth. */
  readonly #path: Int32Array;
  readonly #low: Int32Array;
  readonly #nextLink: Int32Array;
  /** The piece is `#visited` from `#first` up to `#count`. */
  #first = 0;
  #count = 0;

  constructor(network: WorkingNetwork) {
    const { nodeCount } = network.searchGraph.graph;
    this.#network = network;
    this.#order = new Int32Array(nodeCount);
    this.#visited = new Int32Array(nodeCount);
    this.#path = new Int32Array(nodeCount);
    this.#low = new Int32Array(nodeCount);
    this.#nextLink = new Int32Array(nodeCount);
  }

  /** The number of nodes in the piece. */
  get size(): number {
    return this.#count - this.#first;
  }

  /** The nodes of the piece. */
  get nodes(): Int32Array {
    return this.#visited.subarray(this.#first, this.#count);
  }

  /** Whether `node` is in the piece. */
  holds(node: number): boolean {
    return this.#order[node] > this.#first;
  }

  /** Searches from the root, or else from `near`, which must have an edge. False if the network survives any failure. */
  find(near: number): boolean {
    const { searchGraph, degree, linkEdge, linkHead, size } = this.#network;
    const { firstArc } = searchGraph.graph;
    const { root, nodesFail } = searchGraph;
    const order = this.#order;
    const visited = this.#visited;
    const path = this.#path;
    const lows = this.#low;
    const nextLink = this.#nextLink;
    for (let i = 0; i < this.#count; i++) order[visited[i]] = 0;
    let node = root >= 0 && nodesFail ? root : near;
    let link = firstArc[node];
    let end = link + degree[node];
    let treeEdge = -1;
    let low = 1;
    let count = 1;
    visited[0] = node;
    order[node] = 1;
    for (let depth = 0; ; ) {
      if (link < end) {
        const head = linkHead[link];
        const edge = linkEdge[link++];
        if (order[head] > 0) {
          if (edge !== treeEdge && order[head] < low) low = order[head];
          continue;
        }
        if (depth === 0 && count > 1 && nodesFail && node !== root) return this.#found(1, count, node);
        path[depth] = node;
        lows[depth] = low;
        nextLink[depth++] = link;
        node = visited[count++] = head;
        order[node] = low = count;
        treeEdge = edge;
        link = firstArc[node];
        end = link + degree[node];
        continue;
      }
      if (depth === 0) return this.#found(0, count, -1) && count < size;
      const parent = path[--depth];
      if (low > order[parent]) return this.#found(order[node] - 1, count, -1);
      if (low === order[parent] && nodesFail && depth > 0) return this.#found(order[node] - 1, count, parent);
      node = parent;
      if (lows[depth] < low) low = lows[depth];
      link = nextLink[depth];
      end = firstArc[node] + degree[node];
      treeEdge = depth > 0 ? linkEdge[nextLink[depth - 1] - 1] : -1;
    }
  }

  #found(first: number, count: number, cutNode: number): true {
    this.#first = first;
    this.#count = count;
    this.cutNode = cutNode;
    this.work += 2 * count;
    return true;
  }
}
