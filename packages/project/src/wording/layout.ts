const WIDTH = 100;
const LABEL_WIDTH = 14;

/** Without `--all`, a list of more items than this is too long to read, and a sample stands for it. */
const MOST_ITEMS = 40;
const SAMPLE_SIZE = 10;

/** What follows a sample in a terminal. */
export const ALL_HINT = " (--all lists them)";

/** The items of a list that are printed. */
export function sample<T>(items: readonly T[], all: boolean | undefined): readonly T[] {
  return all || items.length <= MOST_ITEMS ? items : items.slice(0, SAMPLE_SIZE);
}

/** The sample of `items` as `show` puts them, and then how many more there are. */
export function shorten<T>(
  items: readonly T[],
  all: boolean | undefined,
  show: (item: T, index: number) => string,
  hint = ALL_HINT,
): string[] {
  const shown = sample(items, all).map(show);
  return shown.length === items.length ? shown : [...shown, `and ${items.length - shown.length} more${hint}`];
}

/** `items` with `separator` between them, in lines that start with `lead` and then hang under its end. */
export function wrap(lead: string, items: readonly string[], separator = ","): string[] {
  const lines = [lead];
  items.forEach((item, index) => {
    const piece = index < items.length - 1 ? item + separator : item;
    const line = lines[lines.length - 1];
    if (index > 0 && line.length + 1 + piece.length > WIDTH) lines.push(" ".repeat(lead.length) + piece);
    else lines[lines.length - 1] = index > 0 ? `${line} ${piece}` : line + piece;
  });
  return lines;
}

/** A labelled line, or several for a long list. Nothing when there is no value. */
export function field(label: string, value: string | readonly string[] | undefined, separator?: string): string[] {
  if (value === undefined || value.length === 0) return [];
  return wrap(label.padEnd(LABEL_WIDTH), typeof value === "string" ? [value] : value, separator);
}

/** Rows of cells in columns. `alignments` has an "l" or an "r" for each column. */
export function table(rows: readonly (readonly string[])[], alignments: string): string[] {
  const widths = [...alignments].map((_, column) => rows.reduce((most, row) => Math.max(most, row[column].length), 0));
  const pad = (cell: string, column: number): string =>
    alignments[column] === "l" ? cell.padEnd(widths[column]) : cell.padStart(widths[column]);
  return rows.map((row) => row.map(pad).join("  ").trimEnd());
}
