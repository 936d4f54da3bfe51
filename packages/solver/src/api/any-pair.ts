/*
 * Where a graph lists only some of the links that may be built, a solver's proof is about those alone. This file
 * restates what the solver claims, so that it is true of all pairs.
 */

import { AnyPairBound } from "@biconnect/bounds/kernel";
import type { Answer, AnyPair, Limits, Progress } from "@biconnect/graph";
import { count, describeScore, type Instance, type Problem } from "@biconnect/graph/kernel";
import type { AbstractGraph } from "graphology-types";
import type { Clock } from "./clock.js";

/** The bound for all pairs takes at most this part of a time limit. */
const SHARE_OF_TIME = 0.2;

/** Makes what a solver says of a graph's links true of all the links that may be built. */
export interface Restatement {
  progress<T extends Omit<Progress, "seconds">>(stated: T): T;
  answer<T extends Answer>(stated: T): T;
}

const UNCHANGED: Restatement = { progress: (stated) => stated, answer: (stated) => stated };

/**
 * Gives the restatement for an instance of `problem`, which may have another objective. It changes nothing where the
 * graph lists every link, or where the caller has priced its links lower than their lengths allow.
 */
export function restatements(
  graph: AbstractGraph,
  problem: Problem,
  { timeLimit = Infinity, signal }: Limits,
  clock: Clock,
): (instance: Instance) => Restatement {
  const rule: AnyPair | undefined = graph.getAttribute("anyPair");
  if (!rule) return () => UNCHANGED;
  const points = graph.mapNodes((_, { x, y }): [number, number] => [x, y]);
  const isLate = (): boolean => signal?.aborted === true || clock.left(SHARE_OF_TIME * timeLimit) === 0;
  const bounds = new AnyPairBound(points, rule, isLate);
  const { source, target, cost } = problem.graph;
  const isPricedByLength = cost.every((price, edge) => price >= bounds.leastCost(source[edge], target[edge]));
  return (instance) => (isPricedByLength ? restate(instance, bounds.score(instance), graph.size) : UNCHANGED);
}

function restate(instance: Instance, exactBound: number, links: number): Restatement {
  const isBudget = instance.objective.kind === "budget";
  const bound = isBudget && instance.weight.every(Number.isInteger) ? Math.ceil(exactBound) + 0 : exactBound;
  const progress: Restatement["progress"] = (stated) => {
    const score = stated.value === null ? undefined : isBudget ? 0 - stated.value : stated.value;
    return { ...stated, ...describeScore(instance, score, bound) };
  };
  const answer: Restatement["answer"] = (stated) => {
    if (stated.status === "infeasible" && bound === Infinity) return stated;
    const whole = progress(stated);
    for (const claim of ["guarantee", "largestK", "obstacles"] as const) delete whole[claim];
    if (whole.gap === 0) return { ...whole, status: "optimal" };
    const notes = [...describeTried(stated, links), ...stated.notes];
    return { ...whole, status: whole.value === null ? "unknown" : "feasible", notes };
  };
  return { progress, answer };
}

function describeTried({ status, gap }: Answer, links: number): string[] {
  const tried = `the ${count(links)} links that were tried`;
  if (status === "infeasible") return [`A network with other pairs might exist. What follows is true of ${tried}.`];
  if (gap === null) return [];
  const proof = gap === 0 ? "this is the best network" : `the gap is ${(100 * gap).toPrecision(2)}%`;
  return [`Among ${tried}, ${proof}. The bound holds for all pairs.`];
}
