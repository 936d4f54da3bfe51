// With no root, the published algorithm solves a rooted problem for every guess. This heuristic guesses the most
// promising edges first, and ends once guesses have stopped lowering the cost and a bound confirms the guarantee.

import { quickBound } from "@biconnect/bounds/kernel";
import { restrict } from "@biconnect/graph/kernel";
import type { RunControl } from "@biconnect/lp/kernel";
import { guessEdge, viableEdges } from "../guess-edge.js";
import { guessOptimum } from "../guess-optimum.js";
import type { Task } from "../task.js";
import { EdgeOrder } from "./edge-order.js";

/** Guessing is no longer worthwhile after this many guesses in a row with no gain, or this much work on them. */
const IDLE_GUESSES = 10;
const IDLE_WORK = 2e8;
/** Nor is it worthwhile after this much work in all. */
const TOTAL_WORK = 6e8;

/**
 * Every answer holds a tried edge or lies among the untried ones, which gives a bound. When guessing is no longer
 * worthwhile, it goes on only until that bound shows the best cost to be within `factor` of the optimum.
 */
export async function guessPromisingEdges(outer: Task, factor = Infinity): Promise<void> {
  const control = countWork(outer.control);
  const task = { ...outer, control };
  const order = await EdgeOrder.rank(task, viableEdges(task.instance));
  let [untriedBound, idleGuesses, workAtGain, isWorthwhile] = [0, 0, 0, true];
  const isWithinFactor = (bound: number): boolean => factor === Infinity || task.costToBeat() <= factor * bound;

  const next = (untried: Uint8Array, triedBound: number): number => {
    const edge = order.next(untried);
    isWorthwhile = idleGuesses < IDLE_GUESSES && control.work - workAtGain < IDLE_WORK && control.work < TOTAL_WORK;
    if (edge < 0 || isWorthwhile) return edge;
    const rest = [...untried.keys()].filter((other) => untried[other]);
    untriedBound = Math.max(untriedBound, quickBound(restrict(task.instance, rest).instance));
    task.proveBound(Math.min(triedBound, untriedBound));
    return isWithinFactor(untriedBound) ? -1 : edge;
  };
  const solve = async (rooted: Task): Promise<void> => {
    const costBefore = task.costToBeat();
    const offer = (edges: ArrayLike<number>): void => {
      order.recordNetwork(rooted.instance.graph, edges);
      rooted.offer(edges);
    };
    await guessOptimum({ ...rooted, offer }, (bound) => isWorthwhile || !isWithinFactor(bound));
    [idleGuesses, workAtGain] = task.costToBeat() < costBefore ? [0, control.work] : [idleGuesses + 1, workAtGain];
  };
  await guessEdge(task, { next, solve });
}

/** The same control, with a count of the work that passes through it. */
function countWork(outer: RunControl): RunControl & { work: number } {
  const counting = {
    work: 0,
    get stopped(): boolean {
      return outer.stopped;
    },
    pause: () => outer.pause(),
    spend(work: number): boolean {
      counting.work += work;
      return outer.spend(work);
    },
  };
  return counting;
}
