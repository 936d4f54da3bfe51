import type { AbstractGraph } from "graphology-types";
import { edgeIds } from "../graphology/adapter.js";
import { compileProblem, type Problem, type ProblemOptions } from "../problem/compile.js";
import { quote } from "../problem/errors.js";
import { checkNetwork, type Fault, type Network } from "./check.js";

/** What the verifier found. The totals come from the graph, not from the answer. */
export interface Verdict {
  valid: boolean;
  cost: number;
  weight: number;
  /** What the objective optimises. */
  value: number;
  /** One sentence for each fault. */
  faults: string[];
}

/** Checks that the edges with these keys answer the question in `options`. It says nothing about optimality. */
export function verify(graph: AbstractGraph, edges: Iterable<string>, options: ProblemOptions = {}): Verdict {
  const problem = compileProblem(graph, options);
  const keys = [...edges];
  const known = keys.filter((key) => graph.hasEdge(key));
  const { network, faults } = checkNetwork(problem.instance, edgeIds(problem, known));
  const sentences = [
    ...keys.filter((key) => !graph.hasEdge(key)).map((key) => `The graph has no edge with the key ${quote(key)}.`),
    ...faults.map((fault) => describeFault(problem, network, fault)),
  ];
  const { cost, weight, score } = network;
  return { valid: sentences.length === 0, cost, weight, value: Math.abs(score), faults: sentences };
}

/** A fault as a sentence, in the caller's keys. */
export function describeFault(problem: Problem, network: Network, fault: Fault): string {
  const { graph, nodeKeys, edgeKeys, instance } = problem;
  const limit = Object.values(instance.objective).find((value) => typeof value === "number");
  const edge = (id: number): string =>
    `Edge ${quote(edgeKeys[id])} (${nodeKeys[graph.source[id]]} – ${nodeKeys[graph.target[id]]})`;
  switch (fault.kind) {
    case "empty":
      return "The network has no edges.";
    case "disconnected":
      return "The network is not connected.";
    case "under-quota":
      return `The network has weight ${network.weight}, less than k = ${limit}.`;
    case "over-budget":
      return `The network costs ${network.cost}, more than the budget of ${limit}.`;
    case "unknown-edge":
      return `The graph has no edge number ${fault.edge}.`;
    case "repeated-edge":
      return `${edge(fault.edge)} is listed twice.`;
    case "self-loop":
      return `${edge(fault.edge)} is a self-loop.`;
    case "bridge":
      return `${edge(fault.edge)} is a bridge: its failure splits the network.`;
    case "cut-vertex":
      return `Node ${quote(nodeKeys[fault.node])} is a cut vertex: its failure splits the network.`;
    case "missing-root":
      return `The root ${quote(nodeKeys[fault.node])} is not in the network.`;
    case "missing-required":
      return `The required node ${quote(nodeKeys[fault.node])} is not in the network.`;
  }
}
