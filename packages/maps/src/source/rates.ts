import { badFile, expected, findNames, inFile, readNumbers, readTables, showList } from "@biconnect/formats/kernel";
import { isAmount } from "@biconnect/graph/kernel";
import type { Attributes } from "graphology-types";
import { isDefaultStreet, namesKindOfWay } from "../osm/streets.js";
import { stemOf } from "../read/file-names.js";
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

/** The first row that names a line's attribute or layer, or else the `*` row. */
export function rateFor(rates: readonly Rate[], attributes: Attributes, layer: string, file: string): Rate | undefined {
  const places = ["*", layer, file.replace(/^.*[/\\]/, ""), stemOf(file)];
  const matches = ({ attribute, value }: Rate): boolean =>
    attribute === "layer" ? places.includes(value) : attribute !== "drop" && hasValue(attributes, attribute, value);
  return rates.find(matches) ?? rates.find(({ attribute }) => attribute === "*");
}

/** The test for the ways of OpenStreetMap that are read: the default streets, and the kinds that a row prices. */
export function streetTest(rates: readonly Rate[]): (tags: Attributes) => boolean {
  const admitting = rates.filter(
    ({ attribute, value, rate }) => rate !== undefined && namesKindOfWay(attribute, value),
  );
  const isAdmitted = (tags: Attributes): boolean =>
    admitting.some(({ attribute, value }) => hasValue(tags, attribute, value));
  return (tags) => (isDefaultStreet(tags) || isAdmitted(tags)) && tags.area !== "yes";
}
