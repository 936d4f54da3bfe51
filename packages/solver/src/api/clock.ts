import type { Limits } from "@biconnect/graph";

/** How long the last steps may take after a run has used up its time or been aborted. */
const SECONDS_OF_GRACE = 0.5;

/** The time since it was made. */
export class Clock {
  readonly #start = performance.now();

  /** To the millisecond, as answers show it. */
  get seconds(): number {
    return Math.round(performance.now() - this.#start) / 1000;
  }

  /** The seconds that remain of `timeLimit`, at least 0. */
  left(timeLimit = Infinity): number {
    return Math.max(0, timeLimit - (performance.now() - this.#start) / 1000);
  }

  /** A test of whether the last steps, which begin now, have had all the time that `limits` allow. */
  deadline({ timeLimit, signal }: Limits): () => boolean {
    const end = performance.now() + 1000 * (SECONDS_OF_GRACE + (signal?.aborted ? 0 : this.left(timeLimit)));
    return () => performance.now() > end;
  }
}
