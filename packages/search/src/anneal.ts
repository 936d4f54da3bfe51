import { total } from "@biconnect/graph/kernel";
import type { Draft } from "./draft.js";
import type { Market } from "./market.js";
import { Mover } from "./mover.js";
import type { Pace } from "./pace.js";
import { P } from "./tune.js";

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
const MOST_WORK_PER_STEP = 200_000;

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
    this.#mover.segmentLength = this.#draft.size / Math.max(keyCount, 1);
    const begun = pace.work;
    for (let step = 0; P.work ? pace.work - begun < P.work : step < steps; step++) {
      const progress = P.work ? (pace.work - begun) / P.work : step / steps;
      cooling.step?.(progress);
      const work = this.#moveAt(scale * cooling.hot * (cooling.cold / cooling.hot) ** progress, cooling);
      if (pace.spend(work) && (await pace.pause())) return;
    }
  }

  /** Drops about `count` sites in a row, whatever that does to the energy. */
  purge(count: number): void {
    for (let tries = 0; tries < 8 && !this.#mover.move(Infinity, count); tries++);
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
    let isFree = false;
    for (let link = graph.firstArc[node], end = link + draft.degree[node]; link < end; link++) {
      const edge = draft.linkEdge[link];
      isFree ||= edge < firstFrozen;
      reduced += reducedCost[edge] / 2;
      if (isKey && graph.cost[edge] > 0) paying += 0.5;
    }
    if (isKey && isFree) keyCount++;
  }
  const segments = Math.max(paying, keyCount / 8, 1);
  const segmentCost = draft.cost > 0 ? draft.cost / segments : total(graph.cost) / graph.edgeCount || 1;
  return { keyCount, segmentCost, scale: reduced / segments + (P.floor ?? 0.05) * segmentCost };
}
