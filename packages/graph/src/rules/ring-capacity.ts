import { isAmount } from "../graphology/adapter.js";
import { InputError, quote } from "../problem/errors.js";
import type { Instance } from "../problem/instance.js";
import type { Problem } from "../problem/problem.js";
import { requireHub } from "./hubs.js";
import { withinLimit } from "./length.js";
import type { Rule, RuleSource } from "./rule.js";
import { withData, withRule } from "./rule-data.js";

/**
 * The sites on one ring weigh at most so much. Rings may share links, so a ring that is too heavy can always be laid
 * twice, and algorithms that choose links need do nothing.
 */
export const ringCapacity: Rule = {
  name: "ringCapacity",
  title: "a ring capacity",
  option: {
    flag: "--ring-capacity <weight>",
    label: "Ring capacity",
    help: "the most sites on one ring, or the most weight if sites have weights",
    kind: "number",
    needsHub: true,
  },

  compile(problem: Problem, source: RuleSource): Problem {
    const capacity: unknown = source.options.ringCapacity;
    if (!isAmount(capacity) || capacity === 0) {
      throw new InputError("bad-option", `\`ringCapacity\` must be a finite number above 0, not ${quote(capacity)}.`);
    }
    requireHub(problem, "A ring capacity");
    const { weight } = problem.instance;
    const heavy = [...weight.keys()].filter((site) => !withinLimit(weight[site], capacity));
    if (heavy.length === 0) return withRule(problem, source, { ringCapacity: capacity });
    const heaviest = heavy.reduce((most, site) => (weight[site] > weight[most] ? site : most));
    const site = `The site ${quote(problem.nodeKeys[heaviest])} has the weight ${weight[heaviest]}`;
    const others = heavy.length > 1 ? ` It is the heaviest of ${heavy.length} sites that fit on no ring.` : "";
    throw new InputError(
      "bad-weight",
      `${site}, which is over the ring capacity of ${capacity} (\`ringCapacity\`).${others}`,
    );
  },

  renumber: ({ rules }: Instance, part: Instance): Instance | undefined =>
    rules?.ringCapacity === undefined ? undefined : withData(part, { ringCapacity: rules.ringCapacity }),

  describeSetting: (value) => `a ring capacity of ${value}`,
};
