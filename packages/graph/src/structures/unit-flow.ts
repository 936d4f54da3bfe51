import { type CompactGraph, otherEnd } from "./compact.js";

/** A flow of at most one unit on each edge. Opposite units cancel, and clearing takes time linear in what was sent. */
export class UnitFlow {
  /** One more than the node at which an edge's unit arrives; 0 on an idle edge. */
  readonly arrival: Int32Array;
  readonly #graph: CompactGraph;
  readonly #used: number[] = [];
  /** One more than the number of edges before a node on the path being traced; 0 off that path. */
  readonly #place: Int32Array;

  constructor(graph: CompactGraph) {
    this.#graph = graph;
    this.arrival = new Int32Array(graph.edgeCount);
    this.#place = new Int32Array(graph.nodeCount);
  }

  /** Sends a unit along `edge` to its end `head`. The edge is idle, or carries a unit the other way. */
  send(edge: number, head: number): void {
    this.arrival[edge] = this.arrival[edge] === 0 ? head + 1 : 0;
    this.#used.push(edge);
  }

  /**
   * Removes a unit that leaves `source`, as far as the first node where `ends` holds. Loops, which cost 0, are cut out.
   */
  takePath(source: number, ends: (node: number) => boolean): number[] {
    const { firstArc, arcHead, arcEdge } = this.#graph;
    const place = this.#place;
    const path: number[] = [];
    let last = source;
    const retreat = (length: number): void => {
      while (path.length > length) {
        place[last] = 0;
        last = otherEnd(this.#graph, path.pop() as number, last);
      }
    };
    place[source] = 1;
    while (!ends(last)) {
      let arc = firstArc[last];
      while (this.arrival[arcEdge[arc]] !== arcHead[arc] + 1) arc++;
      this.arrival[arcEdge[arc]] = 0;
      if (place[arcHead[arc]] > 0) retreat(place[arcHead[arc]] - 1);
      else {
        last = arcHead[arc];
        place[last] = path.push(arcEdge[arc]) + 1;
      }
    }
    for (const edge of path) place[this.#graph.source[edge]] = place[this.#graph.target[edge]] = 0;
    return path;
  }

  /** Makes every edge idle. */
  clear(): void {
    for (const edge of this.#used) this.arrival[edge] = 0;
    this.#used.length = 0;
  }
}
