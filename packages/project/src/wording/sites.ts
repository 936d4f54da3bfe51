import type { ProblemOptions } from "@biconnect/graph";
import { compileProblem, total } from "@biconnect/graph/kernel";
import type { AbstractGraph } from "graphology-types";

/** The terminals of a question, which users know as sites. A hub is never one. */
export interface Sites {
  readonly keys: string[];
  readonly totalWeight: number;
  /** Whether some weight is not 1, so that weight and the number of sites differ. */
  readonly weighted: boolean;
}

/** The sites that count in a question. */
export function findSites(graph: AbstractGraph, { root, hubs, terminals }: ProblemOptions): Sites {
  const { instance, nodeKeys } = compileProblem(graph, { root, hubs, terminals, cost: () => 0, prizes: true });
  return {
    keys: nodeKeys.filter((_, node) => instance.weight[node] > 0),
    totalWeight: total(instance.weight),
    weighted: instance.weight.some((weight) => weight !== 0 && weight !== 1),
  };
}
