import { CutPool } from "@biconnect/exact/kernel";
import type { Frontier, Limits, Progress } from "@biconnect/graph";
import {
  checkNetwork,
  describeScore,
  type Instance,
  isBetter,
  type Network,
  type Problem,
  provesOptimal,
  relativeGap,
  Tracker,
} from "@biconnect/graph/kernel";
import { buildAnswer, secondsToDescribe } from "../api/build-answer.js";
import { Clock } from "../api/clock.js";
import type { Method } from "../api/options.js";
import { withListener } from "../api/progress-listener.js";
import { headStart } from "../portfolio/portfolio.js";
import { type AlgorithmRun, isPortfolio, runAlgorithm } from "../portfolio/run-algorithm.js";
import { isNearlyProved } from "../preprocess/nearly-proved.js";
import { type Reduction, reduceFor } from "../preprocess/reduce.js";
import { findUsefulEdges } from "../preprocess/useful-edges.js";

/** What is known about one k, on the reduced graph. */
interface PointState {
  readonly k: number;
  best?: Network;
  bound: number;
  /** Whether the algorithm has run to its end here, so that more time is of no use. */
  exhausted?: boolean;
  guarantee?: number;
  claim?: number;
  seconds: number;
  notes: string[];
}

/** Hears of each improvement for the k in hand. */
export type PointListener = (progress: Progress & { k: number }) => void;

function withQuota<T extends { readonly instance: Instance }>(holder: T, quota: number): T {
  return { ...holder, instance: { ...holder.instance, objective: { kind: "quota", quota } } };
}

/** The points of a frontier while they are solved. All share one reduced graph, and so their networks and cuts. */
export class FrontierSolver {
  readonly #problem: Problem;
  readonly #method: Method;
  readonly #clock: Clock;
  readonly #onProgress: PointListener | undefined;
  readonly #points: PointState[];
  #reduction: Reduction;
  #timeLimit: number;
  #workLeft: number;

  constructor(problem: Problem, quotas: number[], method: Method, clock: Clock, onProgress: PointListener | undefined) {
    const { instance } = withQuota(problem, quotas[0]);
    this.#problem = problem;
    this.#method = method;
    this.#clock = clock;
    this.#onProgress = onProgress;
    this.#points = quotas.map((k) => ({ k, bound: 0, seconds: 0, notes: [] }));
    this.#reduction = reduceFor(method, instance, findUsefulEdges(instance));
    this.#timeLimit = method.limits.timeLimit ?? Infinity;
    this.#workLeft = method.limits.workLimit ?? Infinity;
  }

