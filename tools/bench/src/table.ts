/** A cell with no value is printed as a dash. */
export type Cell = string | number | null | undefined;

/** A Markdown table on standard output, printed row by row. */
export class Table {
  constructor(headings: string[]) {
    this.row(headings);
    this.row(headings.map((_, column) => (column === 0 ? "---" : "---:")));
  }

  row(cells: Cell[]): void {
    console.log(`| ${cells.map((cell) => String(cell ?? "–").replaceAll("|", "\\|")).join(" | ")} |`);
  }
}

/** Prints a target beside what was measured. */
export function summarise(target: string, measured: string, met: boolean): void {
  console.log(`\nTarget: ${target}. Measured: ${measured}. **${met ? "Met" : "Missed"}.**`);
}

/** Prints something that must never happen, such as an invalid network, and makes the command fail. */
export function reportFault(name: string, fault: string): void {
  console.error(`FAULT in ${name}: ${fault}`);
  process.exitCode = 1;
}

/** A number with so many decimals. What could not be measured is infinite or NaN, and becomes a dash. */
export function fixed(value: number, digits = 2): string {
  return Number.isFinite(value) ? value.toFixed(digits).replace(/^-(?=[0.]+$)/, "") : "–";
}

/** A fraction in percent. */
export function percent(fraction: number): string {
  return Number.isFinite(fraction) ? `${fixed(100 * fraction)}%` : "–";
}

/** A cost or a bound, to ten significant digits. */
export function amount(value: number | null | undefined): Cell {
  return typeof value === "number" ? Number(value.toPrecision(10)) : undefined;
}
