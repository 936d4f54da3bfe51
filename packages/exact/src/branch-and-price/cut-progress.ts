import type { RouteSolution } from "./route-program.js";

/** Cutting stops once a few rounds have closed less than this share of the gap. */
export const TAILING_OFF_SHARE = 0.05;
/** It stops sooner where branching on a site is another way to go on. */
const TAILING_OFF_ROUNDS = { whole: 7, fractional: 3 };
/** It resumes, at most so many times, when the value has fallen by this share of the gap since it stopped. */
const RESUMING = { times: 5, share: 0.25 };

/** Decides when a subproblem of the program over routes has had enough cuts. */
export class CutProgress {
  #values: number[] = [];
  #stoppedAt: number | undefined;
  #resumptions = 0;

  get hasStopped(): boolean {
    return this.#stoppedAt !== undefined;
  }

  /** Takes in a round whose value lies `room` below the cutoff, and stops if the last few have gained too little. */
  record({ value, estimatedGain }: RouteSolution, room: number, canBranch: boolean): void {
    if (estimatedGain <= room) this.#values.push(value);
    const earlier = this.#values.at(-1 - TAILING_OFF_ROUNDS[canBranch ? "fractional" : "whole"]) ?? -Infinity;
    if (value - earlier < TAILING_OFF_SHARE * room) this.stop(value);
  }

  stop(value: number): void {
    this.#stoppedAt ??= value;
  }

  /** The routes that are priced in after the last cuts slip past those cuts, and can undo all that they have gained. */
  resumeIfFallen(value: number, cutoff: number): void {
    const stoppedAt = this.#stoppedAt ?? -Infinity;
    const hasFallen = value < cutoff && stoppedAt - value > RESUMING.share * Math.max(cutoff - stoppedAt, 0);
    if (!hasFallen || this.#resumptions++ >= RESUMING.times) return;
    this.#stoppedAt = undefined;
    this.#values = [];
  }
}
