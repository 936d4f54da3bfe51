import { createRandom, type Run } from "@biconnect/graph/kernel";

const WORK_BETWEEN_PAUSES = 250_000;

/** The search's own count of its work, and its random numbers. Every schedule follows this count, not the clock. */
export class WorkCounter {
  readonly run: Run;
  readonly random: () => number;
  work = 0;
  /** This is called before each pause, to hand over what was found. */
  beforePause: () => void = () => {};
  #nextPause = WORK_BETWEEN_PAUSES;

  constructor(run: Run) {
    this.run = run;
    this.random = createRandom(run.seed);
  }

  /** Counts work. True when it is time to await `pause`, which is also so once the run has stopped. */
  spend(work: number): boolean {
    this.work += work;
    return this.run.spend(work) || this.work >= this.#nextPause;
  }

  /** Gives others a turn. True if the run has stopped. */
  async pause(): Promise<boolean> {
    this.beforePause();
    this.#nextPause = this.work + WORK_BETWEEN_PAUSES;
    await this.run.pause();
    return this.run.stopped;
  }

  /** A random whole number from 0 up to, not including, `count`. */
  below(count: number): number {
    return Math.floor(this.random() * count);
  }

  /** A random item of a list that is not empty. */
  pick(items: ArrayLike<number>): number {
    return items[this.below(items.length)];
  }
}
