// A step can fail: HiGHS may abort, and a caller's replacement may return anything.

import { findRegions, type Instance, type Region } from "@biconnect/graph/kernel";
import { HighsFailure } from "@biconnect/lp/kernel";
import type { RemainingProblem } from "./remaining-problem.js";
import type { Task } from "./task.js";

/**
 * The part of a step's result that is 2-connected to the root, or undefined if that part has no weight. If the step
 * is a replacement, a note or an error then names it.
 */
export function usablePart(
  task: Task,
  rest: RemainingProblem,
  edges: ArrayLike<number> | undefined,
  replacedStep?: string,
): Int32Array | undefined {
  const region = rootRegion({ ...task.instance, weight: rest.weight }, edges ?? []);
  if (region && region.weight > 0) return region.edges;
  if (replacedStep && !task.control.stopped) {
    const fault = `The ${replacedStep} connected no terminal to the root`;
    if (task.heuristics.failsWithItsSteps) throw new Error(`${fault}.`);
    task.note(`${fault}, so the run went on without its result.`);
  }
  return undefined;
}

/** The part of `edges` that is 2-connected to the root. */
export function rootRegion(instance: Instance, edges: ArrayLike<number>): Region | undefined {
  const active = new Uint8Array(instance.graph.edgeCount);
  for (const edge of Array.from(edges)) active[edge] = 1;
  return findRegions(instance, active)[0];
}

/** An abort of the WebAssembly loses only this step, because the next one loads HiGHS afresh. */
export async function unlessHighsFails<T>(task: Task, step: () => T | Promise<T>): Promise<T | undefined> {
  try {
    return await step();
  } catch (error) {
    if (!(error instanceof HighsFailure)) throw error;
    task.note(`Cheapest cycles took the place of a linear program. ${error.message}`);
    return undefined;
  }
}
