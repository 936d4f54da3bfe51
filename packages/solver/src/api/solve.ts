import type { Answer, Progress } from "@biconnect/graph";
import {
  checkNetwork,
  compileProblem,
  describeAnswer,
  describeScore,
  type Network,
  PROBLEM_OPTIONS,
  type Problem,
  refuseUnknownOptions,
  SOLVING_OPTIONS,
  Tracker,
  total,
} from "@biconnect/graph/kernel";
import { RingTracker } from "@biconnect/rings/kernel";
import type { AbstractGraph, Attributes } from "graphology-types";
import { designRings } from "../cable/design-rings.js";
import { withLeastLimits } from "../explain/infeasible.js";
import { checkServes, runAlgorithm } from "../portfolio/run-algorithm.js";
import { isNearlyProved } from "../preprocess/nearly-proved.js";
import { reduceFor } from "../preprocess/reduce.js";
import { findUsefulEdges } from "../preprocess/useful-edges.js";
import { restatements } from "./any-pair.js";
import { buildAnswer, type Result, scheduleWork, secondsToDescribe } from "./build-answer.js";
import { Clock } from "./clock.js";
import { record } from "./history.js";
import { type Method, readMethod, type SolveOptions } from "./options.js";
import { withListener } from "./progress-listener.js";
import { readStart } from "./start.js";

/** Nobody minds an answer that is this late, and a short run gains much from the time. */
const SECONDS_UNNOTICED = 0.1;

/** What is known about the whole problem. */
type Known = Omit<Result, "algorithm" | "seconds">;

/** What stays the same throughout one call of `solve`. */
interface Call {
  readonly problem: Problem;
  readonly useful: number[];
  readonly method: Method;
  readonly clock: Clock;
  report(progress: Progress): void;
  /** Hears of each better network, with a function that gives what is known by the time that it is called. */
  found(known: () => Known): void;
}

/**
 * Finds the best network that survives any single failure, and proves how good it is. The answer has passed the
 * verifier, also when a limit or the signal stopped the run. Rejects with an `InputError` when the input is at fault.
 */
export async function solve<N extends Attributes, E extends Attributes>(
  graph: AbstractGraph<N, E>,
  options: SolveOptions<N, E> = {},
): Promise<Answer> {
  const clock = new Clock();
  refuseUnknownOptions("solve", options, [...PROBLEM_OPTIONS, ...SOLVING_OPTIONS]);
  const method = readMethod(options);
  const problem = compileProblem(graph, options);
  checkServes(method, problem.instance);
  const useful = findUsefulEdges(problem.instance);
  const start = await readStart(problem, useful, options, method);
  const history: Progress[] = [];
  const restate = restatements(graph, problem, method.limits, clock)(problem.instance);
  const report = (stated: Progress): void => {
    const progress = restate.progress(stated);
    const last = history.at(-1);
    if (last?.value === progress.value && last.bound === progress.bound) return;
    record(history, progress);
    options.onProgress?.({ ...progress });
  };
  const found = (known: () => Known): void =>
    options.onNetwork?.(() =>
      restate.answer(describeAnswer(problem, { ...known(), algorithm: method.name, seconds: clock.seconds })),
    );

  const call = { problem, useful, method, clock, report, found };
  const optimiser = problem.instance.rules?.cable ? optimiseRings : optimise;
  const known = useful.length > 0 ? await optimiser(call, start) : withoutEdges(problem);
  const answer = buildAnswer(
    problem,
    { ...known, algorithm: method.name, seconds: 0 },
    method,
    clock.deadline(method.limits, secondsToDescribe(problem.instance, known.edges?.length ?? 0)),
  );
  const advised = withLeastLimits(graph, options, answer);
  const { value, bound, gap } = answer;
  const seconds = clock.seconds;
  // What was reported of networks with a lead-in does not hold of the one that builds nothing.
  if (problem.leadIns && answer.edges.length === 0) history.length = 0;
  report({ seconds, value, bound, gap });
  return { ...restate.answer(advised), seconds, history };
}

/** With no edge of any use, the empty network is the only one that may be an answer. */
function withoutEdges({ instance }: Problem): Known {
  const { network, faults } = checkNetwork(instance, []);
  return faults.length === 0 ? { edges: [], bound: network.score } : { edges: undefined, bound: Infinity };
}

/** The part of the time limit that is needed to make an answer of a network of so many edges. */
function secondsAfterRun({ problem: { instance }, method }: Call, edgeCount: number): number {
  const { timeLimit = Infinity } = method.limits;
  const share = instance.rules?.cable ? 0 : (scheduleWork(instance)?.share ?? 0);
  const needed = secondsToDescribe(instance, edgeCount) + (timeLimit < Infinity ? share * timeLimit : 0);
  return Math.max(0, needed - SECONDS_UNNOTICED);
}

/** Designs trenches and rings together. */
async function optimiseRings(call: Call, start: ArrayLike<number> | undefined): Promise<Known> {
  const { problem, method, clock } = call;
  const tracker = new RingTracker(problem, { ...method.limits, timeLimit: clock.left(method.limits.timeLimit) });
  const known = (): Known => ({ edges: tracker.best?.edges, structure: tracker.best?.structure, bound: tracker.bound });
  let best: Network | undefined;
  const listener = (): void => {
    if (tracker.best !== best) call.found(known);
    best = tracker.best;
    if (best) tracker.secondsKeptBack = secondsAfterRun(call, best.edges.length);
    call.report({ seconds: clock.seconds, ...describeScore(problem.instance, best?.score, tracker.bound) });
  };
  await withListener(tracker, listener, () => designRings(tracker, call.useful, method, start));
  return { ...known(), notes: tracker.notes };
}

/** Reduces the problem, runs the algorithm on what is left, and lifts the result back. */
async function optimise(call: Call, start: ArrayLike<number> | undefined, contract = true): Promise<Known> {
  const { problem, method, clock } = call;
  const { instance } = problem;
  const { objective } = instance;
  const { gap = 0, timeLimit, workLimit } = method.limits;
  const reduction = reduceFor(method, instance, call.useful, contract);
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
  const known = (): Known => ({ edges: best ? reduction.lift(best.edges) : start, bound: whole(tracker.bound) });
  const listener = (): void => {
    if (tracker.best && tracker.best !== best) {
      if (isTooDear(tracker.best)) misled = true;
      else {
        best = tracker.best;
        tracker.secondsKeptBack = secondsAfterRun(call, reduction.lift(best.edges).length);
        call.found(known);
      }
    }
    const progress = describeScore(instance, best && whole(best.score), whole(tracker.bound));
    call.report({ seconds: clock.seconds, ...progress });
    // The prizes that nobody can win make the whole gap smaller than the one that the tracker sees.
    if (misled || (gap > 0 && progress.gap !== null && progress.gap <= gap)) tracker.halt();
  };
  const claim = await withListener(tracker, listener, () => runAlgorithm({ ...method, problem, reduction }, tracker));

  const { edges, bound } = known();
  if (contract && (misled || (best && isNearlyProved(instance, reduction, best.score, tracker.bound)))) {
    // The contracted costs let a network fit the budget or pass for proved, so the rest of the run does without them.
    const limits = { ...method.limits, workLimit: workLimit && Math.max(0, workLimit - tracker.work) };
    const rest = await optimise({ ...call, method: { ...method, limits } }, edges, false);
    return { ...rest, bound: Math.max(rest.bound, bound) };
  }
  const { guarantee, notes, work } = tracker;
  return { edges, bound, guarantee, notes, work, claim: claim === undefined ? undefined : whole(claim) };
}
