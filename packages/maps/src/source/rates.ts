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
import type { Attributes } from "graphology-types";
import { isDefaultStreet, namesKindOfWay } from "../osm/streets.js";
import type { Request } from "../read/layer.js";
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

/** Reads a table with the columns attribute, value and rate. */
export function readRates({ name, bytes }: NamedBytes, options: SourceOptions, notes: string[]): Promise<Rate[]> {
  return inFile(name, async () => {
    const tables = await readTables(bytes, { encoding: options.encoding, decimal: options.decimal }, notes);
    const columnsOf = (names: string[]): string[] => COLUMNS.flatMap((pattern) => findNames(names, [pattern])[0] ?? []);
    const table = tables.find(({ names }) => columnsOf(names).length === COLUMNS.length);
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
      if (attribute === undefined) throw expected('an attribute, "layer", "drop" or "*"', attribute, line);
      if (value === undefined || (/^(\*|drop)$/.test(attribute) && value !== "*")) {
        throw expected(value === undefined ? 'a value or "*"' : `the value "*" after ${attribute}`, value, line);
      }
      if (!isAmount(rate) && (!isExcluded(cells[row]) || attribute === "drop")) {
        throw expected(
          `a rate that is a number, at least 0${attribute === "drop" ? "" : ', or "no"'}`,
          cells[row],
          line,
        );
      }
      return { attribute: String(attribute), value: String(value), rate, line };
    });
  });
}

/** The first row that names a line's attribute, or one of the `places` (its layer and file), or else the `*` row. */
export function rateFor(rates: readonly Rate[], attributes: Attributes, places: readonly string[]): Rate | undefined {
  const matches = ({ attribute, value }: Rate): boolean =>
    attribute === "layer"
      ? value === "*" || places.includes(value)
      : attribute !== "drop" && hasValue(attributes, attribute, value);
  return rates.find(matches) ?? rates.find(({ attribute }) => attribute === "*");
}

/** The ways of OpenStreetMap that are read: the default streets, and the kinds that a row prices. */
export function wantedWays(rates: readonly Rate[]): Required<Pick<Request, "isStreet" | "keys">> {
  const admitting = rates.filter(
    ({ attribute, value, rate }) => rate !== undefined && namesKindOfWay(attribute, value),
  );
  const isAdmitted = (tags: Attributes): boolean =>
    admitting.some(({ attribute, value }) => hasValue(tags, attribute, value));
  return {
    isStreet: (tags) => (isDefaultStreet(tags) || isAdmitted(tags)) && tags.area !== "yes",
    keys: ["highway", ...admitting.map(({ attribute }) => attribute)],
  };
}

/** A note for each row that prices no line, as a mistyped one would. */
export function describeUnusedRates(
  rates: readonly Rate[],
  lines: readonly { attributes: Attributes; row: Rate | undefined; layer: string }[],
  options: SourceOptions,
): string[] {
  const used = new Set(lines.map(({ row }) => row));
  const unused = rates.filter((row) => !used.has(row) && row.attribute !== "*" && row.attribute !== "drop");
  const names = unused.length > 0 ? attributeNames(lines.map(({ attributes }) => attributes)) : [];
  return unused.map(({ attribute, value, line }) => {
    const values = new Set(
      lines.map((other) => (attribute === "layer" ? other.layer : String(get(other.attributes, attribute) ?? ""))),
    );
    const isKnown = attribute === "layer" || names.includes(attribute);
    const hint = values.has(value)
      ? " An earlier row takes them all."
      : isKnown
        ? suggest(value, values)
        : suggest(attribute, names);
    return `${options.rates}, line ${line}: No line gets the rate for ${attribute}=${value}.${hint}`;
  });
}
