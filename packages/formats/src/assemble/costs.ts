import { count, isAmount, type Point } from "@biconnect/graph/kernel";
import { findNames, fold, get, matchName } from "../attributes.js";
import { distance, lineLength } from "../geometry/points.js";
import { badFile, show, showList, withChoices } from "../messages.js";
import { type RawNetwork, type RawNode, showLink } from "../raw-network.js";
import { COST_NAMES, findReverse } from "../tables/column-names.js";
import { looksNumeric, UNCALCULATED } from "../text/numbers.js";
import type { ReadOptions } from "../types.js";
import type { CoordinateDoubts } from "./coordinates.js";
import { findCostAttribute, readCosts } from "./cost-attribute.js";

/** Names of numbers that are no costs. */
const NEVER_COSTS =
  /(^| )(id|key|osmid|fid|gid|objectid|directed|one ?way|reversed|lat|latitude|lon|lng|longitude)( |$)|^((from|to) )?[xy]\d?$/;

/**
 * Gives the links, whose attributes are `names`, their costs. Returns where those came from, or undefined if there are
 * none and none are required.
 */
export function settleCosts(
  raw: RawNetwork,
  names: string[],
  options: ReadOptions,
  doubts: CoordinateDoubts,
): string | undefined {
  const wanted = options.cost;
  const name = wanted === undefined ? findCostAttribute(raw, names) : matchName(names, wanted);
  const source = name === undefined ? deriveCosts(raw, names, options, doubts) : readCosts(raw, name, names, options);
  if (source === undefined) return undefined;
  if (wanted === undefined) noteUnused(raw, names, name, options);
  if (raw.links.length > 0 && raw.links.every((link) => link.cost === 0)) {
    raw.notes.push("Every link costs 0, so any valid network is optimal. To use other costs, give `cost`.");
  }
  return source;
}

/** Those of `names` under which some link has a number other than 0. */
function withNumbers({ links }: RawNetwork, names: string[]): string[] {
  const isNumber = (value: unknown): boolean => value === UNCALCULATED || (value !== 0 && looksNumeric(value));
  return names.filter((name) => links.some((link) => isNumber(get(link.attributes, name))));
}

/** Names the numbers that may have been meant as costs: any, if costs are distances or all 1, and else those called so. */
function noteUnused(
  raw: RawNetwork,
  names: string[],
  used: string | undefined,
  { length, risk, existing }: ReadOptions,
): void {
  const isCostName = (name: string): boolean => findNames([name], [...COST_NAMES, /cost|price|^value$/]).length > 0;
  const inUse = [
    used,
    used && findReverse(names, used),
    ...[length, risk, existing].map((name) => name && matchName(names, name)),
  ];
  const others = names.filter((name) => !inUse.includes(name) && !/^(original|opposite)_/.test(name));
  const isUniform = (): boolean => raw.links.length > 1 && raw.links.every((link) => link.cost === 1);
  const rest =
    used === undefined || isUniform()
      ? others.filter((name) => !isCostName(name) && !NEVER_COSTS.test(fold(name)))
      : [];
  const unused = withNumbers(raw, [...others.filter(isCostName), ...rest]);
  if (unused.length === 0) return;
  const flag = `\`cost\` ${/^\w+$/.test(unused[0]) ? unused[0] : show(unused[0])}`;
  raw.notes.push(
    `The links also have numbers in ${showList(unused)}. For other costs, give ${unused.length > 1 ? "a flag such as " : ""}${flag}.`,
  );
}

/** Costs that no attribute holds: 1 for each link, or distances. */
function deriveCosts(
  raw: RawNetwork,
  names: string[],
  options: ReadOptions,
  doubts: CoordinateDoubts,
): string | undefined {
  const wanted = options.cost;
  if (wanted === "unit") {
    for (const link of raw.links) link.cost = 1;
    return "1 for each link";
  }
  const askForCost = (problem: string, advice = ""): Error => {
    const found = withNumbers(raw, names);
    const offer =
      found.length > 0 ? `The attributes with numbers are ${showList(found)}.` : "No link attribute holds numbers.";
    return withChoices(badFile(`${problem} ${offer}${advice}`), "cost", [...found, "unit"]);
  };
  if (wanted !== undefined && wanted !== "coordinates")
    throw askForCost(`No link has the attribute ${show(wanted)}, named by \`cost\`.`);
  let problem = doubts.error;
  if (raw.coordinates === undefined) {
    const advice = " Name an attribute with `cost`, give coordinates with `nodes`, or count links with `cost` unit.";
    problem ??= askForCost("The links have no usual cost attribute, and the nodes no coordinates.", advice);
  } else problem ??= unplacedError(raw, options);
  if (problem) {
    if (options.requireCosts !== false) throw problem;
    raw.notes.push(`There are no costs. ${problem.message}`);
    return undefined;
  }
  raw.notes.push(...doubts.notes);
  return measureCosts(raw);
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
    ? "None is connected to a node that has any. Give their coordinates with `nodes`"
    : "Place them among their neighbours with `placeMissing`";
  return badFile(
    `Costs would be distances, but there are no coordinates for ${count(unplaced.size, "node")}: ${list}. ${advice}, or give \`cost\`.`,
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
