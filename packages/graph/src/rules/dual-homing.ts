import { InputError, quote } from "../problem/errors.js";
import type { Instance } from "../problem/instance.js";
import type { Problem } from "../problem/problem.js";
import { buildGraph } from "../structures/compact.js";
import type { Objection, Rule, RuleSource } from "./rule.js";
import { withData, withRule } from "./rule-data.js";

/**
 * The length of each edge from a hub to the added root. A drop is a spur of length 0, so with 0 here too, a site that
 * joins at a hub would count as served with no second route. The value is too small to change any real length.
 */
const BEYOND_A_DROP = 1e-100;

/**
 * A site's two routes end at different hubs. That is so exactly when it has two routes to a new root, which is joined
 * to each hub by one edge of no cost and no length.
 */
export const dualHoming: Rule = {
  name: "dualHoming",
  title: "dual homing",
  option: {
    flag: "--dual-homing",
    label: "Dual homing",
    help: "a site's two routes end at different hubs",
    kind: "switch",
    needsHub: true,
  },

  compile(plain: Problem, source: RuleSource): Problem {
    const asked: unknown = source.options.dualHoming;
    if (asked === false) return plain;
    if (asked !== true) throw new InputError("bad-option", `dualHoming must be true or false, not ${quote(asked)}.`);
    const { hubs = [] } = plain;
    if (hubs.length < 2) {
      const found = hubs.length === 0 ? "none is" : "only one is";
      throw new InputError("conflicting-options", `Dual homing needs two hubs or more, and ${found} given.`);
    }
    const problem = withRule(plain, source, { dualHoming: true });
    const { graph, weight, required, rules } = problem.instance;
    const root = graph.nodeCount;
    const zeros = hubs.map(() => 0);
    const lengths = problem.edition > 1 && source.options.drop !== undefined ? hubs.map(() => BEYOND_A_DROP) : zeros;
    const instance: Instance = {
      ...withData(problem.instance, { length: extended(Float64Array, rules?.length ?? [], lengths) }),
      graph: buildGraph(
        root + 1,
        extended(
          Int32Array,
          graph.source,
          hubs.map(() => root),
        ),
        extended(Int32Array, graph.target, hubs),
        extended(Float64Array, graph.cost, zeros),
      ),
      weight: extended(Float64Array, weight, [0]),
      required: extended(Uint8Array, required, [0]),
      root,
    };
    return { ...problem, instance };
  },

  renumber: (whole: Instance, part: Instance): Instance | undefined =>
    whole.rules?.dualHoming && withData(part, { dualHoming: true }),

  describeObjection: ({ cause, node }: Objection): string | undefined =>
    cause === "dual-homing" ? `has no second hub for dual homing: all its routes lead to ${quote(node)}` : undefined,

  describeSetting: () => "a site's two routes end at different hubs",
};

function extended<List extends Float64Array | Int32Array | Uint8Array>(
  Kind: new (length: number) => List,
  values: ArrayLike<number>,
  more: number[],
): List {
  const all = new Kind(values.length + more.length);
  all.set(values);
  all.set(more, values.length);
  return all;
}

/** The length of a spur, which may end with the edge from a hub to the root. */
export function withoutHubEdge(length: number): number {
  return length === BEYOND_A_DROP ? 0 : length;
}

/** `edges` with those that join the hubs to the added root, which every network has though no answer lists them. */
export function withHubEdges({ graph, instance }: Problem, edges: ArrayLike<number>): number[] {
  const all = Array.from(edges).filter((edge) => !(edge >= graph.edgeCount && edge < instance.graph.edgeCount));
  for (let edge = graph.edgeCount; edge < instance.graph.edgeCount; edge++) all.push(edge);
  return all;
}
