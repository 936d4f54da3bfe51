import { pairsFromSource } from "../algorithms/suurballe-tarjan.js";
import { isAmount } from "../graphology/adapter.js";
import { InputError, quote } from "../problem/errors.js";
import type { Instance } from "../problem/instance.js";
import type { Problem } from "../problem/problem.js";
import { requireHub } from "./hubs.js";
import { showLimit, withinLimit } from "./length.js";
import type { Assumption, Objection, Rule, RuleSource } from "./rule.js";
import { withData, withRule } from "./rule-data.js";

/** For each node, the least total length of two routes to the root; Infinity where it has no two. */
export function ringLengths({ graph, root, connectivity, rules }: Instance): Float64Array {
  return pairsFromSource(graph, root, connectivity, rules?.length).cost;
}

/** A sum of lengths without the last digits, which only show in which order it was added up. */
export function roundLength(sum: number): number {
  return Number(sum.toPrecision(14));
}

/** A protected node's two routes are together no longer than a limit. */
export const maxRing: Rule = {
  name: "maxRing",
  title: "a ring limit",
  option: {
    flag: "--max-ring <length>",
    label: "Longest ring",
    help: "a site's two routes are together at most this long",
    kind: "length",
    needsHub: true,
  },

  compile(problem: Problem, source: RuleSource): Problem {
    const limit: unknown = source.options.maxRing;
    if (!isAmount(limit)) {
      throw new InputError("bad-option", `maxRing must be a finite number, at least 0, not ${quote(limit)}.`);
    }
    requireHub(problem, "A ring limit");
    return withRule(problem, source, { maxRing: limit });
  },

  renumber: ({ rules }: Instance, part: Instance): Instance | undefined =>
    rules?.maxRing === undefined ? undefined : withData(part, { maxRing: rules.maxRing }),

  // Of parallel edges, a dear one may be the only one that is short enough.
  breaks: ({ rules }: Instance): Assumption[] =>
    rules?.maxRing === undefined ? [] : ["survivable-is-served", "two-parallel-edges"],

  judge(network: Instance): ((node: number) => Objection | undefined) | undefined {
    const limit = network.rules?.maxRing;
    if (limit === undefined) return undefined;
    const lengths = ringLengths(network);
    return (node) =>
      withinLimit(lengths[node], limit) ? undefined : { cause: "max-ring", least: roundLength(lengths[node]) };
  },

  describeObjection: ({ cause, least }: Objection): string | undefined =>
    cause === "max-ring"
      ? `needs a ring of length ${showLimit(least)}, which is over the ring limit (\`maxRing\`)`
      : undefined,

  describeSetting: (_, limit) => `rings at most ${limit} long`,
};
