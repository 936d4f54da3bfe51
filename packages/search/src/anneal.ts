import type { Draft } from "./draft.js";
import type { Market } from "./market.js";
import { Mover } from "./mover.js";
import type { Pace } from "./pace.js";

/** One cooling. Temperatures are in units of the cost of a typical segment. */
export interface Cooling {
  /** Per key node. */
  readonly moves: number;
  readonly hot: number;
  readonly cold: number;
  /** Called after each change. */
  changed(): void;
  /** Called every few moves, with the part of the cooling that is done. */
  step?(progress: number): void;
}

const MOVES_PER_STEP = 8;

/** Simulated annealing on one draft. */
export class Annealer {
  readonly #draft: Draft;
  readonly #mover: Mover;
  readonly #pace: Pace;

  constructor(draft: Draft, market: Market, pace: Pace) {
    this.#draft = draft;
    this.#mover = new Mover(draft, market, pace.random);
    this.#pace = pace;
  }

  /** Returns early if the run stops. */
  async cool(cooling: Cooling): Promise<void> {
    const pace = this.#pace;
    const { keyCount, scale } = measure(this.#draft);
    const steps = Math.ceil((cooling.moves * Math.max(keyCount, 8)) / MOVES_PER_STEP);
    this.#mover.scale = scale;
    for (let step = 0; step < steps; step++) {
      const progress = step / steps;
      cooling.step?.(progress);
      const work = this.#moveAt(scale * cooling.hot * (cooling.cold / cooling.hot) ** progress, cooling);
      if (pace.spend(work) && (await pace.pause())) return;
    }
  }

  #moveAt(temperature: number, cooling: Cooling): number {
    for (let move = 0; move < MOVES_PER_STEP; move++) {
      if (this.#mover.move(-temperature * Math.log(1 - this.#pace.random()))) cooling.changed();
    }
    return this.#mover.takeWork();
  }
}

/** The number of key nodes, and the cost of a typical segment among those that are not free. */
export function measure(draft: Draft): { keyCount: number; scale: number } {
  const { graph, sites, arcCost } = draft.arena;
  let keyCount = 0;
  let paying = 0;
  for (let i = 0; i < draft.size; i++) {
    const node = draft.nodes[i];
    if (!draft.isKey(node)) continue;
    const first = graph.firstArc[node];
    if (draft.linkEdge[first] < draft.arena.firstFrozen || draft.linkEdge[first + 1] < draft.arena.firstFrozen)
      keyCount++;
    paying += (Math.sign(graph.cost[draft.linkEdge[first]]) + Math.sign(graph.cost[draft.linkEdge[first + 1]])) / 2;
  }
  if (paying > 0 && draft.cost > 0) return { keyCount, scale: draft.cost / Math.max(paying, 1) };
  const whole = arcCost.reduce((sum, cost) => sum + cost, 0) / Math.max(arcCost.length, sites.length);
  return { keyCount, scale: draft.cost > 0 ? Math.max(draft.cost / Math.max(keyCount, 1), 0) : whole || 1 };
}
