import type { Answer, Frontier } from "@biconnect/graph";
import {
  allEdges,
  compileProblem,
  describeScore,
  edgeIds,
  findObstacles,
  type Problem,
  pairsFromSource,
  restrict,
  showLimit,
  withHubEdges,
} from "@biconnect/graph/kernel";
import type { AbstractGraph } from "graphology-types";
import type { Clock } from "../api/clock.js";
import type { Method } from "../api/options.js";
import { solve } from "../api/solve.js";
import { findLargestK, findLeastLimit } from "../explain/infeasible.js";
import { checkServes } from "../portfolio/run-algorithm.js";
import type { FrontierOptions } from "./options.js";
import { listSteps, roundUp } from "./range.js";

const POINTS_BY_DEFAULT = 10;

/**
 * The cheapest network of one quota for each ring limit in a range. By default the range runs from the least limit
 * that can be met to the longest ring of the best network with no limit.
 */
export async function sweepRingLimit(
  graph: AbstractGraph,
  { from, to, step, sweep: _sweep, onProgress, ...question }: FrontierOptions,
  method: Method,
  clock: Clock,
): Promise<Frontier> {
  const strictest = compileProblem(graph, { ...question, maxRing: 0 });
  const { instance } = strictest;
  checkServes(method, instance);
  const k = instance.objective.kind === "quota" ? instance.objective.quota : 0;
  const { timeLimit, workLimit } = method.limits;
  const solveWith = (maxRing: number | undefined, left: number, all: number, before?: Answer): Promise<Answer> =>
    solve(graph, {
      ...question,
      maxRing,
      timeLimit: clock.left(timeLimit) / left,
      workLimit: workLimit && workLimit / all,
      hint: before?.edges.map(({ key }) => key),
      onProgress: (progress) => onProgress?.({ ...progress, k, seconds: clock.seconds }),
    });

  const largestK = findLargestK(compileProblem(graph, question).instance);
  const { least, isEnough } = findLeastLimit(graph, question, "maxRing", findObstacles(strictest, allEdges(instance)));
  const notes: string[] = [];
  let limits: number[] = [];
  if (!isEnough) notes.push(`No ring limit admits k = ${k}. With no limit the most is ${largestK}.`);
  else {
    const first = Math.max(from ?? 0, least);
    const unlimited = to === undefined ? await solveWith(undefined, POINTS_BY_DEFAULT, POINTS_BY_DEFAULT) : undefined;
    const last = to ?? Math.max(first, unlimited ? longestRing(strictest, unlimited) : 0);
    if (first > (from ?? 0)) notes.push(`The least ring limit that admits k = ${k} is ${showLimit(least)}.`);
    if (first <= last) limits = listLimits(first, last, step ?? defaultStep(strictest, last - first), first === from);
  }

  const points: Frontier["points"] = [];
  for (const [index, limit] of limits.entries()) {
    const { history: _history, ...answer } = await solveWith(
      limit,
      limits.length - index,
      limits.length + 1,
      points.at(-1),
    );
    points.push({ ...answer, k });
  }
  return {
    schemaVersion: 1,
    sweep: "maxRing",
    points: withSharedBounds(strictest, points),
    largestK,
    seconds: clock.seconds,
    notes,
  };
}

/** A bound that is proved for one limit holds for every smaller one, since no other rule depends on the limit. */
function withSharedBounds({ instance }: Problem, points: Frontier["points"]): Frontier["points"] {
  return points.map((point, index) => {
    if (point.status !== "feasible" || point.cost === null) return point;
    const highest = Math.max(...points.slice(index).map(({ bound }) => bound ?? 0));
    const { bound, gap } = describeScore(instance, point.cost, highest);
    return { ...point, bound, gap, status: gap === 0 ? "optimal" : "feasible" };
  });
}

/** Unless the caller chose the first limit, the others are multiples of the step. */
function listLimits(first: number, last: number, step: number, isChosen: boolean): number[] {
  const second = isChosen ? first : Math.ceil(first / step) * step;
  return [...new Set([first, ...listSteps(second, last, step)])];
}

function defaultStep({ instance }: Problem, span: number): number {
  const step = span > 0 ? roundUp(span / POINTS_BY_DEFAULT) : 1;
  return instance.rules?.length.every(Number.isInteger) ? Math.max(step, 1) : step;
}

function longestRing(problem: Problem, answer: Answer): number {
  const keys = answer.edges.map(({ key }) => key);
  const { graph, root, connectivity, rules } = restrict(
    problem.instance,
    withHubEdges(problem, edgeIds(problem, keys)),
  ).instance;
  const lengths = root < 0 ? [] : [...pairsFromSource(graph, root, connectivity, rules?.length).cost];
  const longest = lengths.reduce((most, length) => (length < Infinity ? Math.max(most, length) : most), 0);
  return Number(longest.toPrecision(14));
}
