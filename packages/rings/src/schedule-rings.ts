import { type Answer, InputError, type Limits, type ProblemOptions, type Untyped } from "@biconnect/graph";
import {
  compileProblem,
  describeAnswer,
  describeFault,
  edgeIds,
  judgeDesign,
  keyList,
  PROBLEM_OPTIONS,
  readLimits,
  refuseUnknownOptions,
  requireHub,
  Tracker,
} from "@biconnect/graph/kernel";
import type { AbstractGraph, Attributes } from "graphology-types";
import { shortenCable } from "./search/shorten-cable.js";

/** The question that the links answer, and how long to look for their rings. */
export type ScheduleOptions<N = Untyped, E = Untyped> = ProblemOptions<N, E> & Pick<Limits, "timeLimit" | "workLimit">;

/**
 * Chooses rings with little cable for links that are settled already, and returns them as a verified answer. Its bound
 * is only the trivial one. Throws an `InputError` if the links do not answer the question.
 */
export function scheduleRings<N extends Attributes, E extends Attributes>(
  graph: AbstractGraph<N, E>,
  edgeKeys: Iterable<string>,
  options: ScheduleOptions<N, E> = {},
): Answer {
  const start = performance.now();
  refuseUnknownOptions("scheduleRings", options, [...PROBLEM_OPTIONS, "timeLimit", "workLimit"]);
  const { timeLimit = Infinity, workLimit = Infinity } = readLimits(options);
  const problem = compileProblem(graph, options);
  requireHub(problem, "A schedule of rings");
  const edges = edgeIds(problem, keyList(edgeKeys, "edges", "edge"));
  const refuse = ({ network, faults }: ReturnType<typeof judgeDesign>, isFinal: boolean): void => {
    // Shorter rings may yet bring the cost within a budget.
    const fault = faults.find(({ kind }) => isFinal || kind !== "over-budget");
    if (fault)
      throw new InputError(
        "bad-option",
        `The links do not answer the question. ${describeFault(problem, network, fault)}`,
      );
  };
  const first = judgeDesign(problem, edges);
  refuse(first, false);
  const seconds = (): number => (performance.now() - start) / 1000;
  const structure = shortenCable(problem, first, {
    work: workLimit,
    isLate: () => seconds() > timeLimit,
  });
  refuse(judgeDesign(problem, edges, structure), true);
  return describeAnswer(problem, {
    edges,
    structure,
    bound: new Tracker(problem.instance).bound,
    algorithm: "schedule",
    seconds: seconds(),
  });
}