  /** Gives every point a network, and then shares what is left of the limits among those that are still open. */
  async solve(): Promise<void> {
    if (isPortfolio(this.#method.algorithm)) await this.#searchDownwards();
    await this.#proveUpwards();
    const nearlyProved = this.#points.filter(
      ({ k, best, bound }) =>
        best && isNearlyProved(withQuota(this.#problem, k).instance, this.#reduction, best.score, bound),
    );
    if (nearlyProved.length === 0 || this.#isOver) return;
    this.#undoContraction();
    for (const point of nearlyProved) point.exhausted = false;
    await this.#proveUpwards();
  }

  async #proveUpwards(): Promise<void> {
    const { algorithm, threads } = this.#method;
    const cuts = new CutPool();
    // Proofs go upwards, since a bound holds for every larger k, and a network serves every k up to its weight.
    for (let open = this.#points; open.length > 0 && !this.#isOver; open = open.filter((p) => this.#isOpen(p))) {
      for (const [index, point] of open.entries()) {
        if (this.#isOver || !this.#isOpen(point)) continue;
        const limits = this.#shareOfLimits(open.length - index);
        point.exhausted = await this.#solvePoint(point, { algorithm, threads, cuts, headStart: 0 }, limits);
      }
    }
  }

  /** The verified answers. Each is at least as cheap as the one above it, which would serve its k too. */
  answers(): Frontier["points"] {
    const answers: Frontier["points"] = [];
    const isLate = this.#clock.deadline(this.#method.limits);
    const edgeIds = new Map(this.#problem.edgeKeys.map((key, edge) => [key, edge]));
    for (const { k, best, ...known } of this.#points.toReversed()) {
      const above = answers.at(-1);
      const answerWith = (edges: number[] | undefined): Frontier["points"][number] => ({
        ...buildAnswer(
          withQuota(this.#problem, k),
          { ...known, edges, algorithm: this.#method.name },
          this.#method,
          isLate,
        ),
        k,
      });
      const own = answerWith(best && this.#reduction.lift(best.edges));
      const isDearer = (own.cost ?? Infinity) > (above?.cost ?? Infinity);
      answers.push(isDearer ? answerWith(above?.edges.map(({ key }) => edgeIds.get(key) as number)) : own);
    }
    return answers.reverse();
  }

  /** Carries the networks over to a graph whose chains are not contracted. */
  #undoContraction(): void {
    const { instance } = withQuota(this.#problem, this.#points[0].k);
    const reduction = reduceFor(this.#method, instance, findUsefulEdges(instance), false);
    for (const point of this.#points) {
      const edges = point.best && reduction.project(this.#reduction.lift(point.best.edges));
      point.best = edges && checkNetwork(reduction.instance, edges).network;
    }
    this.#reduction = reduction;
  }

  /** A short search at each k, downwards, so that each starts from the network of its neighbour. */
  async #searchDownwards(): Promise<void> {
    const search = { algorithm: "search", threads: 1 } as const;
    const downwards = this.#points.toReversed();
    await this.#solvePoint(downwards[0], search, { ...this.#shareOfLimits(1), gap: 1 });
    // Time is set aside for trimming and verifying every point at the end. The average one is half the largest.
    const largest = this.#reduction.lift(downwards[0].best?.edges ?? []).length;
    const reserve = downwards.length * secondsToDescribe(this.#problem.instance, largest / 2);
    this.#timeLimit -= Math.min(reserve, this.#timeLimit / 2);
    for (const point of downwards) {
      if (this.#isOver || !this.#isOpen(point)) continue;
      const { timeLimit, workLimit } = this.#shareOfLimits(3 * downwards.length);
      await this.#solvePoint(point, search, {
        timeLimit,
        workLimit: Math.min(workLimit, headStart(this.#reduction.instance) / 4),
      });
    }
  }

  /** Works on one point, and passes on what is found to all that it serves. True if no limit cut the run short. */
  async #solvePoint(
    point: PointState,
    how: Omit<AlgorithmRun, "problem" | "reduction">,
    limits: Limits,
  ): Promise<boolean> {
    const problem = withQuota(this.#problem, point.k);
    const reduction = withQuota(this.#reduction, point.k);
    const clock = new Clock();
    const tracker = new Tracker(reduction.instance, { ...this.#method.limits, ...limits });
    if (point.best) tracker.offer(point.best.edges);
    tracker.proveBound(point.bound);
    const listener = (): void => {
      const { best, bound } = tracker;
      for (const other of this.#points) {
        if (best && best.weight >= other.k && isBetter(best, other.best)) other.best = best;
        if (other.k >= point.k) other.bound = Math.max(other.bound, bound);
      }
      const progress = describeScore(problem.instance, best?.score, bound);
      this.#onProgress?.({ k: point.k, seconds: this.#clock.seconds, ...progress });
    };
    point.claim = await withListener(tracker, listener, () => runAlgorithm({ ...how, problem, reduction }, tracker));
    point.guarantee ??= tracker.guarantee;
    point.notes = tracker.notes;
    point.seconds += clock.seconds;
    this.#workLeft -= tracker.work;
    return clock.left(limits.timeLimit) > 0 && tracker.work < (limits.workLimit ?? Infinity);
  }

  /** One of `parts` equal parts of the time and the work that are left. */
  #shareOfLimits(parts: number): { timeLimit: number; workLimit: number } {
    return { timeLimit: this.#clock.left(this.#timeLimit) / parts, workLimit: Math.max(0, this.#workLeft) / parts };
  }

  #isOpen({ best, bound, exhausted }: PointState): boolean {
    if (exhausted || !best) return !exhausted;
    const isNear = relativeGap(best.score, bound) <= (this.#method.limits.gap ?? 0);
    return !isNear && !provesOptimal(this.#reduction.instance, best.score, bound);
  }

  get #isOver(): boolean {
    return (
      this.#clock.left(this.#timeLimit) === 0 || this.#workLeft <= 0 || this.#method.limits.signal?.aborted === true
    );
  }
}
