import type { WorkingNetwork } from "../state/working-network.js";

/** A connected part of a forest. */
export interface Piece {
  /** In order of their distance, in edges, from the place where the tree was cut. */
  readonly nodes: number[];
  weight: number;
  isPinned: boolean;
}

/** The pieces into which a move has cut a tree. */
export class Pieces {
  work = 0;
  readonly list: Piece[] = [];
  readonly #network: WorkingNetwork;
  /** The piece of each node. Only the nodes in `#labelled` may have one. */
  readonly #pieceOf: (Piece | undefined)[];
  readonly #labelled: number[] = [];

  constructor(network: WorkingNetwork) {
    this.#network = network;
    this.#pieceOf = new Array(network.searchGraph.graph.nodeCount).fill(undefined);
  }

  /** The piece that holds `node`, if any. */
  of(node: number): Piece | undefined {
    return this.#pieceOf[node];
  }

  /** Finds the pieces that hold the nodes `starts`. */
  find(starts: Iterable<number>): void {
    const { degree, linkHead, searchGraph } = this.#network;
    const { firstArc } = searchGraph.graph;
    for (const node of this.#labelled) this.#pieceOf[node] = undefined;
    this.#labelled.length = this.list.length = 0;
    for (const start of starts) {
      if (this.#pieceOf[start]) continue;
      const piece: Piece = { nodes: [], weight: 0, isPinned: false };
      this.list.push(piece);
      this.add(piece, start);
      for (const node of piece.nodes) {
        for (let link = firstArc[node], end = link + degree[node]; link < end; link++) {
          if (!this.#pieceOf[linkHead[link]]) this.add(piece, linkHead[link]);
        }
      }
    }
    this.work += 2 * this.#labelled.length;
  }

  /** Puts a node into a piece. */
  add(piece: Piece, node: number): void {
    const { pinned, weight } = this.#network.searchGraph;
    this.#pieceOf[node] = piece;
    this.#labelled.push(node);
    piece.nodes.push(node);
    piece.weight += weight[node];
    piece.isPinned ||= pinned[node] === 1;
  }

  /** Takes a piece off the list, and gives its nodes to `heir` if there is one. */
  remove(piece: Piece, heir?: Piece): void {
    this.list.splice(this.list.indexOf(piece), 1);
    for (const node of piece.nodes) {
      if (heir) this.add(heir, node);
      else this.#pieceOf[node] = undefined;
    }
    this.work += piece.nodes.length;
  }
}
