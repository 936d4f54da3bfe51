import { isAmount } from "@biconnect/graph/kernel";
import { attributeNames, findNames, fold, get, isExisting, matchName, put } from "../attributes.js";
import { distance, lineLength, type Point } from "../geometry/points.js";
import { badFile, count, show, showList } from "../messages.js";
import { type RawLink, type RawNetwork, type RawNode, showLink } from "../raw-network.js";
import { COST_NAMES, isLengthName } from "../tables/column-names.js";
import { looksNumeric, readNumbers } from "../text/numbers.js";
import type { ReadOptions } from "../types.js";
import type { CoordinateDoubts } from "./coordinates.js";

/** Gives the links their costs. Returns where those came from, or undefined if there are none and none are required. */
export function settleCosts(raw: RawNetwork, options: ReadOptions, doubts: CoordinateDoubts): string | undefined {
  const names = attributeNames(raw.links.map((link) => link.attributes));
  if (options.existing !== undefined) spellAs(raw, matchName(names, options.existing), options.existing);
  const source = chooseCosts(raw, names, options, doubts);
  if (source !== undefined && raw.links.length > 0 && raw.links.every((link) => link.cost === 0)) {
    raw.notes.push("Every link costs 0, so any valid network is optimal. To use other costs, give --cost.");
  }
  return source;
}

function chooseCosts(
  raw: RawNetwork,
  names: string[],
  options: ReadOptions,
  doubts: CoordinateDoubts,
): string | undefined {
  const numeric = (): string[] =>
    names.filter((name) => raw.links.some((link) => looksNumeric(get(link.attributes, name))));
  const choices = (): string => {
    const found = numeric();
    return found.length > 0
      ? `The attributes with numbers are ${showList(found)}.`
      : "No link attribute holds numbers.";
  };
  const wanted = options.cost;
  const name = wanted === undefined ? usualAttribute(raw, names) : matchName(names, wanted);
  if (name !== undefined) {
    readCosts(raw, name, options);
    if (name === raw.costs?.attribute) return raw.costs.description;
    const shared = raw.links.some((link) => (link.share ?? 1) < 1);
    return `the attribute ${show(name)}${shared ? ", shared among the segments of each line by their length" : ""}`;
  }
  if (wanted === "unit") {
    for (const link of raw.links) link.cost = 1;
    return "1 for each link";
  }
  if (wanted !== undefined && wanted !== "coordinates") {
    throw badFile(`No link has the attribute ${show(wanted)}, named by --cost. ${choices()}`);
  }
  let problem = doubts.error;
  if (raw.coordinates === undefined) {
    const advice = "Name an attribute with --cost, give coordinates with --nodes, or count links with --cost unit.";
    problem ??= badFile(`The links have no usual cost attribute, and the nodes no coordinates. ${choices()} ${advice}`);
  } else problem ??= unplacedError(raw, options);
  if (problem) {
    if (options.requireCosts !== false) throw problem;
    raw.notes.push(`There are no costs. ${problem.message}`);
    return undefined;
  }
  if (doubts.note) raw.notes.push(doubts.note);
  const unused = wanted === undefined ? numeric().filter((other) => /cost|price/.test(fold(other))) : [];
  noteUnused(
    raw,
    unused.filter((other) => raw.links.some((link) => link.attributes[other] !== 0)),
  );
  return measureCosts(raw);
}

/** Makes the attribute `name` answer to the user's spelling of it too. */
function spellAs(raw: RawNetwork, name: string | undefined, spelling: string): void {
  if (name === undefined || name === spelling) return;
  for (const { attributes } of raw.links)
    if (Object.hasOwn(attributes, name)) put(attributes, spelling, attributes[name]);
}

