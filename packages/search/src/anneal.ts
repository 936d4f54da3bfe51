import { total } from "@biconnect/graph/kernel";
import type { Draft } from "./draft.js";
import type { Market } from "./market.js";
import { Mover } from "./mover.js";
import type { Pace } from "./pace.js";

/** One cooling. */
export interface Cooling {
  /** Per key node. */
  readonly moves: number;
  /** The first temperature, in units of the `scale` of the draft. */
  readonly hot: number;

  /** Called after each change. */
  changed(): void;
  /** Called every few moves, `count` times in all. */
  step?(index: number, count: number): void;
}

const COLD = 0.04;
const MOVES_PER_STEP = 8;
const MOST_WORK_PER_STEP = 200_000;

/** Simulated annealing on one draft. */
export class Annealer {
  readonly #draft: Draft;
  readonly #market: Market;
  readonly #mover: Mover;
  readonly #pace: Pace;

  constructor(draft: Draft, market: Market, pace: Pace) {
    this.#draft = draft;
    this.#mover = new Mover(draft, market, pace.random);
    this.#market = market;
    this.#pace = pace;
  }

  /** Returns early if the run stops. */
  async cool(cooling: Cooling): Promise<void> {
    const pace = this.#pace;
    const { keyCount, scale } = measure(this.#draft);
    const steps = Math.ceil((cooling.moves * Math.max(keyCount, 8)) / MOVES_PER_STEP);
    this.#mover.scale = scale;
    this.#mover.segmentLength = this.#draft.size / Math.max(keyCount, 1);
    for (let step = 0; step < steps; step++) {
      cooling.step?.(step, steps);
      const work = this.#moveAt(scale * cooling.hot * (COLD / cooling.hot) ** (step / steps), cooling);
      if (pace.spend(work) && (await pace.pause())) return;
    }
  }

  /** Drops about `count` sites in a row, whatever that does to the energy. */
  purge(count: number): void {
    const { price } = this.#market;
    // Or else the repair would collect them again.
    this.#market.price = 0;
    for (let tries = 0; tries < 8; tries++) if (this.#mover.move(Infinity, count)) break;
    this.#market.price = price;
  }

  #moveAt(temperature: number, cooling: Cooling): number {
    let work = 0;
    for (let move = 0; move < MOVES_PER_STEP && work < MOST_WORK_PER_STEP; move++) {
      if (this.#mover.move(-temperature * Math.log(1 - this.#pace.random()))) cooling.changed();
      work += this.#mover.takeWork();
    }
    return work;
  }
}

/** The size of a draft, and of its typical segment among those that are not free. */
export interface Measure {
  readonly keyCount: number;
  readonly segmentCost: number;
  /** The part of that cost which a move can hope to save. */
  readonly scale: number;
}

/** Measures a valid draft. */
export function measure(draft: Draft): Measure {
  const { graph, reducedCost, firstFrozen } = draft.arena;
  let keyCount = 0;
  let paying = 0;
  let reduced = 0;
  for (let i = 0; i < draft.size; i++) {
    const node = draft.nodes[i];
    const isKey = draft.isKey(node);
    let isMovable = false;
    for (let link = graph.firstArc[node], end = link + draft.degree[node]; link < end; link++) {
      const edge = draft.linkEdge[link];
      isMovable ||= edge < firstFrozen;
      reduced += reducedCost[edge] / 2;
      if (isKey && graph.cost[edge] > 0) paying += 0.5;
    }
    if (isKey && isMovable) keyCount++;
  }
  const segments = Math.max(paying, keyCount / 8, 1);
  const segmentCost = draft.cost > 0 ? draft.cost / segments : total(graph.cost) / graph.edgeCount || 1;
  return { keyCount, segmentCost, scale: reduced / segments + 0.12 * segmentCost };
}
