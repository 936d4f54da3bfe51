import type { Limits } from "@biconnect/graph";
import {
  findRegions,
  type Instance,
  type Network,
  type Problem,
  type Rules,
  Tracker,
  total,
} from "@biconnect/graph/kernel";
import type { ProofRun } from "@biconnect/rings/kernel";
import type { Method } from "../api/options.js";
import { withListener } from "../api/progress-listener.js";
import { runAlgorithm } from "../portfolio/run-algorithm.js";
import { reduce } from "../preprocess/reduce.js";

/** A problem with no rings to choose, whose best score plus `extra` is no worse than that of the problem with cable. */
export interface TrenchRelaxation {
  readonly instance: Instance;
  readonly extra: number;
}

/** Every edge that is built holds a cable, so it may be charged one. This is exact where no rings overlap. */
export function withOneCable(instance: Instance): TrenchRelaxation {
  return { instance: withCableOn(instance, () => true), extra: 0 };
}

/** The rings' cable costs at least `ringCable` wherever they run, and the edges on no cycle hold one cable each. */
export function withCableApart(instance: Instance, ringCable: number): TrenchRelaxation {
  const mayCarryRing = new Set(findRegions(instance)[0]?.edges);
  const trenches = withCableOn(instance, (edge) => !mayCarryRing.has(edge));
  const { objective } = instance;
  if (objective.kind !== "budget") return { instance: trenches, extra: ringCable };
  const budget = Math.max(objective.budget - ringCable, 0);
  return { instance: { ...trenches, objective: { kind: "budget", budget } }, extra: 0 };
}

function withCableOn(instance: Instance, isCharged: (edge: number) => boolean): Instance {
  const { cable, ...rules } = instance.rules as Required<Rules>;
  const cost = instance.graph.cost.map((trench, edge) => total([trench, isCharged(edge) ? cable[edge] : 0]));
  return { ...instance, graph: { ...instance.graph, cost }, rules };
}

/** Who hears what the run on a relaxation finds, and counts its work. */
export interface TrenchListener {
  readonly run: ProofRun;
  /** The best network that has rings. Its edges, and those of `onNetwork`, are those of the whole problem. */
  best(): Network | undefined;
  onNetwork(network: Network): void;
  onBound(bound: number): void;
  onNote(note: string): void;
}

/** Runs the portfolio on a relaxation until it ends or the outer run stops. */
export async function solveTrenches(
  { problem, useful, method }: { readonly problem: Problem; readonly useful: number[]; readonly method: Method },
  { instance, extra }: TrenchRelaxation,
  { run, best, onNetwork, onBound, onNote }: TrenchListener,
): Promise<void> {
  const reduction = reduce(instance, useful);
  let taken: Network | undefined;
  let known: Network | undefined;
  let isTaking = false;
  // The trenches of the best rings are a network here too, and often the best.
  const takeBest = (): void => {
    if (best() === taken) return;
    [taken, isTaking] = [best(), true];
    tracker.offer(reduction.project(taken?.edges ?? []));
    [known, isTaking] = [tracker.best, false];
  };
  const tracker = new InnerTracker(reduction.instance, { seed: method.limits.seed }, run, takeBest);
  takeBest();
  const listener = (): void => {
    const { best: own, bound } = tracker;
    if (own && own !== known && !isTaking)
      onNetwork({ ...own, edges: Int32Array.from(reduction.lift(own.edges)).sort() });
    known = own;
    onBound(total([bound, reduction.offset, extra]));
  };
  await withListener(tracker, listener, () =>
    runAlgorithm({ ...method, problem: { ...problem, instance }, reduction }, tracker),
  );
  tracker.notes.forEach(onNote);
}

/** A run whose work, pauses and limits are those of another. */
class InnerTracker extends Tracker {
  /** The base class counts work while it is being made, before this is set. */
  declare outer: ProofRun | undefined;
  readonly #afterPause: () => void;

  constructor(instance: Instance, limits: Limits, outer: ProofRun, afterPause: () => void) {
    super(instance, limits);
    this.outer = outer;
    this.#afterPause = afterPause;
  }

  override spend(work: number): boolean {
    if (this.outer?.spend(work)) this.halt();
    return super.spend(work);
  }

  override async pause(): Promise<void> {
    await this.outer?.pause();
    if (this.outer?.stopped) this.halt();
    else this.#afterPause();
  }
}
