/** A cost or a weight, to two decimals or six significant digits, whichever shows more. */
export function amount(value: number): string {
  return String(Number(value >= 1000 ? value.toFixed(2) : value.toPrecision(6)));
}

/** A cost as a planner states it: whole from 100 on, with commas between the thousands. A bound is rounded down. */
export function roundAmount(value: number, round: (value: number) => number = Math.round): string {
  if (value < 0) return `-${roundAmount(-value)}`;
  if (value < 1 || value >= 1e21) return amount(value);
  return value < 100 ? String(round(value * 100) / 100) : String(round(value)).replace(/\B(?=(\d{3})+$)/g, ",");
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

/** Amounts for one column, with zeros added so that their decimal points line up. A missing one is a dash. */
export function column(values: readonly (number | null)[], show: (value: number) => string = amount): string[] {
  const texts = values.map((value) => (value === null ? "-" : show(value)));
  // Rounded costs stay as they are, so that whole numbers get no decimals from a small one among them.
  if (show !== amount) return texts;
  const decimals = (text: string): number => /\.(\d+)$/.exec(text)?.[1].length ?? 0;
  const most = texts.reduce((found, text) => Math.max(found, decimals(text)), 0);
  return texts.map((text) => (/^[\d.]+$/.test(text) ? Number(text).toFixed(most) : text));
}
