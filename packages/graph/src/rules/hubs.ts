import { nodeList } from "../graphology/weights.js";
import { InputError } from "../problem/errors.js";
import type { Instance } from "../problem/instance.js";
import type { Problem } from "../problem/problem.js";
import { buildGraph } from "../structures/compact.js";
import type { Rule, RuleSource } from "./rule.js";
import { withData, withRule } from "./rule-data.js";

/** Sites must reach any of several hubs. The hubs act as one root that never fails, so they are merged into the first. */
export const hubs: Rule = {
  name: "hubs",
  title: "several hubs",
  option: {
    flag: "--hub <nodes>",
    label: "Hubs",
    help: "the nodes that sites must reach",
    kind: "nodes",
  },

  compile(problem: Problem, source: RuleSource): Problem {
    const all = new Set([...(problem.hubs ?? []), ...nodeList(problem, source.options.hubs ?? [], "The hub")]);
    const [root = -1] = all;
    for (const hub of all) problem.instance.weight[hub] = 0;
    const rooted = { ...problem, hubs: [...all], instance: { ...problem.instance, root } };
    if (all.size < 2 || source.options.dualHoming) return rooted;
    return withRule({ ...rooted, instance: mergeIntoRoot(rooted, [...all]) }, source, { hubs: true });
  },

  renumber: (whole: Instance, part: Instance): Instance | undefined =>
    whole.rules?.hubs && withData(part, { hubs: true }),
};

/** The instance of `problem` in which `nodes`, and no others, are merged into the first of them as the root. */
export function mergeIntoRoot({ graph, instance }: Problem, nodes: readonly number[]): Instance {
  const [root] = nodes;
  const merged = new Set(nodes);
  const merge = (node: number): number => (merged.has(node) ? root : node);
  const source = graph.source.map(merge);
  const target = graph.target.map((node, edge) => (instance.forbidden?.[edge] ? source[edge] : merge(node)));
  return { ...instance, root, graph: buildGraph(graph.nodeCount, source, target, graph.cost) };
}

/** Refuses a rule that has no meaning without a hub. `subject` starts the sentence. */
export function requireHub({ instance }: Problem, subject: string): void {
  if (instance.root >= 0) return;
  throw new InputError("conflicting-options", `${subject} needs a hub, and none is given (\`hubs\`).`);
}
