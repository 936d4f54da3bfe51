import type { AbstractGraph, Attributes } from "graphology-types";
import { edgeIds } from "../graphology/adapter.js";
import { edgeName } from "../graphology/attributes.js";
import { compileProblem, PROBLEM_OPTIONS } from "../problem/compile.js";
import { quote } from "../problem/errors.js";
import type { Problem, ProblemOptions } from "../problem/problem.js";
import { refuseUnknownOptions } from "../problem/unknown-options.js";
import type { Structure } from "../routes/structure.js";
import { withHubEdges } from "../rules/dual-homing.js";
import { instanceFor } from "../rules/lead-in.js";
import { RULES } from "../rules/list.js";
import type { Fault } from "../rules/rule.js";
import { SOLVING_OPTIONS } from "../run/limits.js";
import { checkNetwork, type Network } from "./check.js";
import { judgeDesign } from "./judge-design.js";
import { describeObjection, findObstacles } from "./obstacles.js";

/** What the verifier found. The totals come from the graph, not from the answer. */
export interface Verdict {
  valid: boolean;
  cost: number;
  weight: number;
  /** What the objective optimises. */
  value: number;
  /** One sentence for each fault. */
  faults: string[];
  /** Under design rules, one sentence for each site that the edges touch but do not serve. That alone is no fault. */
  unserved?: string[];
}

/** Checks that the edges with these keys answer the question in `options`. It says nothing about optimality. */
export function verify<N extends Attributes, E extends Attributes>(
  graph: AbstractGraph<N, E>,
  edges: Iterable<string>,
  options: ProblemOptions<N, E> = {},
): Verdict {
  refuseUnknownOptions("verify", options, [...PROBLEM_OPTIONS, ...SOLVING_OPTIONS]);
  return verifyEdges(graph, compileProblem(graph, options), [...edges]);
}

/** The same for a problem that was compiled from `graph`. Where cable has a price, it is that of the `stated` rings. */
export function verifyEdges(
  graph: AbstractGraph,
  problem: Problem,
  keys: readonly string[],
  stated?: Structure,
): Verdict {
  const known = keys.filter((key) => graph.hasEdge(key));
  const edges = withHubEdges(problem, edgeIds(problem, known));
  const instance = instanceFor(problem, edges);
  const { network, faults } = instance.rules?.cable
    ? judgeDesign(problem, edges, stated)
    : checkNetwork(instance, edges);
  const unserved = explainUnserved(problem, network);
  const sentences = new Set(
    faults.flatMap((fault) => {
      const reason = fault.kind === "missing-required" ? unserved.get(fault.node) : undefined;
      return [
        reason ?? describeFault(problem, network, fault),
        ...(fault.kind === "under-quota" ? unserved.values() : []),
      ];
    }),
  );
  const unknown = keys.filter((key) => !graph.hasEdge(key));
  const { cost, weight, score } = network;
  return {
    valid: unknown.length + faults.length === 0,
    cost,
    weight,
    value: Math.abs(score),
    faults: [...unknown.map((key) => `The graph has no edge with the key ${quote(key)}.`), ...sentences],
    ...(problem.instance.rules && { unserved: [...unserved.values()] }),
  };
}

/** For each site that `network` touches and does not serve, a sentence that names the rules which it fails. */
function explainUnserved(problem: Problem, { edges }: Network): Map<number, string> {
  const { graph, instance, nodeIds } = problem;
  const sentences = new Map<number, string>();
  if (!instance.rules) return sentences;
  const touched = new Set([...edges].flatMap((edge) => [graph.source[edge], graph.target[edge]]));
  for (const obstacle of findObstacles(problem, edges)) {
    for (const site of obstacle.sites) {
      const node = nodeIds.get(site) as number;
      if (!touched.has(node)) continue;
      const subject = `The ${instance.required[node] ? "required node" : "site"} ${quote(site)} is not served.`;
      sentences.set(node, `${sentences.get(node) ?? subject} It ${describeObjection(obstacle)}.`);
    }
  }
  return sentences;
}

/** A fault as a sentence, in the caller's keys. */
export function describeFault(problem: Problem, network: Network, fault: Fault): string {
  const { graph, nodeKeys, edgeKeys, instance } = problem;
  const limit = Object.values(instance.objective).find((value) => typeof value === "number");
  let subject = "node" in fault ? quote(nodeKeys[fault.node]) : "";
  if ("edge" in fault) {
    subject = edgeName(edgeKeys[fault.edge], nodeKeys[graph.source[fault.edge]], nodeKeys[graph.target[fault.edge]]);
  }
  if (fault.kind === "missing-required" && problem.leadIns?.has(fault.node))
    return `The hub ${subject} lacks its lead-in.`;
  switch (fault.kind) {
    case "under-quota":
      return `The network has weight ${network.weight}, less than k = ${limit}.`;
    case "over-budget":
      return `The network costs ${network.cost}, more than the budget of ${limit}.`;
    case "unknown-edge":
      return `The graph has no edge number ${fault.edge}.`;
    case "repeated-edge":
      return `${subject} is listed twice.`;
    case "self-loop":
      return `${subject} is a self-loop.`;
    default:
      return RULES.map((rule) => rule.describeFault?.(fault, subject) ?? "").join("");
  }
}
