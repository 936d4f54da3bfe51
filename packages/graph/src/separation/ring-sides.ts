import { sidesOf, walk } from "../routes/ring.js";
import { Clashes } from "./clashes.js";
import type { Proximity } from "./proximity.js";
import type { RoutePair } from "./separation-data.js";

/** Tells for which nodes of a ring its two sides are routes apart. It looks along the ring once for all of them. */
export class RingSides {
  /** The node at which the ring starts and ends. */
  readonly end: number;
  /** The nodes that the ring passes in turn. */
  readonly nodes: readonly number[];
  readonly #proximity: Proximity;
  readonly #edges: readonly number[];
  #pairsAcross: ((place: number) => [number, number][]) | undefined;

  /** `edges` are distinct and in order. */
  constructor(proximity: Proximity, end: number, edges: readonly number[]) {
    this.end = end;
    this.nodes = walk(proximity.instance.graph, end, edges) as number[];
    this.#proximity = proximity;
    this.#edges = edges;
  }

  /** The two sides, each in order from the ring's node `start`, if they are disjoint and apart. */
  routesApart(start: number): RoutePair | undefined {
    const proximity = this.#proximity;
    this.#pairsAcross ??= proximity.neighboursAcross(this.#edges);
    const sides = sidesOf(this.#edges, this.nodes, start);
    const clashes = new Clashes(proximity, start, this.end, proximity.circlesOf(start, this.end, sides));
    return this.#pairsAcross(sides[0].length).some((pair) => clashes.has(pair[0], pair[1])) ? undefined : sides;
  }
}
