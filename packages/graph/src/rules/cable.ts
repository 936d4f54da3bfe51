import { isAmount } from "../graphology/adapter.js";
import { InputError, quote } from "../problem/errors.js";
import type { Problem } from "../problem/problem.js";
import { requireHub } from "./hubs.js";
import type { Rule, RuleSource } from "./rule.js";
import { readLengths, withRule } from "./rule-data.js";

/**
 * Each ring has a cable of its own, which costs a rate for each unit of length. A set of edges then has no cost until
 * its rings are chosen, so only a search over rings supports this, and a part of an instance does not keep it.
 */
export const cable: Rule = {
  name: "cable",
  title: "a price for cable",
  option: {
    flag: "--cable <rate>",
    label: "Cable rate",
    help: "the cost of one ring's cable for a unit of length; on a map, for a metre",
    kind: "number",
    needsHub: true,
  },

  compile(problem: Problem, source: RuleSource): Problem {
    const rate: unknown = source.options.cable;
    if (!isAmount(rate)) {
      throw new InputError("bad-option", `\`cable\` must be a finite number, at least 0, not ${quote(rate)}.`);
    }
    if (rate === 0) return problem;
    requireHub(problem, "A price for cable");
    const lengths = readLengths(problem, source);
    const costs = new Float64Array(problem.instance.graph.edgeCount);
    costs.set(lengths.map((length) => rate * length));
    if (!Number.isFinite(costs.reduce((sum, cost) => sum + cost, 0) * costs.length)) {
      throw new InputError("bad-option", `\`cable\` is too large: at ${rate}, the cost of the cable overflows.`);
    }
    return { ...withRule(problem, source, { cable: costs }), lengths };
  },

  describeSetting: (value, _, { length }) => {
    const unit = length === "metres" ? "metre" : length === "unit" ? "link" : "unit of length";
    return value === 0 ? "" : `cable at ${value} for each ${unit}`;
  },
};
