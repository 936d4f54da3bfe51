import { createApprox } from "@biconnect/approx";
import { guaranteeFactor } from "@biconnect/approx/kernel";
import { combinatorialBound, quickBound } from "@biconnect/bounds/kernel";
import type { CutPool } from "@biconnect/exact/kernel";
import { InputError } from "@biconnect/graph";
import { type Instance, type Problem, quote, type Tracker } from "@biconnect/graph/kernel";
import { runContributed } from "./contributed.js";
import type { Method } from "./options.js";
import { headStart, isWithin, runBuiltIn, runPortfolio } from "./portfolio.js";
import type { Reduction } from "./reduce.js";
import { Lane } from "./turns.js";

/** What one run of an algorithm works on. */
export interface Attempt extends Pick<Method, "algorithm" | "threads"> {
  readonly problem: Problem;
  readonly reduction: Reduction;
  readonly cuts?: CutPool;
  readonly headStart?: number;
}

/** Throws if a contributed algorithm does not serve this kind of question. The built-in ones serve all. */
export function checkServes({ algorithm }: Method, instance: Instance): void {
  if (typeof algorithm === "string") return;
  let refusal: string | undefined;
  try {
    refusal = algorithm.refuses?.(structuredClone(instance));
  } catch (error) {
    throw new InputError("bad-option", `The algorithm ${quote(algorithm.name)} failed in refuses: ${String(error)}`);
  }
  if (refusal !== undefined) throw new InputError("conflicting-options", String(refusal));
}

/**
 * Runs the chosen algorithm on a reduced instance until it ends or `tracker` stops. Whatever the algorithm, the tracker
 * gets a proved bound. Returns the bound that a contributed algorithm claimed.
 */
export async function runAttempt(attempt: Attempt, tracker: Tracker): Promise<number | undefined> {
  const { algorithm, problem, reduction } = attempt;
  const { instance } = reduction;
  tracker.proveBound(quickBound(instance));
  await tracker.pause();
  let claim: number | undefined;
  if (typeof algorithm === "string" && algorithm !== "approx") {
    if (!tracker.stopped) await runPortfolio(instance, tracker, { ...attempt, algorithm });
  } else if (!tracker.stopped) {
    const alone = (): Lane => new Lane(tracker, () => undefined);
    if (algorithm === "approx") await runBuiltIn(createApprox(), instance, alone());
    else claim = await runContributed(algorithm, problem, reduction, alone());
    const rest = alone();
    rest.workLimit = 40 * headStart(instance);
    if (!rest.stopped) await runBuiltIn(combinatorialBound, instance, rest);
  }
  const factor = algorithm === "auto" || algorithm === "approx" ? guaranteeFactor(instance) : undefined;
  if (factor !== undefined && isWithin(factor, tracker)) tracker.proveGuarantee(factor);
  return claim;
}