function usualAttribute(raw: RawNetwork, names: string[]): string | undefined {
  if (raw.costs) return raw.costs.attribute;
  const found = names.includes("cost") ? ["cost"] : findNames(names, COST_NAMES);
  if (found.length > 1) throw badFile(`The costs could be any of ${showList(found)}. Choose one with --cost.`);
  const [name] = found;
  if (name === undefined) return undefined;
  if (isLengthName(name) && contradictsShapes(raw, name)) {
    raw.notes.push(
      `The attribute ${show(name)} disagrees with the lines' shapes and was not used. To use it, give --cost.`,
    );
    return undefined;
  }
  noteUnused(
    raw,
    names.filter((other) => other !== name && findNames([other], COST_NAMES).length > 0),
  );
  return name;
}

function noteUnused(raw: RawNetwork, names: string[]): void {
  if (names.length > 0) raw.notes.push(`The links also have ${showList(names)}. For other costs, give --cost.`);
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

function readCosts(raw: RawNetwork, name: string, options: ReadOptions): void {
  const { links } = raw;
  const written = links.map((link) => get(link.attributes, name));
  const costs = readNumbers(written, raw.linkDecimal, (index) => links[index].line);
  let missing = 0;
  links.forEach((link, index) => {
    const cost = costs[index];
    if (isAmount(cost)) {
      put(link.attributes, name, cost);
      link.cost = cost * (link.share ?? 1) + 0;
    } else if (needsNoCost(link, written[index], options.existing)) link.cost = undefined;
    else if (cost === undefined && options.requireCosts === false) missing++;
    else {
      const found = cost === undefined ? `no cost in ${show(name)}` : `the cost ${show(written[index])}`;
      const advice = cost === undefined ? " Only links marked by --existing need none." : "";
      throw badFile(
        `The link ${showLink(link)} has ${found}. A cost is a finite number, at least 0.${advice}`,
        link.line,
      );
    }
  });
  if (missing > 0) raw.notes.push(`There is no cost in ${show(name)} for ${count(missing, "link")}.`);
}

function needsNoCost(link: RawLink, written: unknown, existing: string | undefined): boolean {
  return isExisting(link.attributes, existing)
    ? !looksNumeric(written)
    : link.source === link.target && written === undefined;
}

function unplacedError(raw: RawNetwork, options: ReadOptions): Error | undefined {
  const unplaced = new Set<RawNode>();
  for (const { from, to } of raw.links) {
    if (from === to) continue;
    if (!from.position) unplaced.add(from);
    if (!to.position) unplaced.add(to);
  }
  if (unplaced.size === 0) return undefined;
  const shown = [...unplaced]
    .slice(0, 8)
    .map(({ id, attributes }) => show(id) + (attributes.label ? ` (${attributes.label})` : ""));
  const list =
    shown.join(", ") + (unplaced.size > shown.length ? ` and ${count(unplaced.size - shown.length)} more` : "");
  const advice = options.placeMissing
    ? "None is connected to a node that has any. Give their coordinates with --nodes"
    : "Place them among their neighbours with --place-missing";
  return badFile(
    `Costs would be distances, but there are no coordinates for ${count(unplaced.size, "node")}: ${list}. ${advice}, or give --cost.`,
  );
}

function measureCosts(raw: RawNetwork): string {
  const { metric, coordinates } = raw;
  for (const link of raw.links) {
    const { from: a, to: b } = link;
    if (link.paths) link.cost = link.paths.reduce((sum, path) => sum + lineLength(path, coordinates), 0);
    else if (a === b) link.cost = 0;
    else link.cost = metric ? metric.distance(a, b) : distance(a.position as Point, b.position as Point, coordinates);
    if (!isAmount(link.cost)) throw badFile(`The link ${showLink(link)} is too long to measure.`, link.line);
  }
  const along = raw.links.some((link) => link.paths) ? "along the links' shapes" : "between the nodes' coordinates";
  return (
    metric?.description ??
    (coordinates === "geographic" ? `great-circle distances in km ${along}` : `planar distances ${along}`)
  );
}
