import { appendFileSync, writeFileSync } from "node:fs";
import { InputError } from "@biconnect/graph";

/** A cell with no value is printed as a dash. */
export type Cell = string | number | null | undefined;

const DASH = "–";
let csvPath: string | undefined;

/** Has the table written to `path` too, as CSV. The file stays as it is until then, since it may hold the cases. */
export function copyTablesTo(path: string): void {
  try {
    appendFileSync(path, "");
  } catch (error) {
    throw new InputError("bad-file", `Cannot write ${path} (${(error as NodeJS.ErrnoException).code}).`);
  }
  csvPath = path;
}

/** A Markdown table on standard output, printed row by row. */
export class Table {
  constructor(headings: string[]) {
    if (csvPath !== undefined) writeFileSync(csvPath, "");
    this.row(headings);
    console.log(`| ${headings.map((_, column) => (column === 0 ? "---" : "---:")).join(" | ")} |`);
  }

  row(cells: Cell[]): void {
    const texts = cells.map((cell) => String(cell ?? DASH));
    console.log(`| ${texts.map((text) => text.replaceAll("|", "\\|")).join(" | ")} |`);
    if (csvPath !== undefined) appendFileSync(csvPath, `${texts.map(toCsvCell).join(",")}\n`);
  }
}

function toCsvCell(text: string): string {
  if (text === DASH) return "";
  // A spreadsheet would take a name that starts with one of these signs for a formula.
  const safe = /^([=+@]|-(?![\d.]+%?$))/.test(text) ? `'${text}` : text;
  return /[",\r\n]/.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}

/** Prints a sentence of figures below the table. It is given without its full stop. */
export function summarise(figures: string): void {
  console.log(`\n${figures}.`);
}

/** Prints something that must never happen, such as an invalid network, and makes the command fail. */
export function reportFault(name: string, fault: string): void {
  console.error(`FAULT in ${name}: ${fault}`);
  process.exitCode = 1;
}

/** A number with so many decimals. What could not be measured is infinite or NaN, and becomes a dash. */
export function fixed(value: number, digits = 2): string {
  return Number.isFinite(value) ? value.toFixed(digits).replace(/^-(?=[0.]+$)/, "") : DASH;
}

/** A fraction in percent. */
export function percent(fraction: number): string {
  return Number.isFinite(fraction) ? `${fixed(100 * fraction)}%` : DASH;
}

/** A cost or a bound, to ten significant digits. */
export function amount(value: number | null | undefined): Cell {
  return typeof value === "number" ? Number(value.toPrecision(10)) : undefined;
}
