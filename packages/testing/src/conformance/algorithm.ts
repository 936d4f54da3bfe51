import {
  type Algorithm,
  findUnsupportedRule,
  hasNetwork,
  type Instance,
  type Network,
  Tracker,
} from "@biconnect/graph/kernel";
import fc from "fast-check";
import { bruteForceOptimum } from "../brute-force.js";
import { problemsOnMaps } from "../map-problems.js";
import { type ProblemsOptions, problems } from "../problems.js";
import { problemsWithRules } from "../rule-problems.js";
import { type Check, exceeds, type SuiteOptions, suite } from "./suite.js";

/** What to hold an algorithm to. */
export interface AlgorithmSuiteOptions extends SuiteOptions {
  /** Adds the check that it finds the optimum and proves it. Default: false. */
  readonly exact?: boolean;
  /** The work limit of each run. Default: 200,000, or 1e9 when `exact`. */
  readonly workLimit?: number;
  /** Which problems to ask. Those that the algorithm `refuses` are skipped anyway. Default: all. */
  readonly problems?: ProblemsOptions;
}

/** What a run left behind. */
interface Outcome {
  readonly best: Network | undefined;
  readonly bound: number;
  readonly guarantee: number | undefined;
}

/** About a tenth of a second: far more than finishing a step on a dozen edges takes. */
const WORK_AFTER_STOP = 1e7;
const WORK_PER_PAUSE = 100;

/** A run that throws at an algorithm that does not stop, so that the suite fails rather than hangs. */
class StrictRun extends Tracker {
  // Not a #field, since the base constructor reads `stopped` before fields exist.
  private stoppedAt = Infinity;

  override get stopped(): boolean {
    // Asking counts as work, so that a loop that counts nothing reaches the work limit too.
    this.work++;
    if (super.stopped) this.stoppedAt = Math.min(this.stoppedAt, this.work);
    if (this.work > this.stoppedAt + WORK_AFTER_STOP) throw new Error("It went on long after run.stopped was true.");
    return super.stopped;
  }

  override async pause(): Promise<void> {
    this.spend(WORK_PER_PAUSE);
  }
}

/**
 * The checks that every `Algorithm` must pass, on small problems of every kind, against brute force. Some of them mix
 * the design rules that it supports, if any. As in `solve`, the algorithm is not called when no part of the graph could hold an answer.
 */
export function algorithmConformance(algorithm: Algorithm, options: AlgorithmSuiteOptions = {}): Check[] {
  const { exact = false, workLimit = exact ? 1e9 : 2e5 } = options;
  const solve = async (instance: Instance, limit: number): Promise<Outcome> => {
    fc.pre(hasNetwork(instance) && !findUnsupportedRule(algorithm, instance) && !algorithm.refuses?.(instance));
    const run = new StrictRun(instance, { workLimit: limit });
    await algorithm.solve(instance, run);
    return { best: run.best, bound: run.bound, guarantee: run.guarantee };
  };
  const plain = problems(options.problems);
  const { rules = [] } = algorithm;
  const others = rules.filter((rule) => rule !== "separation");
  const kinds = [plain, ...(others.length > 0 ? [problemsWithRules({ ...options.problems, rules: others })] : [])];
  if (rules.includes("separation") && !options.problems?.graphs) kinds.push(problemsOnMaps(options.problems));
  const all = kinds.length === 1 ? plain : fc.oneof(...kinds);
  const cases = all.map((problem) => ({ input: problem.instance, text: String(problem) }));
  return suite<Instance, Outcome>(
    {
      cases,
      call: (instance) => solve(instance, workLimit),
      rules: {
        "finds a valid network when there is one": missesNetwork,
        "states no false bound or guarantee": overclaims,
        ...(exact && { "finds the optimum and proves it": missesOptimum }),
      },
      more: {
        "returns when it is stopped early, and claims nothing false": async (instance) =>
          overclaims(instance, await solve(structuredClone(instance), 1)) ??
          overclaims(instance, await solve(structuredClone(instance), 500)),
      },
    },
    options,
  );
}

function missesNetwork(instance: Instance, { best }: Outcome): string | undefined {
  // Whether the required nodes fit a budget at all is NP-hard, so only an exact algorithm has to find out.
  if (best || instance.objective.kind === "budget") return undefined;
  return `It offered no valid network, but the edges [${bruteForceOptimum(instance)?.edges}] are one.`;
}

function overclaims(instance: Instance, { best, bound, guarantee }: Outcome): string | undefined {
  const optimum = bruteForceOptimum(instance);
  if (!optimum) return undefined;
  const witness = `the edges [${optimum.edges}] have the score ${optimum.score}`;
  if (exceeds(bound, optimum.score)) return `It stated the bound ${bound}, but ${witness}.`;
  if (best && guarantee !== undefined && exceeds(best.cost, guarantee * optimum.cost)) {
    return `It stated that the cost ${best.cost} is within a factor ${guarantee} of the optimum, but ${witness}.`;
  }
  return undefined;
}

function missesOptimum(instance: Instance, { best, bound }: Outcome): string | undefined {
  const optimum = bruteForceOptimum(instance);
  if (!optimum) return bound === Infinity ? undefined : "It did not prove that there is no answer.";
  if (!best || exceeds(best.score, optimum.score)) {
    return `Its best score is ${best?.score ?? "none"}, but the edges [${optimum.edges}] have ${optimum.score}.`;
  }
  return exceeds(best.score, bound) ? `It reached the optimum ${best.score}, but proved only ${bound}.` : undefined;
}
