import { Annealer } from "./anneal.js";
import { Draft } from "./draft.js";
import type { Goal } from "./goal.js";
import type { Market } from "./market.js";
import type { Pace } from "./pace.js";
import { type Window, WindowCutter } from "./window.js";

/** The number of key nodes in a typical window. */
export const WINDOW_SIZE = 100;
/** The fraction by which the price of weight moves from one window to the next. */
const PRICE_STEP = 0.03;

/** How one sweep anneals its windows. */
export interface Sweep {
  /** Of the whole network. */
  readonly keyCount: number;
  readonly moves: number;
  readonly hot: number;
  /** Called after each window. */
  changed(): void;
}

/** Improves a large draft one window at a time. The windows trade weight with each other through one market. */
export class Sweeper {
  /** The part of the last sweep's networks that stood in for the outside. It is high where a graph has no locality. */
  frozenShare = 0;
  readonly #draft: Draft;
  readonly #goal: Goal;
  readonly #market: Market;
  readonly #pace: Pace;
  readonly #cutter: WindowCutter;

  constructor(draft: Draft, goal: Goal, market: Market, pace: Pace) {
    this.#draft = draft;
    this.#goal = goal;
    this.#market = market;
    this.#pace = pace;
    this.#cutter = new WindowCutter(draft);
  }

  /** Anneals random windows until they have covered the network about once. */
  async run(sweep: Sweep): Promise<void> {
    const draft = this.#draft;
    const pace = this.#pace;
    const { random } = pace;
    const { keyCount } = sweep;
    // Cutting a window takes time linear in the whole network, so those of a vast one are larger.
    const typical = Math.min(Math.max(WINDOW_SIZE, Math.sqrt(draft.size)), 4 + keyCount / 4);
    let frozen = 0;
    let all = 0;
    // Gains count only once the quota or budget is met, so the sweep may go on for as long again until it is.
    for (let left = keyCount; left > (this.#goal.shortfall(draft) > 0 ? -keyCount : 0) && !pace.run.stopped; ) {
      const size = Math.ceil(typical * (0.5 + random()));
      const centre = draft.nodes[Math.floor(random() * draft.size)];
      const window = this.#cutter.cut(centre, size, Math.min(2 * random(), 1));
      left -= size;
      const isDue = pace.spend(this.#cutter.work);
      this.#cutter.work = 0;
      if ((isDue && (await pace.pause())) || !window) continue;
      frozen += window.arena.graph.edgeCount - window.arena.firstFrozen;
      all += window.network.length;
      this.#goal.steer(this.#market, draft, PRICE_STEP);
      await this.#anneal(window, sweep);
      sweep.changed();
    }
    if (all > 0) this.frozenShare = frozen / all;
  }

  /** Puts the state of least energy that the annealing met into the whole draft. */
  async #anneal(window: Window, { moves, hot }: Sweep): Promise<void> {
    const whole = this.#draft;
    const draft = new Draft(window.arena);
    draft.load(window.network);
    const market = this.#market.shifted(draft.weight - whole.weight);
    let lowest = market.energy(draft);
    const best = draft.used.slice();
    const changed = (): void => {
      if (market.energy(draft) > lowest) return;
      lowest = market.energy(draft);
      best.set(draft.used);
    };
    await new Annealer(draft, market, this.#pace).cool({ moves, hot, changed });
    for (const [local, edge] of window.edges.entries()) if (best[local] !== whole.used[edge]) whole.toggle(edge);
    whole.commit();
  }
}
