import { quickBound } from "@biconnect/bounds/kernel";
import type { Answer, Limits, Revision } from "@biconnect/graph";
import {
  compileProblem,
  type Instance,
  PROBLEM_OPTIONS,
  readLimits,
  refuseUnknownOptions,
  SOLVING_OPTIONS,
} from "@biconnect/graph/kernel";
import type { AbstractGraph, Attributes } from "graphology-types";
import { Clock } from "../api/clock.js";
import type { SolveOptions } from "../api/options.js";
import { solve } from "../api/solve.js";
import { type EarlierPlan, Surcharge } from "./surcharge.js";

/**
 * What is added counts this many times what is kept. So the least is added, to within a millionth of the earlier plan's
 * cost, and what is kept only breaks ties.
 */
const STRICT = 1e6;
/** Milder factors, for when the plan that adds least is over the budget. */
const MILDER = [8, 2];
/** The work that goes into a bound on the cost of a plan that starts afresh. */
const BRIEFLY = 1e7;
const MOST_EDGES_TO_SOLVE = 2000;

/** What stays the same throughout one call of `revise`. */
interface Call {
  readonly graph: AbstractGraph;
  readonly instance: Instance;
  /** The caller's options, without its listeners. */
  readonly question: SolveOptions;
  readonly surcharge: Surcharge;
  /** The limit for a run that may take this part of the time that is left. */
  partOfTime(part: number): Limits;
}

/**
 * Finds the network that adds least cost to an earlier plan, and of those the cheapest. Nothing of that plan is built,
 * so all that is kept is billed. Under a budget or prizes, the question first settles how much weight is served.
 *
 * The answer's `status`, `bound` and `gap` compare it with every network, as always. `revision` says what is proved of
 * the cost that it adds, and under a quota `onProgress` follows that cost.
 */
export async function revise<N extends Attributes, E extends Attributes>(
  graph: AbstractGraph<N, E>,
  earlier: EarlierPlan,
  options: SolveOptions<N, E> = {},
): Promise<Answer> {
  const clock = new Clock();
  refuseUnknownOptions("revise", options, [...PROBLEM_OPTIONS, ...SOLVING_OPTIONS]);
  const { onProgress, onNetwork, ...question } = options;
  const { timeLimit } = readLimits(options);
  const problem = compileProblem(graph, options);
  const surcharge = new Surcharge(problem, earlier);
  const call: Call = {
    graph,
    instance: problem.instance,
    question,
    surcharge,
    partOfTime: (part) => ({ timeLimit: part * clock.left(timeLimit) }),
  };
  const isQuota = problem.instance.objective.kind === "quota";
  const answer = await (isQuota ? reviseForQuota(call, { onProgress, onNetwork }) : reviseForWeight(call));
  return { ...answer, seconds: clock.seconds };
}

async function reviseForQuota(call: Call, { onProgress, onNetwork }: SolveOptions): Promise<Answer> {
  const { surcharge, partOfTime } = call;
  const near = await solveNear(call, STRICT, {
    ...partOfTime(1),
    onProgress: ({ value, bound, ...rest }) =>
      onProgress?.({ ...rest, value: value && value / STRICT, bound: surcharge.leastAdded(bound, STRICT) }),
    onNetwork: onNetwork && ((current) => onNetwork(() => surcharge.restate(current(), 0))),
  });
  const atLeast = near.bound && near.bound / STRICT;
  if (near.cost === null) return { ...near, bound: atLeast, history: [] };
  const answer = surcharge.restate(near, Math.max(atLeast ?? 0, await boundAfresh(call, near)));
  return { ...answer, revision: describeRevision(surcharge, answer, near) };
}

/** A bound on the cost of any network. On a small graph it is often the optimum, which shows what revising costs. */
async function boundAfresh({ graph, instance, question, partOfTime }: Call, near: Answer): Promise<number> {
  // Only `solve` knows a bound that holds for links that the graph does not list.
  if (graph.size > MOST_EDGES_TO_SOLVE && !graph.hasAttribute("anyPair")) return quickBound(instance);
  const briefly = { ...partOfTime(1), start: keysOf(near), threads: 1, workLimit: BRIEFLY };
  return (await solve(graph, { ...question, ...briefly })).bound ?? 0;
}

async function reviseForWeight(call: Call): Promise<Answer> {
  const { graph, question, surcharge, partOfTime } = call;
  const { budget } = question;
  const afresh = await solve(graph, { hint: surcharge.earlier, ...question, ...partOfTime(1 / 2) });
  if (!afresh.weight || afresh.bound === null) return afresh;
  const sameWeight = { k: afresh.weight, budget: undefined, prizes: undefined, start: keysOf(afresh) };
  const fits = (near: Answer): boolean => budget === undefined || surcharge.trueCost(near) <= budget;
  const strict = await solveNear(call, STRICT, { ...sameWeight, ...partOfTime(budget === undefined ? 1 : 1 / 2) });
  let near = strict;
  for (const factor of MILDER) {
    if (!fits(near)) near = await solveNear(call, factor, { ...sameWeight, ...partOfTime(1 / 2) });
  }
  const answer = surcharge.restate(fits(near) ? near : afresh, budget === undefined ? afresh.bound : -afresh.bound);
  return { ...answer, revision: describeRevision(surcharge, answer, strict) };
}

function solveNear({ graph, question, surcharge }: Call, factor: number, more: SolveOptions): Promise<Answer> {
  return solve(graph, { hint: surcharge.earlier, ...question, ...surcharge.options(factor, question), ...more });
}

/** What is proved of `answer` by the run `strict`, which sought the network that adds least. */
function describeRevision(surcharge: Surcharge, answer: Answer, strict: Answer): Revision {
  const addedCost = surcharge.addedCost(answer);
  const isProved = strict.status === "optimal" && keysOf(strict).join() === keysOf(answer).join();
  return isProved
    ? { status: "optimal", addedCost, addedBound: addedCost }
    : { status: "feasible", addedCost, addedBound: surcharge.leastAdded(strict.bound, STRICT) };
}

function keysOf({ edges }: Answer): string[] {
  return edges.map(({ key }) => key);
}
