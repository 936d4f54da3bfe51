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
}
