import { buildGraph, type Instance, restrict, type SubInstance, viableRegions } from "@biconnect/graph/kernel";
import { type Pace, quickBound } from "@biconnect/lp/kernel";
import { guessOptimum } from "./guess-optimum.js";
import { Starts } from "./heuristics/starts.js";
import { subtask, type Task } from "./task.js";

/** Guessing has stopped paying after this many guesses in a row with no gain, or this much work on them. */
const IDLE_GUESSES = 10;
const IDLE_WORK = 2e8;
/** Or after this much work in all, which is about six seconds. */
const TOTAL_WORK = 6e8;

/**
 * Solves a task with no root, by guessing an edge of the optimum and rooting the problem in its middle. An edge once
 * tried is struck off, and with it all that no answer without it can use: a terminal goes when it has one edge left.
 *
 * Every answer holds a tried edge or lies in what is left, which gives a bound. Once guessing has stopped paying, it
 * goes on only until that bound shows the best cost to be within `factor` of the optimum.
 */
export async function guessEdge(outer: Task, factor = Infinity): Promise<void> {
  const { pace, work } = metered(outer.pace);
  const task = { ...outer, pace };
  const { instance } = task;
  let untried = viableEdges(instance);
  const starts = await Starts.rank(task, untried);
  let [triedBound, untriedBound, idleGuesses, workAtGain] = [Infinity, 0, 0, 0];
  const isWithinFactor = (bound: number): boolean => factor === Infinity || task.costToBeat() <= factor * bound;

  for (let edge = starts.next(untried); edge >= 0 && !pace.stopped; edge = starts.next(untried)) {
    const isPaying = idleGuesses < IDLE_GUESSES && work() - workAtGain < IDLE_WORK && work() < TOTAL_WORK;
    if (!isPaying) {
      const rest = [...untried.keys()].filter((other) => untried[other]);
      untriedBound = Math.max(untriedBound, quickBound(restrict(instance, rest).instance));
      task.proveBound(Math.min(triedBound, untriedBound));
      if (isWithinFactor(untriedBound)) return;
    }
    const costBefore = task.costToBeat();
    let bound = 0;
    const guess = subtask(task, subdivide(instance, edge), (proved) => {
      bound = Math.max(bound, proved);
    });
    const offer = (edges: ArrayLike<number>): void => {
      starts.meet(guess.instance.graph, edges);
      guess.offer(edges);
    };
    await guessOptimum({ ...guess, offer }, (least) => isPaying || !isWithinFactor(least));
    triedBound = Math.min(triedBound, bound);
    [idleGuesses, workAtGain] = task.costToBeat() < costBefore ? [0, work()] : [idleGuesses + 1, workAtGain];
    untried[edge] = 0;
    untried = viableEdges(instance, untried);
    pace.spend(60 * instance.graph.edgeCount);
    await pace.pause();
  }
  if (!untried.includes(1)) task.proveBound(triedBound);
}

/**
 * Puts a new root in the middle of `edge`. Having two edges only, the root is no cut vertex and every answer holds
 * both halves, so an answer is one without a root that holds `edge`, at the same cost.
 */
export function subdivide(instance: Instance, edge: number): Pick<SubInstance, "instance" | "edges"> {
  const { nodeCount: root, source, target, cost } = instance.graph;
  const graph = buildGraph(root + 1, [...source, root], [...target.with(edge, root), target[edge]], [...cost, 0]);
  const weight = new Float64Array([...instance.weight, 0]);
  const required = new Uint8Array([...instance.required, 0]);
  return { instance: { ...instance, graph, weight, required, root }, edges: new Int32Array([...cost.keys(), edge]) };
}

/** 1 at each of the `active` edges that an answer made of them could use. */
function viableEdges(instance: Instance, active?: Uint8Array): Uint8Array {
  const viable = new Uint8Array(instance.graph.edgeCount);
  for (const { edges } of viableRegions(instance, active)) for (const edge of edges) viable[edge] = 1;
  return viable;
}

/** The same pace, with a count of the work that passes through it. */
function metered(outer: Pace): { pace: Pace; work(): number } {
  let work = 0;
  const pace: Pace = {
    get stopped(): boolean {
      return outer.stopped;
    },
    pause: () => outer.pause(),
    spend(amount: number): boolean {
      work += amount;
      return outer.spend(amount);
    },
  };
  return { pace, work: () => work };
}
