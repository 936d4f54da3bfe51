import { total } from "@biconnect/graph/kernel";
import { type Cooling, cool } from "../driver/cooling.js";
import type { WeightPricing } from "../driver/weight-pricing.js";
import type { Steps, WorkCounter } from "../driver/work-counter.js";
import type { WorkingNetwork } from "../state/working-network.js";
import { DestroyRepair } from "./destroy-repair.js";

/** How long and how hot one annealing is, and whom it tells of its progress. */
export interface AnnealingPlan extends Pick<Cooling, "enter" | "changed"> {
  /** The number of moves for each key node of the network. */
  readonly moves: number;
  /** The first temperature, in units of the `scale` of the network. */
  readonly temperature: number;
}

const LAST_TEMPERATURE = 0.04;
const MOVES_PER_STAGE = 8;

/** Anneals one network of the plain problem, which must be valid. */
export class Annealer {
  readonly #network: WorkingNetwork;
  readonly #pricing: WeightPricing;
  readonly #moves: DestroyRepair;
  readonly #counter: WorkCounter;

  constructor(network: WorkingNetwork, pricing: WeightPricing, counter: WorkCounter) {
    this.#network = network;
    this.#moves = new DestroyRepair(network, pricing, counter.random);
    this.#pricing = pricing;
    this.#counter = counter;
  }

  /** Anneals the network once. `changed` is called only while it is valid. */
  cool({ moves, temperature, enter, changed }: AnnealingPlan): Steps {
    const { keyCount, scale } = measure(this.#network);
    const stages = Math.ceil((moves * Math.max(keyCount, 8)) / MOVES_PER_STAGE);
    this.#moves.scale = scale;
    this.#moves.segmentLength = this.#network.size / Math.max(keyCount, 1);
    const [first, last] = [scale * temperature, scale * LAST_TEMPERATURE];
    const { penalty } = this.#moves;
    penalty.restart();
    const cooling: Cooling = {
      stages,
      movesPerStage: MOVES_PER_STAGE,
      first,
      last,
      enter: (stage) => {
        penalty.adjust(stages);
        enter?.(stage, stages);
      },
      changed: () => {
        if (this.isValid) changed();
      },
    };
    return cool(this.#moves, cooling, this.#counter);
  }

  /** Whether the network is within the ring limit. An annealing may pass it for a while. */
  get isValid(): boolean {
    return this.#moves.penalty.excess === 0;
  }

  /** Drops about `count` sites in a row, whatever that does to the energy. */
  dropSites(count: number): void {
    const { price } = this.#pricing;
    // At any higher price the repair would collect the same sites again.
    this.#pricing.price = 0;
    for (let tries = 0; tries < 8; tries++) if (this.#moves.move(Infinity, count)) break;
    this.#pricing.price = price;
  }
}

/** The size of a network, and of its typical segment among those that are not free. */
export interface Measure {
  readonly keyCount: number;
  readonly segmentCost: number;
  /** The part of a segment's cost that a move can hope to save. */
  readonly scale: number;
}

/** Measures a valid network. */
export function measure(network: WorkingNetwork): Measure {
  const { graph, reducedCost, firstFrozen } = network.searchGraph;
  let keyCount = 0;
  let paying = 0;
  let reduced = 0;
  for (let i = 0; i < network.size; i++) {
    const node = network.nodes[i];
    const isKey = network.isKey(node);
    let isMovable = false;
    for (let link = graph.firstArc[node], end = link + network.degree[node]; link < end; link++) {
      const edge = network.linkEdge[link];
      isMovable ||= edge < firstFrozen;
      reduced += reducedCost[edge] / 2;
      if (isKey && graph.cost[edge] > 0) paying += 0.5;
    }
    if (isKey && isMovable) keyCount++;
  }
  const segments = Math.max(paying, keyCount / 8, 1);
  const segmentCost = network.cost > 0 ? network.cost / segments : total(graph.cost) / graph.edgeCount || 1;
  return { keyCount, segmentCost, scale: reduced / segments + 0.12 * segmentCost };
}
