import { requireAttribute } from "../graphology/attributes.js";
import { quote } from "../problem/errors.js";
import type { Instance } from "../problem/instance.js";
import type { Problem } from "../problem/problem.js";
import type { Renumbering, Rule, RuleSource } from "./rule.js";
import { withData } from "./rule-data.js";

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

/** A least limit as a message gives it. A long fraction, as a measured length has, is rounded up, so that it still does. */
export function showLimit(least: number | undefined): string {
  if (least === undefined || Number(least.toPrecision(9)) === least) return String(least);
  const scale = 10 ** Math.max(0, 4 - Math.floor(Math.log10(least)));
  return String(Math.ceil(least * scale) / scale);
}

/** What the limits on rings and spurs measure. Alone it changes nothing. */
export const length: Rule = {
  name: "length",
  title: "lengths",
  option: {
    flag: "--length <attr>",
    label: "Length counts",
    help: 'what the limits measure: an edge attribute, or "unit" to count links (default: metres on a map, else cost)',
    kind: "edge-attribute",
    words: ["unit"],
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
