// The paper has no required nodes. They are connected first, by the rounding that Lemma 2.1 uses, and the main loop
// then adds the weight that is still missing.

import { cheapestRootCycle, roundIteratively } from "@biconnect/lp/kernel";
import { joinCycles } from "./join-cycles.js";
import { rootRegion, unlessHighsFails } from "./step-results.js";
import type { Task } from "./task.js";

const roundAsPublished: typeof roundIteratively = (problem, control) => roundIteratively(problem, control, 0);

/** A network that 2-connects the required nodes to the root. It is empty if there are none. */
export async function connectRequired(task: Task): Promise<ArrayLike<number>> {
  const required = [...task.instance.required.keys()].filter((node) => task.instance.required[node]);
  return required.length > 0 ? await connect(task, required) : [];
}

/** A network that 2-connects `nodes` to the root, by iterative rounding, or by one cycle each if that fails. */
export async function connect(task: Task, nodes: number[]): Promise<ArrayLike<number>> {
  const { graph, root, connectivity } = task.instance;
  const terminals = nodes.filter((node) => node !== root);
  if (terminals.length === 0) {
    // Only the root is required. With no quota either, the answer is its cheapest cycle.
    const weight = new Float64Array(graph.nodeCount).fill(1).with(root, 0);
    return task.quota > 0 ? [] : cheapestRootCycle({ graph, weight, root, connectivity }, task.control);
  }
  const { round = roundAsPublished } = task.heuristics;
  const rounding = await unlessHighsFails(task, () =>
    round({ graph, terminals, roots: [root], connectivity }, task.control),
  );
  if (rounding) return rootRegion(task.instance, rounding.edges)?.edges ?? [];
  return await joinCycles(task, terminals);
}
