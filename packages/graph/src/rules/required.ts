import { nodeList } from "../graphology/weights.js";
import type { Instance } from "../problem/instance.js";
import type { Problem } from "../problem/problem.js";
import type { Subgraph } from "../structures/compact.js";
import type { Fault, Renumbering, Rule, RuleSource } from "./rule.js";

/** Some nodes must be served. Every algorithm supports this. */
export const required: Rule = {
  name: "required",
  title: "required nodes",
  option: {
    flag: "--require <nodes>",
    label: "Required",
    help: "nodes that must be served",
    kind: "nodes",
  },

  compile(problem: Problem, { options }: RuleSource): Problem {
    for (const node of nodeList(problem, options.required ?? [], "The required node")) {
      problem.instance.required[node] = 1;
    }
    return problem;
  },

  renumber(whole: Instance, part: Instance, { nodes }: Renumbering): Instance {
    for (let node = 0; node < nodes.length; node++) part.required[node] = whole.required[nodes[node]];
    return part;
  },

  check(instance: Instance, _built: Subgraph, served: Uint8Array): Fault[] {
    const faults: Fault[] = [];
    for (let node = 0; node < served.length; node++) {
      if (instance.required[node] && !served[node]) faults.push({ kind: "missing-required", node });
    }
    return faults;
  },

  describeFault: ({ kind }: Fault, subject: string): string | undefined =>
    kind === "missing-required" ? `The required node ${subject} is not in the network.` : undefined,
};
