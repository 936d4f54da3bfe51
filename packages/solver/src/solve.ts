import { type Answer, InputError, type Progress } from "@biconnect/graph";
import {
  checkNetwork,
  compileProblem,
  describeFault,
  describeScore,
  edgeIds,
  type Network,
  type Problem,
  quote,
  type Region,
  Tracker,
  total,
  viableRegions,
} from "@biconnect/graph/kernel";
import type { AbstractGraph } from "graphology-types";
import { checkServes, runAttempt } from "./attempt.js";
import { Clock } from "./clock.js";
import { conclude, type Result } from "./conclude.js";
import { record } from "./history.js";
import { type Method, readMethod, type SolveOptions } from "./options.js";
import { reduce } from "./reduce.js";
import { watch } from "./watch.js";

/** What is known about the whole problem. */
type Known = Omit<Result, "algorithm" | "seconds">;

/** What stays the same throughout one call of `solve`. */
interface Call {
  readonly problem: Problem;
  readonly regions: Region[];
  readonly method: Method;
  readonly clock: Clock;
  report(progress: Progress): void;
}

/**
 * Finds the best network that survives any single failure, and proves how good it is. The answer has passed the
 * verifier, also when a limit or the signal stopped the run. Rejects with an `InputError` when the input is at fault.
 */
export async function solve(graph: AbstractGraph, options: SolveOptions = {}): Promise<Answer> {
  const clock = new Clock();
  const method = readMethod(options);
  const problem = compileProblem(graph, options);
  checkServes(method, problem.instance);
  const start = options.start === undefined ? undefined : readStart(problem, options.start);
  const history: Progress[] = [];
  const report = (progress: Progress): void => {
    const last = history.at(-1);
    if (last?.value === progress.value && last.bound === progress.bound) return;
    record(history, progress);
    options.onProgress?.({ ...progress });
  };

  const regions = viableRegions(problem.instance);
  const known =
    regions.length > 0
      ? await optimise({ problem, regions, method, clock, report }, start, true)
      : withoutRegions(problem);
  const answer = conclude(problem, { ...known, algorithm: method.name, seconds: 0 }, clock.deadline(method.limits));
  const { value, bound, gap } = answer;
  const seconds = clock.seconds;
  report({ seconds, value, bound, gap });
  return { ...answer, seconds, history };
}

function readStart(problem: Problem, keys: Iterable<string>): Int32Array {
  if (typeof keys === "string" || typeof keys?.[Symbol.iterator] !== "function") {
    throw new InputError("bad-option", `start must be a list of edge keys, not ${quote(keys)}.`);
  }
  const { network, faults } = checkNetwork(problem.instance, edgeIds(problem, keys));
  if (faults.length === 0) return network.edges;
  const reason = describeFault(problem, network, faults[0]);
  throw new InputError("bad-option", `The network to start from does not answer the question. ${reason}`);
}

/** With no region to build in, the empty network is the only one that may be an answer. */
function withoutRegions({ instance }: Problem): Known {
  const { network, faults } = checkNetwork(instance, []);
  return faults.length === 0 ? { edges: [], bound: network.score } : { edges: undefined, bound: Infinity };
}

/** Reduces the problem, runs the algorithm on what is left, and lifts the result back. */
async function optimise(call: Call, start: ArrayLike<number> | undefined, contract: boolean): Promise<Known> {
  const { problem, method, clock } = call;
  const { instance } = problem;
  const { objective } = instance;
  const { gap = 0, timeLimit, workLimit } = method.limits;
  const reduction = reduce(instance, call.regions, contract);
  const whole = (score: number): number => total([score, reduction.offset]);
  const tracker = new Tracker(reduction.instance, { ...method.limits, timeLimit: clock.left(timeLimit) });
  if (start) tracker.offer(reduction.project(start));

  const isTooDear = ({ edges, cost }: Network): boolean =>
    objective.kind === "budget" &&
    cost >= objective.budget * (1 - 1e-14) &&
    total(
      instance.graph.cost,
      reduction.lift(edges).sort((a, b) => a - b),
    ) > objective.budget;
  let best: Network | undefined;
  let misled = false;
  const listener = (): void => {
    if (tracker.best && tracker.best !== best && isTooDear(tracker.best)) misled = true;
    else best = tracker.best;
    const progress = describeScore(instance, best && whole(best.score), whole(tracker.bound));
    call.report({ seconds: clock.seconds, ...progress });
    // The prizes that nobody can win make the whole gap smaller than the one that the tracker sees.
    if (misled || (gap > 0 && progress.gap !== null && progress.gap <= gap)) tracker.halt();
  };
  const claim = await watch(tracker, listener, () => runAttempt({ ...method, problem, reduction }, tracker));

  const edges = best ? reduction.lift(best.edges) : start;
  if (misled && contract) {
    // Only the rounding of contracted costs let that network fit the budget, so the rest of the run does without.
    const limits = { ...method.limits, workLimit: workLimit && Math.max(0, workLimit - tracker.work) };
    return optimise({ ...call, method: { ...method, limits } }, edges, false);
  }
  const { bound, guarantee, notes } = tracker;
  return { edges, bound: whole(bound), guarantee, notes, claim: claim === undefined ? undefined : whole(claim) };
}
