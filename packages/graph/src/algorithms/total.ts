/** Snaps a number that only rounding separates from a short decimal, so that 0.1 + 0.2 fits a budget of 0.3. */
export function tidy(value: number): number {
  if (Number.isSafeInteger(value)) return value;
  const short = Number(value.toPrecision(13));
  return Math.abs(short - value) <= 2 * Number.EPSILON * Math.abs(value) ? short : value;
}

/** The tidied sum of `values` (at `indices`, if given). Compensated, so its error does not grow with the count. */
export function total(values: ArrayLike<number>, indices?: ArrayLike<number>): number {
  const count = (indices ?? values).length;
  let sum = 0;
  let lost = 0;
  for (let i = 0; i < count; i++) {
    const value = values[indices ? indices[i] : i];
    const next = sum + value;
    lost += Math.abs(sum) >= Math.abs(value) ? sum - next + value : value - next + sum;
    sum = next;
  }
  return Number.isFinite(sum) ? tidy(sum + lost) : sum;
}

/** The greatest decimal, of up to six places, of which all the values are multiples up to rounding; else 0. */
export function commonStep(lists: Float64Array[]): number {
  for (let scale = 1; scale <= 1e6; scale *= 10) {
    const fits = (value: number): boolean =>
      value * scale < 2 ** 52 && Math.abs(value * scale - Math.round(value * scale)) <= 1e-14 * value * scale;
    if (!lists.every((list) => list.every(fits))) continue;
    let divisor = 0;
    for (const list of lists) {
      for (const value of list) {
        for (let rest = Math.round(value * scale); rest > 0; ) [divisor, rest] = [rest, divisor % rest];
      }
    }
    return divisor / scale;
  }
  return 0;
}
