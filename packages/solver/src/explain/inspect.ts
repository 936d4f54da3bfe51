import type { Obstacle, ProblemOptions, Untyped } from "@biconnect/graph";
import {
  allEdges,
  compileProblem,
  decompose,
  degree,
  findObstacles,
  PROBLEM_OPTIONS,
  refuseUnknownOptions,
  SOLVING_OPTIONS,
  subgraph,
  total,
} from "@biconnect/graph/kernel";
import type { AbstractGraph, Attributes } from "graphology-types";
import { findLargestK } from "./infeasible.js";
import { pairingNotes } from "./notes.js";

/** The parts of a question that decide what can be protected. Costs do only where they are the lengths. */
export type InspectOptions<N = Untyped, E = Untyped> = Omit<ProblemOptions<N, E>, "k" | "budget" | "prizes">;

/** The weak points of a graph, and how much of it can be protected. It is plain JSON. */
export interface Inspection {
  nodeCount: number;
  /** Self-loops do not count, and two opposite arcs count once. */
  edgeCount: number;
  /** The nodes of positive weight, the root aside. */
  terminalCount: number;
  totalWeight: number;
  /** An isolated node is a component. */
  componentCount: number;
  /** A bridge is a block. */
  blockCount: number;
  /** The block with most nodes. */
  largestBlock: { nodeCount: number; edgeCount: number };
  cutVertices: string[];
  bridges: { key: string; source: string; target: string }[];
  /** The largest k that can be reached; 0 when there is no survivable network. */
  largestK: number;
  /** What keeps each other site out of the network that reaches `largestK`. */
  obstacles: Obstacle[];
  notes: string[];
}

/** Finds the cut vertices and bridges of a graph, the largest k, and the sites that cannot be protected. */
export function inspect<N extends Attributes, E extends Attributes>(
  graph: AbstractGraph<N, E>,
  options: InspectOptions<N, E> = {},
): Inspection {
  refuseUnknownOptions("inspect", options, [...PROBLEM_OPTIONS, ...SOLVING_OPTIONS]);
  const measuresCost = options.length === undefined && (options.maxRing ?? options.maxSpur) !== undefined;
  const costs = measuresCost ? {} : { cost: (): number => 0, existing: undefined };
  const problem = compileProblem(graph, { ...options, ...costs, k: undefined, budget: undefined, prizes: true });
  const { graph: compact, instance, nodeKeys, edgeKeys } = problem;
  const { blocks, isCut, componentCount } = decompose(compact);
  let largestBlock = { nodeCount: 0, edgeCount: 0 };
  for (const block of blocks) {
    if (block.length + 1 < largestBlock.nodeCount) continue;
    const { nodeCount, edgeCount } = subgraph(compact, block).graph;
    if (nodeCount > largestBlock.nodeCount) largestBlock = { nodeCount, edgeCount };
  }
  const bridges = blocks.flatMap((block) => (block.length === 1 ? [block[0]] : [])).sort((a, b) => a - b);
  return {
    nodeCount: compact.nodeCount,
    edgeCount: compact.arcEdge.length / 2,
    terminalCount: instance.weight.filter((value) => value > 0).length,
    totalWeight: total(instance.weight),
    componentCount: componentCount + nodeKeys.filter((_, node) => degree(compact, node) === 0).length,
    blockCount: blocks.length,
    largestBlock,
    cutVertices: nodeKeys.filter((_, node) => isCut[node]),
    bridges: bridges.map((edge) => ({
      key: edgeKeys[edge],
      source: nodeKeys[compact.source[edge]],
      target: nodeKeys[compact.target[edge]],
    })),
    largestK: findLargestK(instance),
    obstacles: findObstacles(problem, allEdges(instance)),
    notes: pairingNotes(problem),
  };
}
