import { createRandom, type Run } from "@biconnect/graph/kernel";

const WORK_BETWEEN_PAUSES = 250_000;

/**
 * A part of a search, as a generator that yields whenever a pause is due. When the run stops it is not resumed, so
 * whatever must still be handed over belongs in a `finally`.
 */
export type Steps<Result = void> = Generator<void, Result>;

/** Takes steps until they end or `run` stops, and gives others a turn between them. */
export async function drive(steps: Steps, run: Pick<Run, "pause" | "stopped">): Promise<void> {
  if (run.stopped) return;
  for (const _ of steps) {
    await run.pause();
    if (run.stopped) return;
  }
}

/** The search's own count of its work, and its random numbers. Every schedule follows this count, not the clock. */
export class WorkCounter {
  readonly random: () => number;
  work = 0;
  /** Whether the run had stopped when work was last counted. */
  hasStopped = false;
  readonly #run: Pick<Run, "spend">;
  #nextPause = WORK_BETWEEN_PAUSES;

  constructor(run: Pick<Run, "seed" | "spend">) {
    this.#run = run;
    this.random = createRandom(run.seed);
  }

  /** Counts work. True when it is time to yield, which is also so once the run has stopped. */
  spend(work: number): boolean {
    this.work += work;
    this.hasStopped = this.#run.spend(work);
    return this.hasStopped || this.work >= this.#nextPause;
  }

  /** Starts the count towards the next pause. */
  resume(): void {
    this.#nextPause = this.work + WORK_BETWEEN_PAUSES;
  }

  /** A random whole number from 0 up to, not including, `count`. */
  below(count: number): number {
    return Math.floor(this.random() * count);
  }

  /** A random item of a list that is not empty. */
  pick<Item>(items: ArrayLike<Item>): Item {
    return items[this.below(items.length)];
  }
}
