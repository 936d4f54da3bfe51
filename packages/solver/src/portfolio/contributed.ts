import {
  type Algorithm,
  checkNetwork,
  describeFault,
  type Network,
  type Problem,
  provesOptimal,
  quote,
  type Run,
} from "@biconnect/graph/kernel";
import type { Reduction } from "../preprocess/reduce.js";
import { untilStopped } from "./until-stopped.js";

/** What a contributed algorithm says that it has proved. */
export interface Claims {
  readonly bound?: number;
  /** The factor within which its cost is said to be of the optimum. */
  readonly guarantee?: number;
}

/**
 * Runs somebody else's algorithm on a copy of the reduced instance. Its networks are verified against the real one,
 * its failures become notes, and what it claims to prove stays out of `run`.
 */
export async function runContributed(
  algorithm: Algorithm,
  problem: Problem,
  reduction: Reduction,
  run: Run,
): Promise<Claims> {
  const { instance } = reduction;
  const name = `The algorithm ${quote(algorithm.name)}`;
  let claim: number | undefined;
  let guarantee: number | undefined;
  let offeredValid = false;
  let firstFault: string | undefined;
  let over = false;
  let hasFailed = false;
  let shown: { real: Network | undefined; copy: Network | undefined } = { real: undefined, copy: undefined };

  const guest: Run = {
    seed: run.seed,
    get best(): Network | undefined {
      if (shown.real !== run.best) shown = { real: run.best, copy: structuredClone(run.best) };
      return shown.copy;
    },
    get bound(): number {
      return Math.max(run.bound, claim ?? -Infinity);
    },
    get stopped(): boolean {
      if (over || run.stopped || claim === Infinity) return true;
      if (claim === undefined || !run.best || instance.objective.kind === "budget") return false;
      return provesOptimal(instance, run.best.score, claim);
    },
    offer(given: ArrayLike<number>): boolean {
      if (over) return false;
      const edges = Array.from(given);
      const kept = run.offer(edges);
      if (!offeredValid) {
        const fault = kept ? undefined : findFault(problem, reduction, edges);
        offeredValid = fault === undefined;
        firstFault ??= fault;
      }
      return kept;
    },
    proveBound(bound: number): void {
      if (bound > (claim ?? -Infinity)) claim = Number(bound);
    },
    proveGuarantee(factor: number): void {
      if (factor < (guarantee ?? Infinity)) guarantee = Number(factor);
    },
    note: (text) => run.note(String(text)),
    spend: (work) => run.spend(work > 0 ? Number(work) : 0) || guest.stopped,
    pause: () => (over ? new Promise(() => {}) : run.pause()),
  };

  try {
    const returned = await untilStopped(run, algorithm.solve(structuredClone(instance), guest));
    if (!returned) run.note(`${name} did not return when the run stopped, and was left behind.`);
  } catch (error) {
    run.note(`${name} failed: ${String(error)}`);
    hasFailed = true;
  }
  over = true;
  if (!offeredValid && firstFault) run.note(`${name} offered only invalid networks. In the first: ${firstFault}`);
  else if (!offeredValid && !run.best && !hasFailed) run.note(`${name} offered no network.`);
  return { bound: claim, guarantee };
}

/** The first fault of a network of the reduced instance, in the caller's keys. */
function findFault(problem: Problem, reduction: Reduction, edges: number[]): string | undefined {
  const { network, faults } = checkNetwork(reduction.instance, edges);
  let fault = faults.at(0);
  if (!fault) return undefined;
  if ("node" in fault) fault = { ...fault, node: reduction.nodes[fault.node] };
  else if ("edge" in fault && fault.kind !== "unknown-edge")
    fault = { ...fault, edge: reduction.lift([fault.edge])[0] };
  return describeFault(problem, network, fault);
}
