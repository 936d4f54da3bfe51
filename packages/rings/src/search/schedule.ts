import type { Problem } from "@biconnect/graph/kernel";
import { cool, type Steps, WeightPricing, type WorkCounter } from "@biconnect/search/kernel";
import type { RingLayout } from "../model/layout.js";
import { scheduleQuestion } from "../model/questions.js";
import type { RingGuard } from "../model/ring-guard.js";
import { createRingModel } from "../model/ring-model.js";
import { RingMoves } from "./ring-moves.js";

/** The first and the last temperature, as fractions of the cable for each site. */
const TEMPERATURES = { first: 0.2, last: 0.01 };
/** The first annealing makes this many moves for each site, and each further one twice as many. */
const FIRST_LENGTH = 2;

/** Chooses the rings with the least cable for trenches that are dug already. The spurs stay as they are. */
export class ScheduleSearch {
  /** The best rings so far. */
  layout: RingLayout;
  readonly #moves: RingMoves;
  readonly #counter: WorkCounter;
  #least: { cable: number; rings: number };

  /** `layout` must be valid within `edges`. */
  constructor(
    problem: Problem,
    edges: Iterable<number>,
    layout: RingLayout,
    guard: RingGuard | undefined,
    counter: WorkCounter,
  ) {
    const model = createRingModel(scheduleQuestion(problem, layout, guard), edges);
    this.layout = layout;
    this.#counter = counter;
    this.#moves = new RingMoves(model, new WeightPricing(), counter.random);
    this.#load();
    this.#least = { cable: this.#moves.set.cost, rings: layout.rings.length };
  }

  /** Anneals the best rings again and again, until an annealing has made `longest` moves for each site. */
  *improve(longest: number): Steps {
    const { set } = this.#moves;
    const count = set.model.stops.length;
    for (let length = FIRST_LENGTH; length <= longest && count > 0; length *= 2) {
      const scale = this.#least.cable / count || 1;
      const [first, last] = [scale * TEMPERATURES.first, scale * TEMPERATURES.last];
      const cooling = { stages: length * count, movesPerStage: 1, first, last, changed: () => this.#record() };
      yield* cool(this.#moves, cooling, this.#counter);
      this.#load();
    }
  }

  #load(): void {
    const { rings } = this.layout;
    this.#moves.load({ rings, spurs: new Map(rings.flatMap(({ sites }) => sites.map((site) => [site, []]))) });
  }

  /** Of two schedules with as much cable, that with fewer rings is the better. */
  #record(): void {
    const { set, missing } = this.#moves;
    const { cable, rings } = this.#least;
    const isBetter = set.cost < cable * (1 - 1e-9) || (set.cost <= cable * (1 + 1e-9) && set.loops.length < rings);
    if (!isBetter || missing.length > 0) return;
    this.#least = { cable: set.cost, rings: set.loops.length };
    this.layout = { rings: this.#moves.layout().rings, spurs: this.layout.spurs };
  }
}
