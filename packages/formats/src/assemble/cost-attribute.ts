import { count, isAmount, type Point } from "@biconnect/graph/kernel";
import { findNames, get, isExisting, put } from "../attributes.js";
import { distance } from "../geometry/points.js";
import { badFile, show, showList, withChoices } from "../messages.js";
import { type RawLink, type RawNetwork, showLink } from "../raw-network.js";
import { COST_NAMES, findReverse, isLengthName } from "../tables/column-names.js";
import { looksNumeric, readNumbers } from "../text/numbers.js";
import type { ReadOptions } from "../types.js";
import { findUnit } from "./units.js";

/** The one of the links' attributes `names` that holds the costs when the user names none. */
export function findCostAttribute(raw: RawNetwork, names: string[]): string | undefined {
  if (raw.costs) return raw.costs.attribute;
  const usual = names.includes("cost") ? ["cost"] : findNames(names, COST_NAMES);
  // The second of two columns with one name has its number after that name.
  const found = names.filter((name) => usual.includes(name) || usual.includes(name.replace(/ \(\d+\)$|\.1$/, "")));
  if (found.length > 1) {
    throw withChoices(
      badFile(`The costs could be any of ${showList(found)}. Choose one with \`cost\`.`),
      "cost",
      found,
    );
  }
  const [name] = found;
  if (name === undefined) return findNames(names, [/^values?$/, /^label$/]).find((other) => holdsAmounts(raw, other));
  if (!isLengthName(name) || !contradictsShapes(raw, name)) return name;
  raw.notes.push(
    `The attribute ${show(name)} disagrees with the lines' shapes and was not used. To use it, give \`cost\`.`,
  );
  return undefined;
}

/** Whether every link has a number under `name`, and these do not merely count the links, as labels may. */
function holdsAmounts({ links }: RawNetwork, name: string): boolean {
  const first = Number(links[0].attributes[name]);
  const isCount =
    /label/i.test(name) &&
    links.every(({ attributes }, index) => first <= 1 && Number(attributes[name]) === first + index);
  return !isCount && links.every((link) => looksNumeric(link.attributes[name]));
}

/** Merging lines in a GIS leaves each with the length of one of its parts, which must not be spread over the whole. */
function contradictsShapes(raw: RawNetwork, name: string): boolean {
  const lines = new Map<number, number>();
  for (const { share, from, to, attributes } of raw.links) {
    if (share === undefined || share === 1 || share === 0 || typeof attributes[name] !== "number") continue;
    const measured = distance(from.position as Point, to.position as Point, raw.coordinates);
    lines.set(attributes[name], (attributes[name] * share) / measured);
  }
  const ratios = [...lines.values()].sort((a, b) => a - b);
  const median = ratios[ratios.length >> 1];
  return ratios.filter((ratio) => Math.abs(ratio - median) > median / 4).length > Math.max(10, ratios.length / 5);
}

/** Gives each link the cost in the attribute `name`. Returns a phrase that completes "Costs are". */
export function readCosts(raw: RawNetwork, name: string, names: string[], options: ReadOptions): string {
  const unit = findUnit(raw, name, names);
  const reverseName = findReverse(names, name);
  const costs = readLinkNumbers(raw, name);
  if (reverseName !== undefined) takeCheaperDirection(raw, costs, readLinkNumbers(raw, reverseName));
  let missing = 0;
  const closed = new Set<RawLink>();
  raw.links.forEach((link, index) => {
    const cost = costs[index];
    if (isAmount(cost)) link.cost = cost * (link.share ?? 1) + 0;
    else if (reverseName !== undefined && Number(cost) < 0) closed.add(link);
    else if (needsNoCost(link, get(link.attributes, name), options.existing)) link.cost = undefined;
    else if (cost === undefined && options.requireCosts === false) missing++;
    else throw costError(link, name);
  });
  if (missing > 0) raw.notes.push(`There is no cost in ${show(name)} for ${count(missing, "link")}.`);
  if (closed.size > 0) {
    raw.notes.push(
      `Left out ${count(closed.size, "link")} with no cost of at least 0 in either direction, such as ${showLink([...closed][0])}.`,
    );
    raw.links = raw.links.filter((link) => !closed.has(link));
  }
  if (name === raw.costs?.attribute) return raw.costs.description;
  return [
    reverseName === undefined ? `the attribute ${show(name)}` : `the cheaper of ${show(name)} and ${show(reverseName)}`,
    ...(unit === undefined ? [] : [`in ${unit}`]),
    ...(raw.links.some((link) => (link.share ?? 1) < 1)
      ? ["shared among the segments of each line by their length"]
      : []),
  ].join(", ");
}

/** Each link's number under `name`, which also takes the place of its text in the link's attributes. */
export function readLinkNumbers({ links, linkDecimal }: RawNetwork, name: string): (number | undefined)[] {
  const written = links.map((link) => get(link.attributes, name));
  const numbers = readNumbers(written, linkDecimal, (index) => links[index].line);
  numbers.forEach((number, index) => {
    if (number !== written[index] && Number.isFinite(number)) put(links[index].attributes, name, number);
  });
  return numbers;
}

/** Routing tables, such as pgRouting's, close a direction with a negative or a huge cost. A cable can be laid either way. */
function takeCheaperDirection(raw: RawNetwork, costs: (number | undefined)[], reverse: (number | undefined)[]): void {
  raw.links.forEach((link, index) => {
    const [out, back] = [costs[index], reverse[index]];
    if (isAmount(back) && !(isAmount(out) && out <= back)) costs[index] = back;
    if (isAmount(out) !== isAmount(back)) link.directed ??= true;
  });
}

function needsNoCost(link: RawLink, written: unknown, existing: string | undefined): boolean {
  return isExisting(link.attributes, existing)
    ? !looksNumeric(written)
    : link.from === link.to && written === undefined;
}

function costError(link: RawLink, name: string): Error {
  const written = get(link.attributes, name);
  const found = written === undefined ? `no cost in ${show(name)}` : `the cost ${show(written)}`;
  let advice = written === undefined ? " Only links marked by `existing` need none." : "";
  if (typeof written === "string" && written[0] === "=") advice = " Save the values of formulas, not their text.";
  return badFile(`The link ${showLink(link)} has ${found}. A cost is a finite number, at least 0.${advice}`, link.line);
}
