import { isAmount } from "../graphology/adapter.js";
import { edgeName, edgeValue, markedEdges, requireAttribute } from "../graphology/attributes.js";
import { InputError, quote } from "../problem/errors.js";
import type { Instance, Rules } from "../problem/instance.js";
import type { Problem } from "../problem/problem.js";
import type { Renumbering, Rule, RuleSource } from "./rule.js";

/** The same lengths, added up in another order, differ by less than this fraction. */
const ROUNDING = 1e-12;

/** Whether a sum of lengths meets a limit. A negative limit is never met, and nor is any by an infinite length. */
export function withinLimit(sum: number, limit: number): boolean {
  return sum < Infinity && sum <= longestWithin(limit);
}

/** The greatest sum of lengths that meets a limit. */
export function longestWithin(limit: number): number {
  return limit * (1 + ROUNDING);
}

/** What the limits on rings and spurs measure. Alone it changes nothing. */
export const length: Rule = {
  name: "length",
  title: "lengths",
  flag: {
    usage: "--length <attr>",
    help: 'what the limits measure: an edge attribute, or "unit" to count links (default: metres on a map, else cost)',
    takes: "text",
  },

  compile(problem: Problem, { input, options }: RuleSource): Problem {
    if (options.length !== "unit") requireAttribute(input, "edge", options.length, "length");
    return problem;
  },

  renumber(whole: Instance, part: Instance, { forEachEdge }: Renumbering): Instance | undefined {
    if (!whole.rules) return undefined;
    const { length: lengths } = whole.rules;
    const sums = new Float64Array(part.graph.edgeCount);
    forEachEdge((edge, kept) => {
      sums[kept] += lengths[edge];
    });
    return withData(part, { length: sums });
  },

  describeSetting: (value) => (value === "unit" ? "lengths count links" : `lengths are the attribute ${quote(value)}`),
};

/** `instance`, which has lengths or is given them here, with more data in its `rules`. */
export function withData(instance: Instance, data: Partial<Rules>): Instance {
  return { ...instance, rules: { ...(instance.rules as Rules), ...data } };
}

/** `problem` with the data of a design rule. The first such rule brings the lengths and the record of all options. */
export function withRule(problem: Problem, source: RuleSource, data: Partial<Rules> = {}): Problem {
  if (problem.instance.rules) return { ...problem, instance: withData(problem.instance, data) };
  const instance = withData(problem.instance, { length: readLengths(problem, source), ...data });
  return { ...problem, instance, settings: source.settings };
}

function readLengths({ graph, edgeKeys }: Problem, { input, options }: RuleSource): Float64Array {
  const getter = options.length ?? options.cost ?? "cost";
  const drops = options.drop === undefined ? undefined : markedEdges(input, options.drop, "drop");
  // An existing link needs no cost, unless that is also the length which a limit measures.
  const isMeasured = (options.length ?? options.maxRing) !== undefined || (options.maxSpur ?? "any") !== "any";
  return Float64Array.from(edgeKeys, (key, edge) => {
    if (graph.source[edge] === graph.target[edge] || drops?.has(key)) return 0;
    const value = options.length === "unit" ? 1 : edgeValue(input, getter, key);
    if (isAmount(value)) return value;
    if (!isMeasured) return 0;
    const found = (value ?? "") === "" ? "no length" : `the length ${quote(value)}`;
    const place = typeof getter === "string" ? ` in the attribute ${quote(getter)}` : "";
    const name = edgeName(key, input.source(key), input.target(key));
    throw new InputError("bad-cost", `${name} has ${found}${place}. A length is a finite number, at least 0.`);
  });
}
