import type { RouteSolution } from "./route-program.js";

/**
 * Cutting stops once the last few rounds have raised the LP's value by less than this share of the gap that is left.
 */
export const TAILING_OFF_SHARE = 0.05;
/** Cutting resumes, at most `times` times, if new routes lower the value by `share` of the gap at which it stopped. */
const RESUMING = { times: 5, share: 0.25 };

/** Cutting goes on while so many `rounds` raise the LP's value by `gain` or more. */
export interface Patience {
  readonly rounds: number;
  readonly gain: number;
}

/** Decides when a subproblem of the program over routes has had enough cuts. */
export class CutProgress {
  #values: number[] = [];
  #stoppedAt: number | undefined;
  #resumptions = 0;

  get hasStopped(): boolean {
    return this.#stoppedAt !== undefined;
  }

  /**
   * Records a round of cuts, and stops the cutting if the last few have gained too little. `room` is how far the LP's
   * value lies below the cutoff. A round in which new routes may lower the value by more than that is not counted.
   */
  record({ value, estimatedGain }: RouteSolution, room: number, patience: Patience): void {
    if (estimatedGain <= room) this.#values.push(value);
    const earlier = this.#values.at(-1 - patience.rounds) ?? -Infinity;
    if (value - earlier < patience.gain) this.stop(value);
  }

  stop(value: number): void {
    this.#stoppedAt ??= value;
  }

  /**
   * Resumes the cutting if the value has fallen far. Routes that are added after the last cuts can undo all their gain.
   */
  resumeIfFallen(value: number, cutoff: number): void {
    const stoppedAt = this.#stoppedAt ?? -Infinity;
    const hasFallen = value < cutoff && stoppedAt - value > RESUMING.share * Math.max(cutoff - stoppedAt, 0);
    if (!hasFallen || this.#resumptions++ >= RESUMING.times) return;
    this.#stoppedAt = undefined;
    this.#values = [];
  }
}
