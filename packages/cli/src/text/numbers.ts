/** A cost or a weight, to two decimals or six significant digits, whichever shows more. */
export function amount(value: number): string {
  return String(Number(value >= 1000 ? value.toFixed(2) : value.toPrecision(6)));
}

/** A gap in percent, to two significant digits, so that a small one is never shown as none. */
export function percent(fraction: number): string {
  return `${Number((100 * fraction).toPrecision(2))}%`;
}

/** A count with a noun that agrees with it. */
export function count(number: number, noun: string, plural = `${noun}s`): string {
  return `${number} ${number === 1 ? noun : plural}`;
}

/** A worst-case factor in words; undefined when there is none. */
export function describeGuarantee(factor: number | undefined): string | undefined {
  return factor === undefined ? undefined : `at most ${amount(factor)} times the optimum, by the worst-case analysis`;
}
