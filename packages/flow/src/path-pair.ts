/**
 * The cheapest pair of disjoint paths between two nodes, by Suurballe's method with both searches run from both ends.
 * Costs are at least 0, and an edge of infinite cost is absent.
 *
 * The first search finds a shortest path. Its distances from both ends make one potential, under which no cost is
 * negative and the path costs 0. The second search may follow that path only backwards, which cancels its edges. Under
 * vertex connectivity it must take such a step at once wherever it meets the path, and so no node needs to be split.
 */
import type { Connectivity } from "@biconnect/graph";
import { type CompactGraph, otherEnd, type UnitFlow } from "@biconnect/graph/kernel";
import { NO_EDGE, Side } from "./search-side.js";

/** Where the two searches touch: a step of `side` from `node` along `edge`, and the last step of the other side. */
interface Meeting {
  readonly side: Side;
  readonly node: number;
  readonly edge: number;
  readonly otherPrevious: number;
  readonly otherVia: number;
}

/** Sends pairs of paths into a flow. A query takes time in proportion to the part of the graph that it reaches. */
export class PathPair {
  /** The number of arcs scanned by the last query. */
  work = 0;
  readonly #graph: CompactGraph;
  readonly #mustTurnBack: boolean;
  readonly #flow: UnitFlow;
  readonly #forward: Side;
  readonly #backward: Side;
  readonly #potential: Float64Array;
  #meeting: Meeting | undefined;
  /** The length of the path through the meeting. */
  #shortest = Infinity;

  constructor(graph: CompactGraph, connectivity: Connectivity, flow: UnitFlow) {
    this.#graph = graph;
    this.#mustTurnBack = connectivity === "vertex";
    this.#flow = flow;
    this.#forward = new Side(graph.nodeCount, 1);
    this.#backward = new Side(graph.nodeCount, -1);
    this.#potential = new Float64Array(graph.nodeCount);
  }

  /** Adds the cheapest pair between two different nodes to the flow, which must be empty. False if there is none. */
  send(source: number, target: number, cost: Float64Array): boolean {
    const [forward, backward] = [this.#forward, this.#backward];
    [forward.origin, backward.origin, this.work] = [source, target, 0];
    const path = this.#augment(cost);
    if (!path) return false;
    const radius = Math.min(forward.radius, this.#shortest);
    const changed = [forward.reached.slice(), backward.reached.slice()];
    this.#addPotential(forward, radius);
    this.#addPotential(backward, this.#shortest - radius);
    for (const edge of path) {
      const head = this.#flow.arrival[edge] - 1;
      forward.edgeBack[head] = backward.edgeBack[otherEnd(this.#graph, edge, head)] = edge;
    }
    const isFound = this.#augment(cost) !== undefined;
    for (const nodes of changed) for (let i = 0; i < nodes.length; i++) this.#potential[nodes[i]] = 0;
    for (const edge of path) {
      for (const node of [this.#graph.source[edge], this.#graph.target[edge]]) {
        forward.edgeBack[node] = backward.edgeBack[node] = -1;
      }
    }
    return isFound;
  }

  #addPotential({ reached, distance, direction }: Side, radius: number): void {
    for (let i = 0; i < reached.length; i++) {
      this.#potential[reached[i]] += direction * Math.min(distance[reached[i]] - radius, 0);
    }
  }

  /** Finds a shortest path of the residual graph, sends a unit along it, and returns its edges in no order. */
  #augment(cost: Float64Array): number[] | undefined {
    const [forward, backward] = [this.#forward, this.#backward];
    forward.restart();
    backward.restart();
    this.#shortest = Infinity;
    while (forward.radius + backward.radius < this.#shortest) {
      if (forward.waiting <= backward.waiting) this.#scan(forward, backward, cost);
      else this.#scan(backward, forward, cost);
    }
    if (this.#shortest === Infinity) return undefined;
    const { side, node, edge, otherPrevious, otherVia } = this.#meeting as Meeting;
    const other = side === forward ? backward : forward;
    const far = this.#stepEnd(node, edge);
    // A later step to the same node can be shorter by less than rounding lets the meeting see, and may not be simple.
    [other.previous[far], other.via[far]] = [otherPrevious, otherVia];
    const edges: number[] = [];
    if (edge !== NO_EDGE) this.#sendStep(side, edge, far, edges);
    this.#sendBranch(side, node, edges);
    this.#sendBranch(other, far, edges);
    return edges;
  }

  #scan(side: Side, other: Side, cost: Float64Array): void {
    const { firstArc, arcHead, arcEdge } = this.#graph;
    const { arrival } = this.#flow;
    const { distance, edgeBack, direction } = side;
    const potential = this.#potential;
    const node = side.take();
    if (node < 0) return;
    const here = distance[node];
    this.work += firstArc[node + 1] - firstArc[node];
    const isOnPath = edgeBack[node] >= 0 || node === side.origin;
    if (edgeBack[node] >= 0) {
      if (here + other.distance[node] < this.#shortest) this.#meet(side, other, node, NO_EDGE, here);
      const next = otherEnd(this.#graph, edgeBack[node], node);
      if (here < distance[next]) side.label(next, here, node, NO_EDGE);
    }
    for (let arc = firstArc[node]; arc < firstArc[node + 1]; arc++) {
      const head = arcHead[arc];
      // Off the first path, a node that is no farther than this one offers neither a shorter step nor a better meeting.
      if (distance[head] <= here && edgeBack[head] < 0) continue;
      const edge = arcEdge[arc];
      if (isOnPath && arrival[edge] !== 0) continue;
      // Only rounding can make a reduced cost negative.
      const through = here + Math.max(cost[edge] + direction * (potential[node] - potential[head]), 0);
      if (through + other.distance[head] < this.#shortest) this.#meet(side, other, node, edge, through);
      const next = this.#mustTurnBack && edgeBack[head] >= 0 ? otherEnd(this.#graph, edgeBack[head], head) : head;
      if (through < distance[next]) side.label(next, through, node, edge);
    }
  }

  #meet(side: Side, other: Side, node: number, edge: number, distance: number): void {
    const far = this.#stepEnd(node, edge);
    this.#shortest = distance + other.distance[far];
    this.#meeting = { side, node, edge, otherPrevious: other.previous[far], otherVia: other.via[far] };
  }

  #stepEnd(node: number, edge: number): number {
    return edge === NO_EDGE ? node : otherEnd(this.#graph, edge, node);
  }

  /** Sends a unit along the steps by which a search came to `last`. */
  #sendBranch(side: Side, last: number, edges: number[]): void {
    for (let node = last; node !== side.origin; node = side.previous[node]) {
      const edge = side.via[node];
      const end = this.#stepEnd(side.previous[node], edge);
      if (edge !== NO_EDGE) this.#sendStep(side, edge, end, edges);
      if (end !== node) this.#sendStep(side, side.edgeBack[end], node, edges);
    }
  }

  /** Sends a unit along an edge by which a search came to `end`. */
  #sendStep({ direction }: Side, edge: number, end: number, edges: number[]): void {
    this.#flow.send(edge, direction > 0 ? end : otherEnd(this.#graph, edge, end));
    edges.push(edge);
  }
}
