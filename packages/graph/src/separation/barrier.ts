import type { CompactGraph } from "../structures/compact.js";
import type { Clashes } from "./clashes.js";
import type { Proof } from "./pair-search.js";

/**
 * A proof that two nodes have no routes apart, kept so that it can settle other pairs of nodes with no search.
 *
 * The proof rests on a few clashing edges alone. So it also holds for any two nodes that are joined to the first two
 * without those edges, provided that the edges clash for them as well.
 */
export class Barrier {
  /** Two edges at the place that stops the routes. */
  readonly meeting: readonly [number, number];
  /** 1 at the nodes on the side of the start, 2 at those on the side of the end, and 0 at those between. */
  readonly side: Uint8Array;
  readonly #clashes: Proof["clashes"];

  /** `isAbsent` accepts the edges that the search could not use at all. */
  constructor(
    { proximity, start, end }: Clashes,
    restsOn: Proof["clashes"],
    meeting: Barrier["meeting"],
    isAbsent: (edge: number) => boolean,
  ) {
    const { graph } = proximity.instance;
    const clashing = new Set(restsOn.flat());
    const closed = (edge: number): boolean => clashing.has(edge) || isAbsent(edge);
    const distinct = new Map(restsOn.map((clash) => [clash[0] * graph.edgeCount + clash[1], clash]));
    this.meeting = meeting;
    this.#clashes = [...distinct.values()];
    this.side = new Uint8Array(graph.nodeCount);
    flood(graph, start, closed, this.side, 1);
    if (this.side[end] === 0) flood(graph, end, closed, this.side, 2);
  }

  /** Whether it proves that the two nodes of `clashes` have no routes apart. */
  stops(clashes: Clashes): boolean {
    const isBetween = this.side[clashes.start] + this.side[clashes.end] === 3;
    return isBetween && this.#clashes.every(([first, second]) => clashes.has(first, second));
  }
}

function flood(
  graph: CompactGraph,
  origin: number,
  isClosed: (edge: number) => boolean,
  marks: Uint8Array,
  mark: number,
): void {
  const { firstArc, arcHead, arcEdge } = graph;
  marks[origin] = mark;
  for (const stack = [origin]; stack.length > 0; ) {
    const node = stack.pop() as number;
    for (let arc = firstArc[node]; arc < firstArc[node + 1]; arc++) {
      if (marks[arcHead[arc]] !== 0 || isClosed(arcEdge[arc])) continue;
      marks[arcHead[arc]] = mark;
      stack.push(arcHead[arc]);
    }
  }
}
