/**
 * Improves a large network by annealing one window after another, as in the POPMUSIC scheme of Taillard and Voss. All
 * windows share one price of weight, so that a site dropped in one can be made up for in another. The network must be
 * valid.
 */

import type { Scoring } from "../driver/scoring.js";
import type { WeightPricing } from "../driver/weight-pricing.js";
import type { Steps, WorkCounter } from "../driver/work-counter.js";
import { Annealer } from "../moves/annealer.js";
import { WorkingNetwork } from "../state/working-network.js";
import { type Window, WindowCutter } from "./window-cutter.js";

/** The number of key nodes in a typical window. */
export const WINDOW_SIZE = 100;
/** The fraction by which the price of weight moves from one window to the next. */
const PRICE_STEP = 0.03;

/** How one sweep anneals its windows. */
export interface SweepPlan {
  /** The number of key nodes in the whole network. */
  readonly keyCount: number;
  readonly moves: number;
  readonly temperature: number;
  /** This is called after each window. */
  changed(): void;
}

/** Sweeps windows over one network. */
export class WindowSweep {
  /** The share of frozen edges in the last sweep's windows. It is high where a graph has no locality. */
  frozenShare = 0;
  readonly #network: WorkingNetwork;
  readonly #scoring: Scoring;
  readonly #pricing: WeightPricing;
  readonly #counter: WorkCounter;
  readonly #cutter: WindowCutter;

  constructor(network: WorkingNetwork, scoring: Scoring, pricing: WeightPricing, counter: WorkCounter) {
    this.#network = network;
    this.#scoring = scoring;
    this.#pricing = pricing;
    this.#counter = counter;
    this.#cutter = new WindowCutter(network);
  }

  /** Anneals random windows until they have covered the network about once. */
  *run(sweep: SweepPlan): Steps {
    const network = this.#network;
    const counter = this.#counter;
    const { random } = counter;
    const { keyCount } = sweep;
    // Cutting a window takes time linear in the whole network, so those of a vast one are larger.
    const typical = Math.min(Math.max(WINDOW_SIZE, Math.sqrt(network.size)), 4 + keyCount / 4);
    let frozen = 0;
    let all = 0;
    // Gains count only once the quota or budget is met, so the sweep may go on for as long again until it is.
    for (let left = keyCount; left > (this.#scoring.shortfall(network) > 0 ? -keyCount : 0); ) {
      const size = Math.ceil(typical * (0.5 + random()));
      const centre = network.nodes[Math.floor(random() * network.size)];
      const window = this.#cutter.cut(centre, size, Math.min(2 * random(), 1));
      left -= size;
      const isDue = counter.spend(this.#cutter.work);
      this.#cutter.work = 0;
      if (isDue) yield;
      if (!window) continue;
      frozen += window.searchGraph.graph.edgeCount - window.searchGraph.firstFrozen;
      all += window.inUse.length;
      this.#scoring.adjustPrice(this.#pricing, network, PRICE_STEP);
      yield* this.#anneal(window, sweep);
      sweep.changed();
    }
    if (all > 0) this.frozenShare = frozen / all;
  }

  /** Puts the state of least energy that the annealing met into the whole network. */
  *#anneal(window: Window, { moves, temperature }: SweepPlan): Steps {
    const whole = this.#network;
    const network = new WorkingNetwork(window.searchGraph);
    network.load(window.inUse);
    const pricing = this.#pricing.shifted(network.weight - whole.weight);
    let lowest = pricing.energy(network);
    const best = network.used.slice();
    const changed = (): void => {
      if (pricing.energy(network) > lowest) return;
      lowest = pricing.energy(network);
      best.set(network.used);
    };
    yield* new Annealer(network, pricing, this.#counter).cool({ moves, temperature, changed });
    for (const [local, edge] of window.edges.entries()) if (best[local] !== whole.used[edge]) whole.toggle(edge);
    whole.commit();
  }
}
