import { SinkFlow } from "@biconnect/flow/kernel";

/** An arc whose capacity is `share` times a variable. */
export interface CapacityArc {
  readonly tail: number;
  readonly head: number;
  readonly variable: number;
  readonly share: number;
}

const EMPTY = 1e-9;

/**
 * Separates rows of the form "the arcs that leave a set of nodes carry at least so much", in a directed network whose
 * capacities are LP variables.
 */
export class CutNetwork {
  readonly arcs: readonly CapacityArc[];
  /** For each node, the indices of the arcs that leave it. */
  readonly leaving: number[][];
  /** The flow on the arcs of positive capacity. The caller fills its `intake`, and may reset its `work`. */
  readonly flow: SinkFlow;
  /** The index in `arcs` of each arc of the flow. */
  #indices: number[] = [];
  #isOpen: ((index: number) => boolean) | undefined;
  #demand = 0;

  constructor(nodeCount: number, arcs: readonly CapacityArc[]) {
    this.arcs = arcs;
    this.leaving = Array.from({ length: nodeCount }, () => []);
    for (const [index, { tail }] of arcs.entries()) this.leaving[tail].push(index);
    this.flow = new SinkFlow(nodeCount, EMPTY);
  }

  /** Takes the capacities from the value of each variable. */
  load(valueOfVariable: (variable: number) => number): void {
    const [tails, heads, capacities, indices]: number[][] = [[], [], [], []];
    this.arcs.forEach(({ tail, head, variable, share }, index) => {
      const capacity = share * valueOfVariable(variable);
      if (capacity <= EMPTY) return;
      tails.push(tail);
      heads.push(head);
      capacities.push(capacity);
      indices.push(index);
    });
    this.#indices = indices;
    this.flow.load(tails, heads, capacities);
    this.flow.work += 2 * this.arcs.length;
  }

  /** Whether `node` can send `demand` to the sinks along the arcs that `isOpen` accepts. If not, read the sides. */
  canSend(node: number, demand: number, isOpen?: (index: number) => boolean): boolean {
    this.#isOpen = isOpen;
    this.#demand = demand;
    return this.flow.send(node, demand, { isOpen: isOpen && ((arc) => isOpen(this.#indices[arc])) }) === 0;
  }

  /** After `canSend` has failed: the sender's side of the nearest minimum cut, and of the farthest if that differs. */
  sides(): number[][] {
    const { flow } = this;
    const near = [...flow.senderSide()];
    const nodes = [...flow.intake.keys()];
    flow.sinkSide(nodes.filter((node) => flow.intake[node] >= this.#demand));
    const far = nodes.filter((node) => !flow.isInSide(node));
    flow.work += 4 * nodes.length;
    return far.length > near.length ? [near, far] : [near];
  }

  /** The arcs that leave `side`, among those that the last `canSend` could use. */
  crossing(side: readonly number[]): CapacityArc[] {
    const isInside = new Uint8Array(this.leaving.length);
    for (const node of side) isInside[node] = 1;
    const crossing: CapacityArc[] = [];
    for (const node of side) {
      this.flow.work += this.leaving[node].length;
      for (const index of this.leaving[node]) {
        const arc = this.arcs[index];
        if (!isInside[arc.head] && (this.#isOpen?.(index) ?? true)) crossing.push(arc);
      }
    }
    return crossing;
  }
}
