import { createApprox, paper } from "@biconnect/approx";
import { guaranteeFactor } from "@biconnect/approx/kernel";
import { combinatorialBound, quickBound } from "@biconnect/bounds/kernel";
import type { CutPool } from "@biconnect/exact/kernel";
import { InputError } from "@biconnect/graph";
import { findUnsupportedRule, type Instance, type Problem, quote, type Tracker } from "@biconnect/graph/kernel";
import type { Method } from "../api/options.js";
import type { Reduction } from "../preprocess/reduce.js";
import { type Claims, runContributed } from "./contributed.js";
import { headStart, isWithin, type Portfolio, runPortfolio } from "./portfolio.js";
import { JobRun, runBuiltIn } from "./scheduler.js";
import { untilStopped } from "./until-stopped.js";

/** What one run of an algorithm works on. */
export interface AlgorithmRun extends Pick<Method, "algorithm" | "threads"> {
  readonly problem: Problem;
  readonly reduction: Reduction;
  readonly cuts?: CutPool;
  readonly headStart?: number;
}

/** The built-in algorithms that run alone. The other names stand for portfolios, which serve every question. */
const STANDALONE = { approx: createApprox(), paper };

/** Whether `algorithm` is the name of a portfolio. */
export function isPortfolio(algorithm: Method["algorithm"]): algorithm is Portfolio["algorithm"] {
  return typeof algorithm === "string" && !(algorithm in STANDALONE);
}

/** Throws if the algorithm does not serve this kind of question. */
export function checkServes(method: Method, instance: Instance): void {
  if (isPortfolio(method.algorithm)) return;
  const algorithm = typeof method.algorithm === "string" ? STANDALONE[method.algorithm] : method.algorithm;
  let refusal = findUnsupportedRule(algorithm, instance);
  try {
    refusal ??= algorithm.refuses?.(structuredClone(instance));
  } catch (error) {
    throw new InputError("bad-option", `The algorithm ${quote(algorithm.name)} failed in refuses: ${String(error)}`);
  }
  if (refusal !== undefined) throw new InputError("conflicting-options", String(refusal));
}

/**
 * Runs the chosen algorithm on a reduced instance until it ends or `tracker` stops. Whatever the algorithm, the tracker
 * gets a proved bound. Returns the bound that a contributed algorithm claimed.
 */
export async function runAlgorithm(request: AlgorithmRun, tracker: Tracker): Promise<number | undefined> {
  const { algorithm, problem, reduction } = request;
  const { instance } = reduction;
  tracker.proveBound(quickBound(instance));
  await tracker.pause();
  let claims: Claims = {};
  if (isPortfolio(algorithm)) {
    if (!tracker.stopped) await runPortfolio(instance, tracker, { ...request, algorithm });
  } else if (!tracker.stopped) {
    const alone = (): JobRun => new JobRun(tracker, () => undefined);
    if (typeof algorithm === "string")
      await untilStopped(tracker, runBuiltIn(STANDALONE[algorithm], instance, alone()));
    else claims = await runContributed(algorithm, problem, reduction, alone());
    const rest = alone();
    rest.workLimit = 40 * headStart(instance);
    if (!rest.stopped) await runBuiltIn(combinatorialBound, instance, rest);
  }
  const hasTheorem = algorithm === "auto" || (typeof algorithm === "string" && algorithm in STANDALONE);
  const factor = hasTheorem ? guaranteeFactor(instance) : claims.guarantee;
  if (factor === undefined) return claims.bound;
  // Whoever states a factor, it is reported only where the solver's own bound confirms it.
  if (instance.objective.kind === "quota" && isWithin(factor, tracker)) tracker.proveGuarantee(factor);
  else if (typeof algorithm !== "string") {
    tracker.note(
      `The algorithm ${quote(algorithm.name)} claims to be within ${factor} times the optimum. That is unchecked.`,
    );
  }
  return claims.bound;
}
