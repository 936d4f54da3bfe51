import { attributeNames, badFile, findNames, get, isExisting, show, suggest } from "@biconnect/formats/kernel";
import { total } from "@biconnect/graph/kernel";
import type { Selection } from "../crs/to-wgs84.js";
import { metresAlong } from "../geometry/earth.js";
import type { LineFeature } from "../read/layer.js";
import type { SourceOptions } from "../types.js";
import { findAttribute, readAmounts } from "./attributes.js";
import { type Rate, rateFor } from "./rates.js";

/** A cost per metre, and its item in the bill of quantities. */
export interface Price {
  readonly rate: number;
  readonly item: string;
}

/** A line that may be built. */
export interface Line extends LineFeature, Price {
  readonly layer: string;
  /** The name of its street. */
  readonly name: string | undefined;
  /** Of two lines along one stretch, the one of lower rank is used: an existing one, or else the cheaper. */
  readonly rank: number;
  /** The attribute that `length` names, and its amount per metre. */
  readonly measure?: { readonly name: string; readonly perMetre: number };
}

/** The lines that may be built, and what everything costs. */
export interface Pricing {
  readonly lines: Line[];
  readonly drop: Price;
  /** A phrase that completes "Costs are". */
  readonly costSource: string;
}

const STREET_NAMES = [/^name$/, /^(st|street|road|full) ?name$/, /^(street|strasse|nom|nombre|label)$/, /^ref$/];

/** Gives each line its rate, and leaves out those that the rates exclude. */
export function priceLines(
  selections: readonly Selection[],
  rates: readonly Rate[] | undefined,
  options: SourceOptions,
  notes: string[],
): Pricing {
  const read = selections.flatMap(({ lines, name: layer, file }) => {
    const names = attributeNames(lines.map(({ attributes }) => attributes));
    const nameKeys = STREET_NAMES.flatMap((pattern) => findNames(names, [pattern]));
    return lines.map((line) => {
      const name = nameKeys.map((key) => get(line.attributes, key)).find((value) => value !== undefined);
      return { ...line, layer, name: name?.toString(), row: rates && rateFor(rates, line.attributes, layer, file) };
    });
  });
  if (rates) notes.push(...unusedRows(rates, read, options));
  const kept = read.filter(({ row }) => !row || row.rate !== undefined);
  if (kept.length === 0) throw badFile(`${options.rates} excludes every line.`);

  const costs = perMetre(kept, "--cost", options.cost, options);
  const measures = perMetre(kept, "--length", options.length === "unit" ? undefined : options.length, options);
  const lines = kept.map(({ row, ...line }, index): Line => {
    const isBuilt = isExisting(line.attributes, options.existing);
    const price =
      priceOf(costs?.amounts[index], row, costs?.name, rates !== undefined) ?? (isBuilt ? BUILT : undefined);
    const which = `The line ${show(line.id)}${line.name === undefined ? "" : ` (${line.name})`}`;
    if (!price && !rates) throw badFile(`${which} has no ${show(costs?.name)}. Give it a cost, or add --rates.`);
    if (!price)
      throw badFile(`${which} matches no row of ${options.rates}. Add a row such as *,*,60 for the other streets.`);
    const amount = measures?.amounts[index];
    if (measures && amount === undefined)
      throw badFile(`${which} has no ${show(measures.name)}, which --length names.`);
    const measure = measures && { name: measures.name, perMetre: amount as number };
    return { ...line, ...price, rank: isBuilt ? -1 : price.rate, measure };
  });
  const sources = [
    costs && `the lines' attribute ${show(costs.name)}`,
    rates && `metres at the rates of ${options.rates}`,
  ];
  const costSource = sources.filter(Boolean).join(", or else ") || "metres";
  return { lines, drop: priceDrops(lines, rates, costSource === "metres", notes), costSource };
}

const BUILT: Price = { rate: 0, item: "existing" };

function priceOf(
  own: number | undefined,
  row: Rate | undefined,
  cost: string | undefined,
  hasRates: boolean,
): Price | undefined {
  if (own !== undefined) return { rate: own, item: `by ${cost}` };
  if (row?.rate !== undefined)
    return { rate: row.rate, item: row.attribute === "*" ? "other streets" : `${row.attribute}=${row.value}` };
  return cost === undefined && !hasRates ? { rate: 1, item: "street" } : undefined;
}

/** An attribute that holds an amount for a whole feature, spread over the metres of all its parts. */
function perMetre(
  lines: readonly LineFeature[],
  flag: string,
  wanted: string | undefined,
  options: SourceOptions,
): { name: string; amounts: (number | undefined)[] } | undefined {
  if (wanted === undefined || wanted === "metres" || wanted === "coordinates") return undefined;
  const name = findAttribute(lines, "line", flag, wanted);
  const metres = new Map<object, number>();
  for (const { attributes, points } of lines)
    metres.set(attributes, (metres.get(attributes) ?? 0) + metresAlong(points));
  const amounts = readAmounts(lines, "line", name, options).map(
    (amount, index) => amount && amount / (metres.get(lines[index].attributes) || 1),
  );
  return { name, amounts };
}

function priceDrops(
  lines: readonly Line[],
  rates: readonly Rate[] | undefined,
  inMetres: boolean,
  notes: string[],
): Price {
  const rateOf = (attribute: string): number | undefined => rates?.find((row) => row.attribute === attribute)?.rate;
  const stated = inMetres ? 1 : rateOf("drop");
  if (stated !== undefined) return { rate: stated, item: "drop" };
  const metres = lines.map(({ points }) => metresAlong(points));
  const mean = total(lines.map(({ rate }, index) => rate * metres[index])) / total(metres);
  const rate = rateOf("*") ?? Number(mean.toPrecision(4));
  const like = rateOf("*") === undefined ? "the mean of the lines" : "like the other streets";
  notes.push(`Drops cost ${rate} a metre, ${like}. To change that, give --rates a row such as drop,*,25.`);
  return { rate, item: "drop" };
}

/** A note for each row that prices no line, as a mistyped one would. */
function unusedRows(
  rates: readonly Rate[],
  lines: readonly (LineFeature & { row?: Rate; layer: string })[],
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
