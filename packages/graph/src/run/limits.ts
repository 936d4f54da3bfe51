import { InputError, quote } from "../problem/errors.js";

/** When to stop. On one thread, one seed and one work limit give one answer, unless the time limit comes first. */
export interface Limits {
  /** In seconds. Default: 30, or no limit when `workLimit` is given. */
  readonly timeLimit?: number;
  /** In units of about one arc scanned; 1e8 is roughly a second. Default: no limit. */
  readonly workLimit?: number;
  /** Stops once the gap is at most this fraction. Default: 0. */
  readonly gap?: number;
  /** Stops when aborted. The best answer so far is still returned. */
  readonly signal?: AbortSignal;
  /** Default: 0. */
  readonly seed?: number;
}

/** The names of all `Limits`. */
export const LIMIT_OPTIONS: readonly string[] = ["timeLimit", "workLimit", "gap", "signal", "seed"];

/** The options of `solve` that are no part of the question. A function that takes a question passes them over. */
export const SOLVING_OPTIONS: readonly string[] = [
  ...LIMIT_OPTIONS,
  ...["algorithm", "threads", "start", "hint", "onProgress", "onNetwork"],
];

/** Checks a caller's limits, and supplies the default time limit. */
export function readLimits({ timeLimit, workLimit, gap, signal, seed }: Limits): Limits {
  for (const [name, value] of Object.entries({ timeLimit, workLimit, gap })) {
    if (value !== undefined && !(typeof value === "number" && value >= 0)) {
      throw new InputError("bad-option", `${name} must be a number, at least 0, not ${quote(value)}.`);
    }
  }
  if (gap !== undefined && gap > 1) {
    throw new InputError("bad-option", `gap is a fraction from 0 to 1, such as 0.05 for 5%, not ${gap}.`);
  }
  if (seed !== undefined && !Number.isSafeInteger(seed)) {
    throw new InputError("bad-option", `seed must be a whole number, not ${quote(seed)}.`);
  }
  return { timeLimit: timeLimit ?? (workLimit === undefined ? 30 : Infinity), workLimit, gap, signal, seed };
}
