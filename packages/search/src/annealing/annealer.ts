/**
 * Lowers the energy of a network by simulated annealing (Kirkpatrick, Gelatt and Vecchi), with a temperature that
 * falls geometrically. The rise in energy that a move may cause is drawn before the move, so that it can bound the
 * path searches. The network must be valid.
 */
import { total } from "@biconnect/graph/kernel";
import { DestroyRepair } from "../moves/destroy-repair.js";
import type { WeightPricing } from "../state/weight-pricing.js";
import type { WorkCounter } from "../state/work-counter.js";
import type { WorkingNetwork } from "../state/working-network.js";

/** How long and how hot one annealing is, and whom it tells of its progress. */
export interface AnnealingPlan {
  /** The number of moves for each key node of the network. */
  readonly moves: number;
  /** The first temperature, in units of the `scale` of the network. */
  readonly temperature: number;

  /** This is called after each move that is kept. */
  changed(): void;
  /** This is called every few moves, `count` times in all. */
  step?(index: number, count: number): void;
}

const LAST_TEMPERATURE = 0.04;
const MOVES_PER_STEP = 8;
const MOST_WORK_PER_STEP = 200_000;

/** Simulated annealing on one network. */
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

  /** Anneals the network once. It returns early if the run stops. */
  async cool(plan: AnnealingPlan): Promise<void> {
    const counter = this.#counter;
    const { keyCount, scale } = measure(this.#network);
    const steps = Math.ceil((plan.moves * Math.max(keyCount, 8)) / MOVES_PER_STEP);
    this.#moves.scale = scale;
    this.#moves.segmentLength = this.#network.size / Math.max(keyCount, 1);
    for (let step = 0; step < steps; step++) {
      plan.step?.(step, steps);
      const work = this.#moveAt(
        scale * plan.temperature * (LAST_TEMPERATURE / plan.temperature) ** (step / steps),
        plan,
      );
      if (counter.spend(work) && (await counter.pause())) return;
    }
  }

  /** Drops about `count` sites in a row, whatever that does to the energy. */
  dropSites(count: number): void {
    const { price } = this.#pricing;
    // At any higher price the repair would collect the same sites again.
    this.#pricing.price = 0;
    for (let tries = 0; tries < 8; tries++) if (this.#moves.move(Infinity, count)) break;
    this.#pricing.price = price;
  }

  #moveAt(temperature: number, plan: AnnealingPlan): number {
    let work = 0;
    for (let move = 0; move < MOVES_PER_STEP && work < MOST_WORK_PER_STEP; move++) {
      if (this.#moves.move(-temperature * Math.log(1 - this.#counter.random()))) plan.changed();
      work += this.#moves.takeWork();
    }
    return work;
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
