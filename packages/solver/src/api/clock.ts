import type { Limits } from "@biconnect/graph";

/** How long an answer may still be polished after the time limit has passed or the run has been aborted. */
const SECONDS_OF_GRACE = 0.2;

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

  /**
   * A test of whether the polishing of an answer, which begins now, has had all the time that `limits` allow. It leaves
   * the seconds `keptBack` for the steps that cannot be left out.
   */
  deadline({ timeLimit, signal }: Limits, keptBack = 0): () => boolean {
    const left = signal?.aborted ? 0 : Math.max(0, this.left(timeLimit) - keptBack);
    const end = performance.now() + 1000 * (SECONDS_OF_GRACE + left);
    return () => performance.now() > end;
  }
}
