import { SinkFlow } from "@biconnect/flow/kernel";
import type { CompactGraph } from "@biconnect/graph/kernel";

/** Values below this are zero to the LP. */
export const SUPPORT_THRESHOLD = 1e-7;

/** One side of a cut, and the nodes whose own capacity is in the cut. */
export interface CutSide {
  readonly side: number[];
  readonly through: number[];
}

/** The support of an LP point as a network with a growing set of sinks. Node v is an entry 2v and an exit 2v + 1. */
export class SupportNetwork {
  readonly flow: SinkFlow;
  readonly #graph: CompactGraph;
  #sinks: number[] = [];

  constructor(graph: CompactGraph) {
    this.#graph = graph;
    this.flow = new SinkFlow(2 * graph.nodeCount, 1e-12);
  }

  /** Takes the capacities of edges and of nodes. */
  load(x: ArrayLike<number>, nodeCapacity: (node: number) => number): void {
    const { nodeCount, edgeCount, source, target } = this.#graph;
    const [tails, heads, capacities]: number[][] = [[], [], []];
    const link = (tail: number, head: number, capacity: number): void => {
      tails.push(tail);
      heads.push(head);
      capacities.push(capacity);
    };
    for (let node = 0; node < nodeCount; node++) link(2 * node, 2 * node + 1, nodeCapacity(node));
    for (let edge = 0; edge < edgeCount; edge++) {
      if (x[edge] <= SUPPORT_THRESHOLD || source[edge] === target[edge]) continue;
      link(2 * source[edge] + 1, 2 * target[edge], x[edge]);
      link(2 * target[edge] + 1, 2 * source[edge], x[edge]);
    }
    this.flow.load(tails, heads, capacities);
    this.flow.work += nodeCount + edgeCount;
  }

  /** Makes `root` the only sink, with no limit on what it takes. */
  setRoot(root: number): void {
    this.#sinks = [2 * root];
    this.flow.intake.fill(0)[2 * root] = Infinity;
    this.addSink(root);
  }

  /** Adds a sink that takes as much as may pass through it. */
  addSink(node: number): void {
    this.flow.intake[2 * node + 1] = Infinity;
    this.#sinks.push(2 * node + 1);
  }

  /** Sends `demand` from `node` to the sinks with every finite capacity capped at `level`, and returns what is left. */
  send(node: number, demand: number, level: number): number {
    return this.flow.send(2 * node + 1, demand, { ceiling: level });
  }

  /** After `send` has fallen short: the sender's side of the nearest cut. */
  nearSide(): CutSide {
    return this.#toNodes(this.flow.senderSide(), 1);
  }

  /** After `nearSide`: the sinks' side of the farthest cut. */
  farSide(): CutSide {
    return this.#toNodes(this.flow.sinkSide(this.#sinks), 0);
  }

  /** A node is on a side if the search passed its `lastEnd`, and in the cut if it reached only the other end. */
  #toNodes(ends: Int32Array, lastEnd: 0 | 1): CutSide {
    const cut: CutSide = { side: [], through: [] };
    for (const end of ends) {
      if ((end & 1) === lastEnd) cut.side.push(end >> 1);
      else if (!this.flow.isInSide(end ^ 1)) cut.through.push(end >> 1);
    }
    return cut;
  }
}
