import { attributeNames, badFile, findNames, fold, get, isExisting, show } from "@biconnect/formats/kernel";
import { metresAlong, total } from "@biconnect/graph/kernel";
import type { ChosenLayer } from "../crs/to-wgs84.js";
import { stemOf } from "../read/file-names.js";
import type { LineFeature } from "../read/layer.js";
import type { SourceOptions } from "../types.js";
import { findAttribute, readAmounts } from "./attributes.js";
import { closesAllAreas, describeUnusedRates, type Rate, rateFor } from "./rates.js";

/** A cost per metre, and its item in the bill of quantities. */
export interface Price {
  readonly rate: number;
  readonly item: string;
}

/** A line that may be built. */
export interface Line extends LineFeature, Price {
  readonly layer: string;
  /** Whether it is of the further lines, such as a duct, and not of the file of streets. */
  readonly isExtra: boolean;
  /** Whether it is of the option `built`. */
  readonly isBuilt?: boolean;
  /** Whether it stands for a near miss in a drawing. */
  readonly isGap?: boolean;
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
  /** The cost of serving a site, beside that of its drop. */
  readonly siteCost: number;
  /** The cost of a metre of cable, if the rates give one. */
  readonly cable?: number;
  /** A phrase that completes "Costs are". */
  readonly costSource: string;
}

const STREET_NAMES = [/^name$/, /^(st|street|road|full) ?name$/, /^(street|strasse|nom|nombre|label)$/, /^ref$/];

/** A line with what its layer and the rates say of it. */
interface RatedLine extends Pick<Line, "id" | "attributes" | "layer" | "isExtra" | "name"> {
  readonly feature: LineFeature;
  readonly row: Rate | undefined;
}

/** Gives each line its rate, and leaves out those that the rates exclude or that lie in a closed area. */
export function priceLines(
  selections: readonly ChosenLayer[],
  rates: readonly Rate[] | undefined,
  areas: readonly string[] | undefined,
  options: SourceOptions,
  notes: string[],
): Pricing {
  const read = selections.flatMap((selection) => rateLines(selection, rates));
  if (rates) notes.push(...describeUnusedRates(rates, read, areas, options));
  const areClosed = closesAllAreas(rates);
  const kept = read.filter(
    ({ row, feature }) => (!row || row.rate !== undefined) && !(areClosed && feature.areas?.length),
  );
  if (kept.length === 0) throw badFile(`${areClosed && areas ? options.areas : options.rates} excludes every line.`);

  const features = kept.map(({ feature }) => feature);
  const costs = perMetre(features, read, "`cost`", options.cost, options);
  const measures = perMetre(
    features,
    read,
    "`length`",
    options.length === "unit" ? undefined : options.length,
    options,
  );
  const lines = kept.map(
    ({ feature: { points, nodes, level }, id, attributes, layer, isExtra, name, row }, index): Line => {
      const refuse = (fault: string): never => {
        throw badFile(`The line ${show(id)}${name === undefined ? "" : ` (${show(name)})`} ${fault}`);
      };
      const isBuilt = isExisting(attributes, options.existing);
      const { rate, item } =
        priceOf(costs?.amounts[index], row, costs?.name, rates !== undefined) ??
        (isBuilt ? BUILT : undefined) ??
        refuse(
          rates
            ? `matches no row of ${options.rates}. Add a row such as *,*,60 for the other streets.`
            : `has no ${show(costs?.name)}. Give it a cost, or add \`rates\`.`,
        );
      const measure = measures && {
        name: measures.name,
        perMetre: measures.amounts[index] ?? refuse(`has no ${show(measures.name)}, which \`length\` names.`),
      };
      return {
        id,
        attributes,
        points,
        nodes,
        level,
        layer,
        isExtra,
        name,
        rate,
        item,
        rank: isBuilt ? -1 : rate,
        measure,
      };
    },
  );
  const sources = [
    costs && `the lines' attribute ${show(costs.name)}`,
    rates && `metres at the rates of ${options.rates}`,
  ];
  const costSource = sources.filter(Boolean).join(", or else ") || "metres";
  const fixed = (name: string): number | undefined =>
    options.edition === 1
      ? undefined
      : rates?.find(({ attribute, value }) => attribute === name && value === "*")?.rate;
  const [siteCost = 0, cable] = [fixed("site"), fixed("cable")];
  return { lines, drop: priceDrops(lines, rates, costSource === "metres", notes), siteCost, cable, costSource };
}

function rateLines(
  { lines, name: layer, within, file, role }: ChosenLayer,
  rates: readonly Rate[] | undefined,
): RatedLine[] {
  const names = attributeNames(lines.map(({ attributes }) => attributes));
  const folded = names.map(fold);
  const nameKeys = STREET_NAMES.flatMap((pattern) => findNames(names, [pattern], folded));
  const places = [layer, file.replace(/^.*[/\\]/, ""), stemOf(file), ...within];
  return lines.map((feature) => {
    const { id, attributes } = feature;
    const name = nameKeys.map((key) => get(attributes, key)).find((value) => value !== undefined);
    const row = rates && rateFor(rates, feature, places);
    return { feature, id, attributes, layer, isExtra: role === "lines", name: name?.toString(), row };
  });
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

/** An attribute that holds an amount for a whole feature, spread over the metres of all its `parts`. */
function perMetre(
  lines: readonly LineFeature[],
  parts: readonly RatedLine[],
  flag: string,
  wanted: string | undefined,
  options: SourceOptions,
): { name: string; amounts: (number | undefined)[] } | undefined {
  if (wanted === undefined || wanted === "metres" || wanted === "coordinates") return undefined;
  const name = findAttribute(lines, "line", flag, wanted);
  const metres = new Map<object, number>();
  for (const { attributes, feature } of parts)
    metres.set(attributes, (metres.get(attributes) ?? 0) + metresAlong(feature.points));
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
  notes.push(`Drops cost ${rate} a metre, ${like}. To change that, give \`rates\` a row such as drop,*,25.`);
  return { rate, item: "drop" };
}
