import { InputError } from "@biconnect/graph";
import { isAmount, quote, tidy } from "@biconnect/graph/kernel";

/** Which values of k a frontier has, or which ring limits if it sweeps those. */
export interface RangeOptions {
  /** The least k. Default: `step`. */
  readonly from?: number;
  /** The greatest k, which is always included. Default, and at most: the largest that can be reached. */
  readonly to?: number;
  /** Default: 1 if weights are whole and that makes at most 1,000 points, or else a round step that makes 20 to 50. */
  readonly step?: number;
}

const MOST_POINTS = 10_000;
const MOST_POINTS_BY_DEFAULT = 1000;
const POINTS_AT_A_ROUND_STEP = 50;

/** Refuses a range that makes no sense. */
export function checkRange({ from, to, step }: RangeOptions): void {
  for (const [name, value] of Object.entries({ from, to, step })) {
    if (value === undefined || (isAmount(value) && value > 0)) continue;
    throw new InputError("bad-option", `${name} must be a finite number above 0, not ${quote(value)}.`);
  }
  if (from !== undefined && to !== undefined && from > to) {
    throw new InputError("conflicting-options", `from (${from}) is greater than to (${to}).`);
  }
}

/** The values of k that a range asks for and that can be reached, in ascending order, with notes on what was chosen. */
export function listQuotas(
  { from, to, step }: RangeOptions,
  largestK: number,
  weights: Float64Array,
): { quotas: number[]; notes: string[] } {
  const notes: string[] = [];
  const last = Math.min(to ?? Infinity, largestK);
  if (last === 0 || (to ?? from ?? 0) > largestK) notes.push(`No survivable network reaches a k above ${largestK}.`);
  if (last === 0 || (from ?? 0) > last) return { quotas: [], notes };

  const span = last - (from ?? 0);
  const byOnes = span === 0 || (span <= MOST_POINTS_BY_DEFAULT && weights.every(Number.isInteger));
  const stride = step ?? (byOnes ? 1 : roundUp(span / POINTS_AT_A_ROUND_STEP));
  if (step === undefined && !byOnes) notes.push(`k goes up in steps of ${stride}. Give a step for other values.`);
  return { quotas: listSteps(from ?? stride, last, stride), notes };
}

/** The values from `first` up in steps of `stride`, and then `last`. */
export function listSteps(first: number, last: number, stride: number): number[] {
  const count = (last - first) / stride;
  if (count > MOST_POINTS) {
    throw new InputError("bad-option", `A step of ${stride} makes more than ${MOST_POINTS} points. Use a larger one.`);
  }
  const values = new Set<number>();
  for (let i = 0; i < count; i++) values.add(Math.min(tidy(first + i * stride), last));
  return [...values.add(last)];
}

/** The least of 1, 2 or 5 times a power of ten that is at least `value`. */
export function roundUp(value: number): number {
  const exponent = Math.floor(Math.log10(value));
  return [1, 2, 5].map((digit) => Number(`${digit}e${exponent}`)).find((x) => x >= value) ?? Number(`10e${exponent}`);
}
