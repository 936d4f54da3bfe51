import { edgeIds } from "../graphology/adapter.js";
import { keyList } from "../graphology/attributes.js";
import type { Instance } from "../problem/instance.js";
import type { Problem } from "../problem/problem.js";
import { buildGraph, type Subgraph } from "../structures/compact.js";
import type { Fault, Rule, RuleSource } from "./rule.js";

/** Some edges must not be used. They become self-loops, which every algorithm ignores. */
export const forbidden: Rule = {
  name: "forbidden",
  title: "forbidden links",
  option: {
    flag: "--forbid <links>",
    label: "Forbidden",
    help: "links that must not be used, by key or on a map by street",
    kind: "edges",
  },

  compile(problem: Problem, { options }: RuleSource): Problem {
    const { nodeCount, edgeCount, source, target, cost } = problem.instance.graph;
    const marks = new Uint8Array(edgeCount);
    for (const edge of edgeIds(problem, keyList(options.forbidden ?? [], "forbidden", "edge"))) marks[edge] = 1;
    const targets = target.map((node, edge) => (marks[edge] ? source[edge] : node));
    const graph = buildGraph(nodeCount, source, targets, cost);
    return { ...problem, instance: { ...problem.instance, graph, forbidden: marks } };
  },

  check({ forbidden: marks }: Instance, built: Subgraph): Fault[] {
    const used = marks ? [...built.edges].filter((edge) => marks[edge]) : [];
    return used.map((edge) => ({ kind: "forbidden-edge", edge }));
  },

  describeFault: ({ kind }: Fault, subject: string): string | undefined =>
    kind === "forbidden-edge" ? `${subject} is forbidden.` : undefined,
};
