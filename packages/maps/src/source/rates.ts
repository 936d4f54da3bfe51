import {
  attributeNames,
  badFile,
  expected,
  findNames,
  get,
  inFile,
  readNumbers,
  readTables,
  showList,
  suggest,
} from "@biconnect/formats/kernel";
import { isAmount } from "@biconnect/graph/kernel";
import type { LineFeature } from "../read/layer.js";
import type { NamedBytes, SourceOptions } from "../types.js";
import { hasValue } from "./tags.js";

/** A row of a table of rates. */
export interface Rate {
  readonly attribute: string;
  readonly value: string;
  /** The cost per metre. Undefined for `no`, which excludes the lines. */
  readonly rate: number | undefined;
  /** Its line in the file. */
  readonly line: number;
}

const COLUMNS = [/^(attribute|key|tag)$/, /^value$/, /^(rate|cost|price)\b/];

function columnsOf(names: string[]): string[] {
  return COLUMNS.flatMap((pattern) => findNames(names, [pattern])[0] ?? []);
}

/** Whether a table with these columns is one of rates. */
export function isRatesTable(names: string[]): boolean {
  return columnsOf(names).length === COLUMNS.length;
}

/** Reads a table with the columns attribute, value and rate. */
export function readRates({ name, bytes }: NamedBytes, options: SourceOptions, notes: string[]): Promise<Rate[]> {
  return inFile(name, async () => {
    const tables = await readTables(bytes, { encoding: options.encoding, decimal: options.decimal }, notes);
    const table = tables.find(({ names }) => isRatesTable(names));
    if (!table)
      throw badFile(`Expected the columns attribute, value and rate, but found ${showList(tables[0].names)}.`);
    const { records, lines, decimal } = table;
    const [attributes, values, cells] = columnsOf(table.names).map((column) => records.map((row) => row[column]));
    const isExcluded = (cell: unknown): boolean => /^no$/i.test(String(cell));
    const rates = readNumbers(
      cells.map((cell) => (isExcluded(cell) ? undefined : cell)),
      decimal,
      (row) => lines[row],
    );
    return lines.map((line, row) => {
      const [attribute, value, rate] = [attributes[row], values[row], rates[row]];
      if (attribute === undefined)
        throw expected('an attribute, "layer", "area", "drop", "site", "cable" or "*"', attribute, line);
      if (value === undefined || (/^(\*|drop)$/.test(attribute) && value !== "*")) {
        throw expected(value === undefined ? 'a value or "*"' : `the value "*" after ${attribute}`, value, line);
      }
      const isFixed = !pricesLines({ attribute, value });
      if (!isAmount(rate) && (!isExcluded(cells[row]) || isFixed)) {
        throw expected(`a rate that is a number, at least 0${isFixed ? "" : ', or "no"'}`, cells[row], line);
      }
      return { attribute: String(attribute), value: String(value), rate, line };
    });
  });
}

/** Whether a row is for lines, and not for drops, sites or cable. */
function pricesLines({ attribute, value }: Pick<Rate, "attribute" | "value">): boolean {
  return attribute !== "drop" && !(["site", "cable"].includes(attribute) && value === "*");
}

/** Whether a line has the attribute that a row names, as its file spells it or as OpenStreetMap does. */
export function hasTag({ attributes, tags }: Pick<LineFeature, "attributes" | "tags">, row: Rate): boolean {
  const { attribute, value } = row;
  if (tags && hasValue(tags, attribute, value)) return true;
  // A column such as `bridge` has a value for "no" too, which `*` does not stand for.
  return !(tags && value === "*" && /^(bridge|tunnel)$/.test(attribute)) && hasValue(attributes, attribute, value);
}

/** Whether a row is for one of the areas with these names. */
function namesArea({ attribute, value }: Rate, areas: readonly string[]): boolean {
  return attribute === "area" && areas.some((name) => value === "*" || name === value);
}

/** Areas that no row of the rates is for can only be meant as closed. */
export function closesAllAreas(rates: readonly Rate[] = []): boolean {
  return rates.every(({ attribute }) => attribute !== "area");
}

/** Whether nothing may be built in a place that lies in the areas with these names. */
export function isClosedArea(rates: readonly Rate[] = [], areas: readonly string[]): boolean {
  const row = rates.find((other) => namesArea(other, areas));
  return row ? row.rate === undefined : areas.length > 0 && closesAllAreas(rates);
}

/** The first row that names a line's attribute or area, or one of the `places` (its layer and file), or else the `*` row. */
export function rateFor(rates: readonly Rate[], line: LineFeature, places: readonly string[]): Rate | undefined {
  const matches = (row: Rate): boolean => {
    if (row.attribute === "area" && line.areas) return namesArea(row, line.areas);
    // In edition 1 lines have no tags, and `layer` was never their own attribute.
    if (row.attribute === "layer")
      return row.value === "*" || places.includes(row.value) || (!!line.tags && hasTag(line, row));
    return pricesLines(row) && hasTag(line, row);
  };
  return rates.find(matches) ?? rates.find(({ attribute }) => attribute === "*");
}

/** A note for each row that prices no line, as a mistyped one would. */
export function describeUnusedRates(
  rates: readonly Rate[],
  lines: readonly { feature: LineFeature; row: Rate | undefined; layer: string }[],
  areas: readonly string[] | undefined,
  options: SourceOptions,
): string[] {
  const used = new Set(lines.map(({ row }) => row));
  // A closed area is of use without a street in it, as it keeps drops out.
  const closes = (row: Rate): boolean => row.rate === undefined && namesArea(row, areas ?? []);
  const unused = rates.filter((row) => !used.has(row) && row.attribute !== "*" && pricesLines(row) && !closes(row));
  const names = unused.length > 0 ? attributeNames(lines.map(({ feature }) => feature.attributes)) : [];
  const hintFor = ({ attribute, value }: Rate): string => {
    if (attribute === "area") return areas ? suggest(value, areas) : " No `areas` are given.";
    if (attribute !== "layer" && !names.includes(attribute)) return suggest(attribute, names);
    const values = new Set(
      lines.map(({ feature, layer }) =>
        attribute === "layer" ? layer : String(get(feature.attributes, attribute) ?? ""),
      ),
    );
    return values.has(value) ? " An earlier row takes them all." : suggest(value, values);
  };
  return unused.map(
    (row) =>
      `${options.rates}, line ${row.line}: No line gets the rate for ${row.attribute}=${row.value}.${hintFor(row)}`,
  );
}
