import { commonStep, type Instance, optimalityMargin, type Run, total } from "@biconnect/graph/kernel";

/** Covers the rounding in a sum of costs or weights, as a fraction of it. */
export const ROUNDING = 1e-12;

/** The score, cost and weight that a network must reach to beat the best one known. They tighten as the run goes on. */
export class Thresholds {
  readonly #instance: Instance;
  readonly #run: Run;
  /** Every score is a multiple of this; 0 if nothing of the kind is known. */
  readonly #scoreStep: number;
  readonly #weightStep: number;
  readonly #totalWeight: number;
  readonly #leastWeight: number;

  constructor(instance: Instance, run: Run) {
    const { graph, weight, objective, required } = instance;
    this.#instance = instance;
    this.#run = run;
    this.#weightStep = commonStep([weight]);
    this.#scoreStep = commonStep(
      { quota: [graph.cost], budget: [weight], prize: [graph.cost, weight] }[objective.kind],
    );
    this.#totalWeight = total(weight);
    // To beat the empty network, one has to serve somebody.
    const lightest = weight.reduce((least, value) => (value > 0 ? Math.min(least, value) : least), Number.MAX_VALUE);
    this.#leastWeight = required.includes(1) ? 0 : Math.min(lightest, this.#totalWeight);
  }

  /** The score to beat. */
  get score(): number {
    return this.#run.best?.score ?? Infinity;
  }

  /** No better network has a score above this. */
  get cutoff(): number {
    const { score } = this;
    if (score === Infinity) return score;
    const size = Math.abs(score);
    return (
      score -
      Math.max(this.#scoreStep - 4 * ROUNDING * size, optimalityMargin(this.#instance)(score) / 2, Number.MIN_VALUE)
    );
  }

  /** No better network costs more than this. */
  get costLimit(): number {
    const { objective } = this.#instance;
    return (objective.kind === "budget" ? objective.budget : this.cutoff) * (1 + ROUNDING);
  }

  /** Every better network has at least this weight. */
  get quota(): number {
    const { objective } = this.#instance;
    let needed = -this.cutoff;
    if (objective.kind === "quota") needed = objective.quota;
    if (objective.kind === "prize") needed += this.#totalWeight * (1 - ROUNDING);
    needed = Math.max(needed, this.#leastWeight) * (1 - ROUNDING);
    const step = this.#weightStep;
    const rounded = step > 0 ? Math.ceil((needed * (1 - ROUNDING)) / step) * step : 0;
    const isExact = this.#totalWeight < 1e11 && this.#wholeWeights;
    return Math.max(needed, isExact ? rounded : rounded * (1 - 2 * ROUNDING));
  }

  get #wholeWeights(): boolean {
    this.#whole ??= this.#instance.weight.every(Number.isInteger);
    return this.#whole;
  }
  #whole: boolean | undefined;

  /** Raises a bound to the next possible score. */
  roundUp(bound: number): number {
    const step = this.#scoreStep;
    if (step === 0 || !Number.isFinite(bound)) return bound;
    const rounded = Math.ceil((bound - 2 * ROUNDING * Math.abs(bound)) / step) * step;
    return Math.max(bound, Number.isInteger(step) ? rounded : rounded - ROUNDING * Math.abs(rounded));
  }
}
